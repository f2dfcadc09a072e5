using Optline.Definition;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>Decides what a command's manual says and in what order, whatever its markup.</summary>
internal sealed class Manual(CommandModel top, Markup markup)
{
    private readonly List<CommandModel> commands = VisibleTree(top);

    public static string Write(CommandModel command, Markup markup)
    {
        using var wordingScope = Wording.Use(command.Wording);
        new Manual(command, markup).WriteAll();
        return markup.ToString();
    }

    private static List<CommandModel> VisibleTree(CommandModel command)
    {
        var tree = new List<CommandModel> { command };
        foreach (var subcommand in command.Subcommands?.Visible ?? [])
            tree.AddRange(VisibleTree(subcommand.Freeze()));
        return tree;
    }

    private void WriteAll()
    {
        markup.Title(top);
        markup.Heading(1, Messages.Synopsis.Said());
        markup.Synopsis(UsageLines.NameOf(top), UsageLines.Of(top));
        var saysMoreThanTitle = top.Description.Trim().Contains('\n');
        var description = saysMoreThanTitle ? top.Description : "";
        WriteProse(Messages.Description, [.. top.Notes.Banners, description, top.Notes.Details ?? ""]);
        WriteOwnRows();
        commands.GetRange(1, commands.Count - 1).ForEach(WriteSubcommand);
        WriteSection(Messages.Environment, Externals.Variables(top, commands));
        WriteSection(Messages.Files, Externals.OptionsFiles(top, commands));
        WriteExamples();
        WriteSection(Messages.ExitStatus, Externals.ExitStatuses(top).ConvertAll(HelpRow.Of));
        WriteProse(Messages.Notes, top.Notes.Footers);
    }

    private void WriteOwnRows()
    {
        var rows = HelpSections.RowsOf(top, showHidden: false);
        var commandHeadings = rows.FindAll(row => row.Command is not null).ConvertAll(row => row.Heading);
        bool IsAmongCommands(HelpRow row) => row.Slot is null && commandHeadings.Contains(row.Heading);
        static bool IsOperand(HelpRow row) => row.Slot is { Spec.IsOperand: true };

        WriteSection(Messages.Arguments, rows.FindAll(IsOperand));
        WriteSection(Messages.Options, rows.FindAll(row => !IsAmongCommands(row) && !IsOperand(row)));
        WriteSection(Messages.Commands, rows.FindAll(IsAmongCommands));
    }

    // Built-in and inherited options have been listed further up.
    private void WriteSubcommand(CommandModel command)
    {
        markup.Heading(2, command.ToString());
        markup.Synopsis(UsageLines.NameOf(command), UsageLines.Of(command));
        command.Notes.Banners.ForEach(markup.Paragraph);
        markup.Paragraph(command.Description);
        markup.Paragraph(command.Notes.Details ?? "");
        var rows = HelpSections.RowsOf(command, showHidden: false);
        WriteRows(3, "", rows.FindAll(row => row.Slot is null || (row.Slot.Owner == command && !row.Slot.IsBuiltin)));
        WriteRows(3, "", command.Notes.ExitStatuses.ConvertAll(HelpRow.Of));
        command.Notes.Footers.ForEach(markup.Paragraph);
    }

    private void WriteSection(string title, List<HelpRow> rows)
    {
        if (rows.Count == 0)
            return;
        markup.Heading(1, title.Said());
        WriteRows(2, title.Said(), rows);
    }

    private void WriteRows(int level, string heading, List<HelpRow> rows)
    {
        foreach (var row in rows)
        {
            if (row.Heading != heading && row.Heading.Length > 0)
                markup.Heading(level, heading = row.Heading);
            if (row.Label.Length == 0)
                markup.Paragraph(row.Description);
            else
                markup.Item(row.Label, row.Description);
        }
    }

    private void WriteProse(string title, List<string> paragraphs)
    {
        if (!paragraphs.TrueForAll(string.IsNullOrWhiteSpace))
            markup.Heading(1, title.Said());
        paragraphs.ForEach(markup.Paragraph);
    }

    private void WriteExamples()
    {
        var examples = new List<Example>();
        foreach (var command in commands)
            examples.AddRange(command.Notes.Examples);
        if (examples.Count > 0)
            markup.Heading(1, Messages.Examples.Said());
        foreach (var example in examples)
        {
            markup.Paragraph(example.Description);
            markup.Code(example.Line);
        }
    }
}
