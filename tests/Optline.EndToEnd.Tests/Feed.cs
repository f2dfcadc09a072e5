namespace Optline.EndToEnd.Tests;

/// <summary>A local folder that holds the packed library, under a version of its own so that no cached package can stand in for it.</summary>
public sealed class Feed : IDisposable
{
    readonly TempFolder folder = new();

    public Feed() => Programs.Run("dotnet", ["pack", "src/Optline", "-c", "Release", "-o", Folder, $"-p:PackageVersion={Version}"]).Succeeded();

    public string Folder => folder.Root;

    public string Version { get; } = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    public string Package => Path.Combine(Folder, $"Optline.{Version}.nupkg");

    public void Dispose()
    {
        var cache = Programs.Run("dotnet", ["nuget", "locals", "global-packages", "--list"]).Output.Split(": ", 2)[1].Trim();
        if (Path.Combine(cache, "optline", Version) is var cached && Directory.Exists(cached))
            Directory.Delete(cached, recursive: true);
        folder.Dispose();
    }
}

[CollectionDefinition(nameof(Feed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;
