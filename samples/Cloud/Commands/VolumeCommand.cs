using System.ComponentModel.DataAnnotations;

namespace Cloud.Commands;

/// <summary>Manage volumes</summary>
[Command]
sealed partial class VolumeCommand(ICloud cloud)
{
    /// <summary>List the project's volumes</summary>
    [Command(Effect = CommandEffect.ReadOnly, Aliases = ["ls"])]
    Task<IReadOnlyList<Volume>> ListAsync(CancellationToken token) => cloud.Volumes.ListAsync(token);

    /// <summary>Create a volume</summary>
    /// <param name="name">Its name</param>
    /// <param name="gigabytes">Its size</param>
    [Command(Effect = CommandEffect.Writes)]
    Task<Volume> CreateAsync([Operand] string name, CancellationToken token, [Range(1, 4000)] int gigabytes = 10) =>
        cloud.Volumes.CreateAsync(new(name, gigabytes, Server: null), token);

    /// <summary>Attach a volume to a server</summary>
    /// <param name="name">The volume</param>
    /// <param name="server">The server that gets it</param>
    [Command(Effect = CommandEffect.Writes)]
    async Task<Volume> AttachAsync(
        [Operand(CompleteAsync = nameof(Names.Volumes))] string name,
        [Operand(CompleteAsync = nameof(Names.Servers))] string server,
        CancellationToken token)
    {
        var target = await cloud.Servers.GetAsync(server, token);
        return await cloud.Volumes.UpdateAsync(name, volume => Unattached(volume) with { Server = target.Name }, token);
    }

    /// <summary>Detach a volume from its server</summary>
    /// <param name="name">The volume</param>
    [Command(Effect = CommandEffect.Writes)]
    Task<Volume> DetachAsync([Operand(CompleteAsync = nameof(Names.Volumes))] string name, CancellationToken token) =>
        cloud.Volumes.UpdateAsync(name, volume => volume with { Server = null }, token);

    /// <summary>Delete a volume, and all its data</summary>
    /// <param name="name">The volume</param>
    [Command(Effect = CommandEffect.Destructive)]
    async Task DeleteAsync(
        [Operand(CompleteAsync = nameof(Names.Volumes))] string name,
        CloudCommand root,
        CommandHost host,
        CancellationToken token)
    {
        root.ConfirmDeleting(Unattached(await cloud.Volumes.GetAsync(name, token)), host);
        await cloud.Volumes.DeleteAsync(name, token);
    }

    static Volume Unattached(Volume volume) => volume.Server is null
        ? volume
        : throw Failures.Conflict($"'{volume.Name}' is in use", $"run 'cloud volume detach {volume.Name}' first");
}
