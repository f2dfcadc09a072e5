using Optline.Definition;
using Optline.Text;

namespace Optline.Sources;

/// <summary>How a file of settings is written. A program links only the formats that it names.</summary>
internal abstract class FileFormat
{
    /// <inheritdoc cref="Layer.JsonSection"/>
    public virtual string? JsonSection => null;

    /// <summary>The summary of the error for a file that gives no text.</summary>
    public abstract string CannotRead { get; }

    public abstract void Read(SourceMatches matches, CommandModel owner, string path, string text);
}

internal sealed class OptionsFileFormat : FileFormat
{
    public override string CannotRead => Messages.CannotReadOptionsFile;

    public override void Read(SourceMatches matches, CommandModel owner, string path, string text) =>
        new OptionsFileReader(matches, owner, path, text).Read();
}
