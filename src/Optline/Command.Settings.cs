using Optline.Extending;
using Optline.Results;
using Optline.Sources;

namespace Optline;

// Settings files in any format, and what a package needs to find, read and edit them.
public sealed partial class Command
{
    /// <summary>
    /// Whether an unknown key in a settings file is only a warning, in this command and those below it. A file from a
    /// newer release of the program then still loads.
    /// </summary>
    public bool WarnOfUnknownKeys { get => draft.WarnsOfUnknownKeys; set => draft.Open().WarnsOfUnknownKeys = value; }

    /// <summary>Does what <see cref="UseJsonFile"/> does, for a file in any format.</summary>
    /// <param name="path">The file; <c>~</c> is the home folder.</param>
    /// <param name="format">How it is written.</param>
    /// <param name="section">The only object to read, such as <c>tool:app</c>.</param>
    public Command UseSettingsFile(string path, SettingsFormat format, string? section = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(format);
        return AddLayer(new FixedFileLayer(path, new TreeFormat(format, section ?? "")));
    }

    /// <summary>Does what <see cref="UseJsonFileFrom"/> does, for files in any format.</summary>
    /// <param name="option">Such as <c>--config &lt;file&gt;</c>.</param>
    /// <param name="format">How they are written.</param>
    /// <param name="section">The only object to read, such as <c>tool:app</c>.</param>
    public Command UseSettingsFileFrom(Parameter option, SettingsFormat format, string? section = null)
    {
        ArgumentNullException.ThrowIfNull(format);
        return UseFileFrom(option, new TreeFormat(format, section ?? ""));
    }

    /// <summary>Reads options from the files that a function chooses for each parse.</summary>
    /// <param name="find">Gives the files. A later one wins over an earlier one.</param>
    /// <param name="shownPaths">The places that man pages and other documents name. It is read only for those.</param>
    public Command UseSettingsFiles(
        Func<SettingsSearch, IEnumerable<SettingsFile>> find, IEnumerable<string>? shownPaths = null)
    {
        ArgumentNullException.ThrowIfNull(find);
        return AddLayer(new FoundFilesLayer(find, shownPaths ?? []));
    }

    /// <summary>
    /// Names a key of this command's object in a settings file that the program reads itself. It is no option, and is
    /// not checked.
    /// </summary>
    /// <param name="key">The key, exactly as files spell it.</param>
    /// <param name="schema">The JSON Schema of its value, for editors. <c>#</c> refers to the whole file.</param>
    public Command ReserveKey(string key, string schema = "{}")
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(schema);
        (draft.Open().ReservedKeys ??= [])[key] = schema;
        return this;
    }

    /// <summary>What the keys in a settings file of this command stand for. Unknown keys are left out.</summary>
    public IReadOnlyList<SettingsEntry> EntriesIn(SettingsNode content)
    {
        ArgumentNullException.ThrowIfNull(content);
        return [.. SettingsEntry.In(content, draft.Freeze(), [], new SettingsKeys())];
    }
}
