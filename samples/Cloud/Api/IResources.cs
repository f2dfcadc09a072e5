namespace Cloud.Api;

/// <summary>A project's resources of one kind, by name.</summary>
interface IResources<T>
    where T : IResource
{
    Task<IReadOnlyList<T>> ListAsync(CancellationToken token);

    Task<T> GetAsync(string name, CancellationToken token);

    Task<T> CreateAsync(T resource, CancellationToken token);

    Task<T> UpdateAsync(string name, Func<T, T> change, CancellationToken token);

    Task DeleteAsync(string name, CancellationToken token);
}
