using Optline.Parsing;
using Optline.Sources;
using Optline.Text;

namespace Optline.Extending;

/// <summary>What the function of <see cref="Command.UseSettingsFiles"/> can use while it chooses the files.</summary>
public sealed class SettingsSearch
{
    private readonly ValueTable values;
    private readonly FileReader files;
    private readonly Findings findings;

    internal SettingsSearch(ValueTable values, FileReader files, Findings findings) =>
        (this.values, this.files, this.findings) = (values, files, findings);

    /// <summary>The values of the sources above these files. They have not been checked as a whole.</summary>
    public ParseResult Result => field ??= new ParseResult(values, ending: new Results.Ending(new Page(), []));

    /// <summary>
    /// Reads a file that the user has named. Unlike <see cref="SettingsFile.Read"/>, it reads a pipe.
    /// </summary>
    public SettingsFile Read(string path, SettingsFormat format)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(format);
        return new SettingsFile(path, format, files.ReadOnce(path));
    }

    /// <summary>Adds a warning to the parse.</summary>
    public void Warn(string message)
    {
        ArgumentNullException.ThrowIfNull(message);
        findings.Warn(Message.Verbatim(message), new Source(SourceKind.File));
    }

    /// <summary>Adds an error that points at the value of an option, such as one that names no profile.</summary>
    public void Refuse(Parameter option, string summary, string? hint = null)
    {
        ArgumentNullException.ThrowIfNull(option);
        ArgumentNullException.ThrowIfNull(summary);
        var slot = Result.SlotOf(option);
        var last = slot is not null && values.Has(slot) ? values.LastOf(slot) : (Given?)null;
        var advice = hint is null ? null : Message.Verbatim(hint);
        findings.Add(ErrorKind.InvalidValue, Message.Verbatim(summary), advice, last?.Place.MarkName(), slot);
        findings.NoteIncomplete();
    }
}
