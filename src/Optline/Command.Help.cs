using Optline.Definition;
using Optline.Output;
using Optline.Text;

namespace Optline;

public sealed partial class Command
{
    /// <summary>The indentation, column width and colors of help. By default, the parent's.</summary>
    public HelpLayout HelpLayout { get => draft.Settings.HelpLayout; set => draft.Open().Own.OwnLayout = value; }

    /// <summary>Whether the command shows its help when nothing follows its name.</summary>
    public bool HelpWhenEmpty { get => draft.HelpWhenEmpty; set => draft.Open().HelpWhenEmpty = value; }

    /// <summary>As <see cref="HelpWhenEmpty"/>, but as an error: on standard error, with a failing exit code.</summary>
    public bool HelpWhenEmptyFails { get => draft.HelpWhenEmptyFails; set => draft.Open().HelpWhenEmptyFails = value; }

    /// <summary>More text after the description, for <c>--help</c> and the man page but not for <c>-h</c>.</summary>
    public string? Details { get => draft.SetUp().Notes?.Details; set => OpenNotes.Details = value; }

    private HelpNotes OpenNotes => draft.Open().Notes ??= new HelpNotes();

    /// <summary>
    /// Replaces the generated usage line with what follows the command's name.
    /// Each further call adds an <c>or:</c> line.
    /// </summary>
    public Command Usage(string arguments) => Note(OpenNotes.Usages, arguments ?? "");

    /// <summary>Adds text above the usage line.</summary>
    public Command Banner(string text) => Note(OpenNotes.Banners, text ?? "");

    /// <summary>Starts a section of help, which lists the options and subcommands that are added next.</summary>
    public Command Heading(string title) => Mark(title, isHeading: true);

    /// <summary>Adds a line of text, or an empty one, after the options added so far.</summary>
    public Command Separator(string text = "") => Mark(text ?? "", isHeading: false);

    /// <summary>Adds an example: a whole command line, and what it does.</summary>
    public Command Example(string line, string description = "") =>
        Note(OpenNotes.Examples, new Example(line ?? "", description ?? ""));

    /// <summary>Adds text at the end of help.</summary>
    public Command Footer(string text) => Note(OpenNotes.Footers, text ?? "");

    /// <summary>Documents an exit code, for help and the man page.</summary>
    public Command ExitStatus(int code, string meaning) =>
        Note(OpenNotes.ExitStatuses, new ExitStatus(code, meaning ?? ""));

    /// <summary>
    /// Replaces the generated help with the text that <paramref name="write"/> returns for a given width.
    /// </summary>
    public Command UseHelp(Func<int, string> write)
    {
        OpenNotes.Custom = write;
        return this;
    }

    /// <summary>
    /// Replaces the library's own sentences, in this command and those below it. A later call is asked first.
    /// </summary>
    /// <param name="replace">
    /// Takes an English sentence with its placeholders, such as <c>unknown option '{0}'</c>, and returns the one to
    /// use, or null to leave it.
    /// </param>
    public Command UseWording(Func<string, string?> replace)
    {
        ArgumentNullException.ThrowIfNull(replace);
        draft.Open().Own.Wording = new Wording(replace).Over(draft.Own.Wording);
        return this;
    }

    /// <summary>The help as plain text.</summary>
    /// <param name="width">The columns to wrap to.</param>
    /// <param name="showHidden">Whether to list hidden parameters and subcommands too.</param>
    public string Help(int width = 80, bool showHidden = false) =>
        HelpWriter.Write(draft.Freeze(), width, showHidden, isBrief: false).Plain;

    /// <summary>The rows of help in order, for a layout of your own.</summary>
    public IReadOnlyList<HelpRow> HelpRows(bool showHidden = false)
    {
        using var wordingScope = Wording.Use(draft.Freeze().Wording);
        return HelpSections.RowsOf(draft.Freeze(), showHidden, isForHelp: true);
    }

    private Command Mark(string text, bool isHeading) => Note(
        OpenNotes.Marks,
        new HelpMark(text, isHeading, draft.Parameters.All.Count, draft.Entry.Subcommands?.All.Count ?? 0));

    private Command Note<T>(List<T> list, T item)
    {
        list.Add(item);
        return this;
    }
}
