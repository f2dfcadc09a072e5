namespace Optline.Generator.Model;

/// <summary>The sources below the command line that a command has, as far as the fast path can follow them.</summary>
/// <param name="EnvPrefix">The command's own prefix for variables.</param>
/// <param name="JsonFiles">Its files, in the order in which they are added.</param>
internal sealed record LowerSources(string? EnvPrefix, EquatableList<JsonFile> JsonFiles)
{
    public static readonly LowerSources None = new(null, new([]));

    public static LowerSources Of(IEnumerable<Setting> settings, EquatableList<JsonFile>? files = null) =>
        new((settings.Find(nameof(EnvPrefix)) as Scalar)?.Constant as string, files ?? None.JsonFiles);
}

/// <summary>A call of <c>UseJsonFile</c> with literal arguments.</summary>
internal sealed record JsonFile(string Path, string Section);
