namespace Cloud.Api;

/// <summary>The service, as one user sees one project of it.</summary>
interface ICloud
{
    Login Login { get; }

    IResources<Server> Servers { get; }

    IResources<Volume> Volumes { get; }
}
