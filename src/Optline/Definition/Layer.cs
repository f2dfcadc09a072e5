namespace Optline.Definition;

/// <summary>A source of values below the command line, with the facts that reference documents need.</summary>
/// <param name="rank">Its precedence among the layers.</param>
internal abstract class Layer(SourceKind rank)
{
    public SourceKind Rank => rank;

    /// <summary>The variable that holds its options, if one does.</summary>
    public virtual string? Variable => null;

    /// <summary>For a JSON file, the section that is read, which is empty for the whole file. Otherwise null.</summary>
    public virtual string? JsonSection => null;

    /// <summary>Identifies its file: a path, or the spec of the option that names one.</summary>
    public virtual object? File => null;

    public bool ReadsSameFile(Layer other) => other == this || (File is not null && File.Equals(other.File));

    /// <summary>The files that it looks for, as a manual would write them.</summary>
    public virtual string[] Files(CommandModel owner) => [];
}
