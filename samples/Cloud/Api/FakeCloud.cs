namespace Cloud.Api;

/// <summary>Stands in for an HTTP client. Each instance starts with the same data.</summary>
sealed class FakeCloud : ICloud
{
    static readonly Dictionary<string, (Server[] Servers, Volume[] Volumes)> Projects = new()
    {
        ["shop"] = (
            [
                new("web-1", Region.Europe, Size.Small, State.Running),
                new("web-2", Region.America, Size.Small, State.Stopped),
                new("db", Region.Europe, Size.Large, State.Running),
            ],
            [new("orders", 500, "db"), new("scratch", 20, null)]),
        ["blog"] = ([new("writer", Region.Asia, Size.Medium, State.Running)], []),
    };

    public FakeCloud(Connection connection)
    {
        if (connection.Token != "demo-token")
            throw Failures.Unauthorized();
        if (!Projects.TryGetValue(connection.Project, out var project))
            throw Failures.NotFound("project", connection.Project, Projects.Keys);

        Login = new("demo", connection.Endpoint, connection.Project);
        Servers = new FakeResources<Server>("server", [.. project.Servers]);
        Volumes = new FakeResources<Volume>("volume", [.. project.Volumes]);
    }

    public Login Login { get; }

    public IResources<Server> Servers { get; }

    public IResources<Volume> Volumes { get; }
}
