using Optline.Definition;
using Optline.Text;

namespace Optline.Output;

/// <summary>Lays a command's help out for a terminal.</summary>
internal sealed class HelpWriter
{
    private const int WidestColumn = 32;
    private const int NarrowestDescription = 20;
    private const int NarrowestBeside = 30;
    private const int Gap = 2;

    private readonly Page page = new();
    private readonly CommandModel command;
    private readonly int width;
    private readonly int indent;

    private HelpWriter(CommandModel command, int width)
    {
        this.command = command;
        this.width = width;
        indent = Math.Clamp(command.Settings.HelpLayout.Indent, 0, width / 2);
    }

    /// <summary>
    /// Writes help. If <paramref name="isBrief"/>, details are left out, provided that a long help option can show
    /// them.
    /// </summary>
    public static Page Write(CommandModel command, int width, bool showHidden, bool isBrief)
    {
        width = SaneWidth(width);
        if (command.Notes.Custom is { } custom)
            return Page.Verbatim(custom(width) is var text && text.EndsWith('\n') ? text : text + "\n");
        using var wordingScope = Wording.Use(command.Wording);
        var longer = isBrief ? NameForDetails(command) : null;
        var rows = HelpSections.RowsOf(command, showHidden, withDetails: longer is null, isForHelp: true);
        return new HelpWriter(command, width).WriteAll(rows, longer);
    }

    /// <summary>Terminals that do not know their size report 0, -1 or 1.</summary>
    public static int SaneWidth(int width) => width <= 1 ? 80 : Math.Max(width, NarrowestDescription);

    /// <summary>The help option's long name, if the command has details for it to show.</summary>
    private static string? NameForDetails(CommandModel command)
    {
        bool IsShown(Slot slot) => slot.IsVisible && (slot.Owner == command || slot.IsGlobal);
        var hasDetails = command.Notes.Details is not null
            || command.Chain.Exists(slot => slot.Parameter.Details is not null && IsShown(slot));
        var help = command.Builtins.All.Find(slot => slot.Builtin == Builtin.Help)?.Spec.Name;
        return help is { Length: > 2 } && hasDetails ? help : null;
    }

    private Page WriteAll(List<HelpRow> rows, string? nameForDetails)
    {
        var notes = command.Notes;
        notes.Banners.ForEach(Paragraph);
        WriteUsage();
        Paragraph(command.Description);
        Paragraph(nameForDetails is null ? notes.Details ?? "" : "");
        WriteRows(rows);
        if (command.Settings.Results is ResultDescription results && results.FieldsOf(command) is [_, ..] fields)
            WriteRows([new HelpRow(Messages.Fields.Said(), "", string.Join(", ", fields))]);
        WriteExamples(notes.Examples);
        WriteRows(notes.ExitStatuses.ConvertAll(HelpRow.Of));
        if (command.HasHelpCommand)
            Paragraph(Messages.SeeHelpCommand.Fill(command));
        if (nameForDetails is not null)
            Paragraph(Messages.SeeLongHelp.Fill(command + " " + nameForDetails));
        notes.Footers.ForEach(Paragraph);
        return page;
    }

    private void WriteUsage()
    {
        var name = Printable.Escape(UsageLines.NameOf(command));
        var (lead, further) = (Printable.Escape(Messages.Usage.Said()), Printable.Escape(Messages.OrUsage.Said()));
        var leadWidth = Math.Max(DisplayWidth.Of(lead), DisplayWidth.Of(further));
        page.StartBlock();
        foreach (var usage in UsageLines.Of(command))
        {
            var column = DisplayWidth.Of(lead) + 1 + DisplayWidth.Of(name) + 1;
            page.Add(lead, Style.Heading).Pad(1).Add(name, Style.Name);
            WriteHanging(usage, column - 1, width - column >= NarrowestDescription ? column : Gap * 2, gap: 1);
            lead = Page.Run(' ', leadWidth - DisplayWidth.Of(further)) + further;
        }
    }

    private void WriteRows(List<HelpRow> rows)
    {
        var longNameIndent = width > NarrowestDescription * 2 && rows.Exists(HasShortNameFirst) ? "    " : "";
        string Indent(HelpRow row) => StartsWithLongName(row) ? longNameIndent : "";
        var labels = rows.ConvertAll(row => Indent(row) + Printable.Escape(LabelOf(row)));
        var column = DescriptionColumn(labels);
        var room = width - column;
        var goesBelow = room < NarrowestBeside && rows.Exists(row => DisplayWidth.Of(row.Description) > room);
        column = goesBelow ? indent + longNameIndent.Length + Gap * 2 : column;
        for (var i = 0; i < rows.Count; i++)
        {
            if (i == 0 || rows[i].Heading != rows[i - 1].Heading)
                WriteHeading(rows[i].Heading);
            if (labels[i].Length == 0)
                WriteHanging(rows[i].Description, 0, indent, gap: 0);
            else
                WriteHanging(rows[i].Description, WriteLabel(labels[i]), column, gap: goesBelow ? width : Gap);
        }
    }

    // With their choices, these options would take two lines of every help. Errors, completion and the manual list the
    // choices.
    private static string LabelOf(HelpRow row) => row.Slot?.Builtin switch
    {
        Builtin.Completion => string.Join(", ", row.Slot.Spec.Names) + " " + Messages.AnyShell.Said(),
        Builtin.Describe => string.Join(", ", row.Slot.Spec.Names) + " " + Messages.AnyFormat.Said(),
        _ => row.Label,
    };

    private static bool StartsWithLongName(HelpRow row) => row.Label is ['-', '-', not ' ', ..];

    private static bool HasShortNameFirst(HelpRow row) =>
        row.Slot is { IsOption: true } && !StartsWithLongName(row) && row.Label.Contains("--");

    private int DescriptionColumn(List<string> labels)
    {
        var room = width - indent - Gap - NarrowestDescription;
        var widest = 0;
        foreach (var label in labels)
        {
            if (DisplayWidth.Of(label) is var cells && cells <= Math.Min(WidestColumn, room))
                widest = Math.Max(widest, cells);
        }
        var wanted = command.Settings.HelpLayout.ColumnWidth ?? Math.Max(widest, Gap);
        return indent + Math.Clamp(wanted, 0, Math.Max(room, Gap)) + Gap;
    }

    /// <summary>Writes a label, and returns the column where it ends.</summary>
    private int WriteLabel(string label)
    {
        var lines = Wrapper.Wrap(label, width - indent);
        for (var i = 0; i < lines.Count; i++)
            (i == 0 ? page : page.EndLine()).Pad(indent).Add(lines[i], Style.Name);
        return indent + DisplayWidth.Of(lines[^1]);
    }

    // An example is there to be copied, so it is never wrapped.
    private void WriteExamples(List<Example> examples)
    {
        if (examples.Count > 0)
            WriteHeading(Messages.Examples.Said());
        foreach (var example in examples)
        {
            page.Pad(indent).Add(example.Line, Style.Name).EndLine();
            if (example.Description.Length > 0)
                WriteHanging(example.Description, 0, indent + Gap * 2, gap: 0);
        }
    }

    private void WriteHeading(string heading)
    {
        page.StartBlock();
        if (heading.Length > 0)
            page.Add(Messages.Heading.Fill(heading), Style.Heading).EndLine();
    }

    private void Paragraph(string text)
    {
        if (text.Length == 0)
            return;
        page.StartBlock();
        WriteHanging(text.TrimEnd(), 0, 0, gap: 0);
    }

    /// <summary>
    /// Writes text at <paramref name="column"/>, on the current line, which has reached <paramref name="at"/>, or on
    /// the next if there is no room.
    /// </summary>
    private void WriteHanging(string text, int at, int column, int gap)
    {
        if (text.Length > 0 && at + gap > column)
        {
            page.EndLine();
            at = 0;
        }
        foreach (var line in Wrapper.Wrap(text, width - column))
        {
            page.Pad(line.Length == 0 ? 0 : column - at).Add(line).EndLine();
            at = 0;
        }
    }
}
