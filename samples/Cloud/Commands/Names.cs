using Microsoft.Extensions.DependencyInjection;

namespace Cloud.Commands;

/// <summary>What Tab offers. Text after a tab character describes the name.</summary>
static class Names
{
    public static async Task<IEnumerable<string>> Servers(ParseResult line, string typed, CancellationToken token) =>
        (await CloudOf(line).Servers.ListAsync(token)).Select(server => $"{server.Name}\t{server.State}");

    public static async Task<IEnumerable<string>> Volumes(ParseResult line, string typed, CancellationToken token) =>
        (await CloudOf(line).Volumes.ListAsync(token)).Select(volume => $"{volume.Name}\t{volume.Gigabytes} GB");

    static ICloud CloudOf(ParseResult line) => line.Services!.GetRequiredService<ICloud>();
}
