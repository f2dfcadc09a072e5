namespace Cloud.Api;

sealed class FakeResources<T>(string kind, List<T> resources) : IResources<T>
    where T : IResource
{
    public Task<IReadOnlyList<T>> ListAsync(CancellationToken token) =>
        Task.FromResult<IReadOnlyList<T>>([.. resources]);

    public Task<T> GetAsync(string name, CancellationToken token) => Task.FromResult(resources[IndexOf(name)]);

    public Task<T> CreateAsync(T resource, CancellationToken token)
    {
        if (resources.Exists(other => other.Name == resource.Name))
            throw Failures.Conflict($"there is already a {kind} '{resource.Name}'", "choose another name");
        resources.Add(resource);
        return Task.FromResult(resource);
    }

    public Task<T> UpdateAsync(string name, Func<T, T> change, CancellationToken token)
    {
        var index = IndexOf(name);
        resources[index] = change(resources[index]);
        return Task.FromResult(resources[index]);
    }

    public Task DeleteAsync(string name, CancellationToken token)
    {
        resources.RemoveAt(IndexOf(name));
        return Task.CompletedTask;
    }

    int IndexOf(string name) => resources.FindIndex(resource => resource.Name == name) is >= 0 and var index
        ? index
        : throw Failures.NotFound(kind, name, resources.Select(resource => resource.Name));
}
