using Optline.Definition;
using Optline.Text;

namespace Optline.Sources;

/// <summary>The format of a settings file. A program links only the formats that it names.</summary>
internal abstract class FileFormat
{
    /// <inheritdoc cref="Layer.JsonSection"/>
    public virtual string? JsonSection => null;

    public abstract void Read(SourceMatches matches, FileLayer layer, CommandModel owner, string path, FileText text);
}

internal sealed class OptionsFileFormat : FileFormat
{
    public override void Read(SourceMatches matches, FileLayer layer, CommandModel owner, string path, FileText text)
    {
        if (text.Text is null)
            matches.Unreadable(Messages.CannotReadOptionsFile, text.Problem, new(SourceKind.File) { Name = path });
        else
            new OptionsFileReader(matches, owner, path, text.Text).Read();
    }
}
