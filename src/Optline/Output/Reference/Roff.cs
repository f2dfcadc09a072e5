using System.Globalization;
using System.Text;
using Optline.Definition;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>A man page, in the macros of man(7) and in ASCII.</summary>
internal sealed class Roff : Markup
{
    private const long LastSecondOfYear9999 = 253_402_300_799;

    // A heading starts a paragraph by itself, and mandoc warns of a second start.
    private bool isAfterHeading;

    public override void Title(CommandModel command)
    {
        var name = command.ToString().Replace(' ', '-');
        var source = Argument(command.ProgramName + " " + command.Settings.Version);
        var title = Argument(name.ToUpperInvariant());
        Line($".TH {title} 1 {DateFor(command.Host)} {source} {Argument(Messages.UserCommands.Said())}");
        // Hyphenation and justification would break up the names of options.
        Line(".nh");
        Line(".ad l");
        Heading(1, Messages.Name.Said());
        var summary = LinesOf(command.Description) is [var first, ..] ? first : Messages.UndescribedCommand.Said();
        Line(Escape(name) + @" \- " + Escape(summary));
    }

    public override void Heading(int level, string title)
    {
        if (level < 3)
        {
            Line(level == 1 ? ".SH " + Argument(title.ToUpperInvariant()) : ".SS " + Argument(title));
            isAfterHeading = true;
            return;
        }
        StartParagraph();
        Line(@"\fI" + Escape(title) + @":\fR");
    }

    public override void Paragraph(string text)
    {
        if (LinesOf(text) is not [_, ..] lines)
            return;
        StartParagraph();
        Lines(lines);
    }

    public override void Synopsis(string name, List<string> usages)
    {
        StartParagraph();
        Line(string.Join("\n.br\n", usages.ConvertAll(usage => (Bold(name) + " " + Escape(usage)).TrimEnd())));
    }

    public override void Code(string text)
    {
        StartParagraph();
        Line(".RS 4\n.nf");
        foreach (var line in LinesOf(text))
            Line(line.Length == 0 ? @"\&" : Escape(line));
        Line(".fi\n.RE");
    }

    public override void Item(string label, string description)
    {
        Line(".TP");
        Line(Bold(label));
        Lines(LinesOf(description));
    }

    /// <summary>The date from <c>SOURCE_DATE_EPOCH</c>, for reproducible builds, or else today.</summary>
    private static string DateFor(CommandHost host)
    {
        var epoch = host.GetVariable("SOURCE_DATE_EPOCH");
        var isSet = long.TryParse(epoch, NumberStyles.None, CultureInfo.InvariantCulture, out var seconds);
        var day = isSet && seconds <= LastSecondOfYear9999 ? DateTime.UnixEpoch.AddSeconds(seconds) : DateTime.UtcNow;
        return day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
    }

    private void StartParagraph()
    {
        if (!isAfterHeading)
            Line(".PP");
    }

    private void Lines(string[] lines)
    {
        for (var i = 0; i < lines.Length; i++)
        {
            if (lines[i].Length == 0)
                continue;
            if (i > 0)
                Line(lines[i - 1].Length == 0 ? ".sp" : ".br");
            Line(Escape(lines[i]));
        }
    }

    private void Line(string roff)
    {
        Text.Append(roff).Append('\n');
        isAfterHeading = false;
    }

    private static string Bold(string text) => @"\fB" + Escape(text) + @"\fR";

    private static string Argument(string text) => "\"" + Escape(text) + "\"";

    // Escapes roff's control characters, and those that it would typeset differently, so that a copied example still
    // runs.
    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text is ['.' or ' ', ..] ? @"\&" : "");
        foreach (var rune in Printable.Escape(text).EnumerateRunes())
        {
            escaped.Append(rune.Value switch
            {
                '\\' => @"\e",
                '-' => @"\-",
                '\'' => @"\(aq",
                '"' => @"\(dq",
                '`' => @"\(ga",
                '^' => @"\(ha",
                '~' => @"\(ti",
                > '~' => @"\[u" + rune.Value.ToString("X4", CultureInfo.InvariantCulture) + "]",
                _ => rune.ToString(),
            });
        }
        return escaped.ToString();
    }
}
