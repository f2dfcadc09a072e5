namespace Cloud.Commands;

/// <summary>Manage servers</summary>
[Command]
sealed partial class ServerCommand(ICloud cloud)
{
    /// <summary>List the project's servers</summary>
    /// <param name="state">Only those in this state</param>
    [Command(Effect = CommandEffect.ReadOnly, Aliases = ["ls"])]
    async Task<IEnumerable<Server>> ListAsync(CancellationToken token, State? state = null) =>
        (await cloud.Servers.ListAsync(token)).Where(server => state is null || server.State == state);

    /// <summary>Show one server</summary>
    /// <param name="name">The server</param>
    [Command(Effect = CommandEffect.ReadOnly)]
    Task<Server> ShowAsync([Operand(CompleteAsync = nameof(Names.Servers))] string name, CancellationToken token) =>
        cloud.Servers.GetAsync(name, token);

    /// <summary>Create a server, and start it</summary>
    /// <param name="name">Its name</param>
    /// <param name="region">Where it runs</param>
    /// <param name="size">How powerful it is</param>
    [Command(Effect = CommandEffect.Writes)]
    async Task<Server> CreateAsync(
        [Operand] string name,
        [OptionSet(Prefix = "volume", Optional = true)] Disk? disk,
        CancellationToken token,
        Region region = Region.Europe,
        Size size = Size.Small)
    {
        var server = await cloud.Servers.CreateAsync(new(name, region, size, State.Running), token);
        if (disk is not null)
            await cloud.Volumes.CreateAsync(new(disk.Name, disk.Gigabytes, name), token);
        return server;
    }

    /// <summary>Start a server</summary>
    /// <param name="name">The server</param>
    [Command(Effect = CommandEffect.Writes)]
    Task<Server> StartAsync([Operand(CompleteAsync = nameof(Names.Servers))] string name, CancellationToken token) =>
        cloud.Servers.UpdateAsync(name, server => server with { State = State.Running }, token);

    /// <summary>Stop a server</summary>
    /// <param name="name">The server</param>
    [Command(Effect = CommandEffect.Writes)]
    Task<Server> StopAsync([Operand(CompleteAsync = nameof(Names.Servers))] string name, CancellationToken token) =>
        cloud.Servers.UpdateAsync(name, server => server with { State = State.Stopped }, token);

    /// <summary>Delete a server that has no volume</summary>
    /// <param name="name">The server</param>
    [Command(Effect = CommandEffect.Destructive)]
    async Task DeleteAsync(
        [Operand(CompleteAsync = nameof(Names.Servers))] string name,
        CloudCommand root,
        CommandHost host,
        CancellationToken token)
    {
        var server = await cloud.Servers.GetAsync(name, token);
        if ((await cloud.Volumes.ListAsync(token)).FirstOrDefault(volume => volume.Server == name) is { } attached)
            throw Failures.Conflict($"'{name}' has a volume", $"run 'cloud volume detach {attached.Name}' first");
        root.ConfirmDeleting(server, host);
        await cloud.Servers.DeleteAsync(name, token);
    }
}
