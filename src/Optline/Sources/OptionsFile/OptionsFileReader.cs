using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Reads the lines of an options file: one option a line, in sections named for subcommands.</summary>
internal sealed class OptionsFileReader(SourceMatches matches, CommandModel owner, string path, string text)
{
    private readonly TextLines lines = new(text);
    private readonly FileNames names = new(owner, matches.Command);
    private readonly (int Errors, int Warnings) earlier = matches.Findings.Counts;

    private bool sectionRuns = true;
    private bool isAbandoned;
    private int indentOfSetting = int.MaxValue;

    private Source Here => new(SourceKind.File) { Name = path, Line = lines.Number };

    private bool MustRedact => matches.Findings.MustRedact(matches.Command);

    public void Read()
    {
        while (!isAbandoned && lines.Take() is { } line)
        {
            if (FileLine.SectionOf(line) is { } section)
                ReadSection(section);
            else if (sectionRuns && line[0] != ';')
                ReadLine(line);
        }
    }

    private void ReadSection(string[] section)
    {
        var (command, stranger) = Follow(section);
        indentOfSetting = int.MaxValue;
        sectionRuns = stranger is null && names.Runs(command);
        names.Section = command;
        if (stranger is null)
            return;
        matches.Findings.NoteIncomplete();
        var summary = Messages.UnknownCommand.With(Phrases.Clip(stranger));
        var subcommands = command.Subcommands?.VisibleNames() ?? [];
        if (Spelling.Nearest(stranger, subcommands, orSameStart: !stranger.Contains('.')) is { } nearest)
            matches.Complain(ErrorKind.UnknownCommand, summary, Phrases.DidYouMean(nearest), Here);
        else
            Abandon(ErrorKind.UnknownCommand, MustRedact ? Messages.UnknownCommandUnshown : summary);
    }

    /// <summary>The last command that a section's names lead to, and the first name that is not a subcommand.</summary>
    private (CommandModel Command, string? Stranger) Follow(string[] section)
    {
        var command = owner;
        foreach (var name in section is [var first, ..] && MeansTop(first) ? section[1..] : section)
        {
            if (command.Subcommands?.Find(name) is not { } subcommand)
                return (command, name);
            command = subcommand.Freeze();
        }
        return (command, null);
    }

    // [global] and the program's name mean the top level, as in pip's and mypy's files.
    private bool MeansTop(string name) => owner.Subcommands?.Find(name) is null
        && (name.Equals("global", StringComparison.OrdinalIgnoreCase)
            || name.Equals(owner.Name, StringComparison.OrdinalIgnoreCase));

    private void ReadLine(string written)
    {
        var name = names.Read(written, out var line);
        if (name is not null && !line.OpensBlock)
            ReadSetting(name, line, written);
        else if (name is null && StartsWithOption(written))
            ReadCommandLine(written);
        else if (name is null && ContinuesSetting(written, line))
            Abandon(ErrorKind.UnreadableSource, Messages.IndentedLine);
        else if (name is not null || FileLine.IsOfOtherFormat(written))
            Abandon(ErrorKind.UnreadableSource, Messages.OtherFormat);
        else
            Unknown(FileLine.InOtherStyle(written) ?? line);
    }

    private bool ContinuesSetting(string written, FileLine line) =>
        lines.Indent > indentOfSetting && !FileLine.IsOfOtherFormat(written) && GuessFor(line) is null;

    // A cluster, or a word in quotes.
    private bool StartsWithOption(string written) =>
        written is ['"' or '\'', '-', ..] || (written is ['-', not '-', ..] && names.Exact(written[..2]) is not null);

    private void ReadSetting(OptionName name, FileLine line, string written)
    {
        indentOfSetting = lines.Indent;
        var setting = SettingHere(name);
        var isChosen = names.Runs(name.Slot.Owner);
        if (setting.IsCommandLine(line, isChosen))
            ReadCommandLine(written);
        else if (setting.NeedsValue && line.Value is null && TakeValueLine(line) is { } next)
            ReadValueLine(name, line, next);
        else if (isChosen)
            setting.Read(line.Value, line.Separator);
        else
            setting.PassOver(line);
    }

    private void ReadValueLine(OptionName name, FileLine above, string written)
    {
        var option = NextLine.OptionOf(written, above, names);
        var isAmbiguous = option is not null || NextLine.LooksLikeSetting(written, above, name.Slot);
        var warning = isAmbiguous ? Messages.NextLineAsValue.With() : null;
        if (!names.Runs(name.Slot.Owner))
            matches.Warn(name, warning, Here);
        else if (option is { Slot.IsSecret: true })
            SettingHere(name).RefuseSecret(option);
        else
            SettingHere(name).Read(written, '=', warning);
    }

    /// <summary>Takes the next line as a value, unless it is a section or an option.</summary>
    private string? TakeValueLine(FileLine above) =>
        lines.Peek() is { } next && !IsSection(next) && !NextLine.IsOption(next, above, names) ? lines.Take() : null;

    private bool IsSection(string written) =>
        FileLine.SectionOf(written) is [_, ..] section && Follow(section).Stranger is null;

    private void ReadCommandLine(string written)
    {
        var words = WordSplitter.Split(written, out var warning, hasComment: true);
        if (warning is not null)
            matches.Findings.Warn(warning, Here);
        if (words is null)
            matches.Unreadable(Messages.UnclosedQuote, null, Here);
        else
            matches.AddOptions(Scope.OffLine(matches.Command, names.Exact), words, Here, TurnAway);
    }

    /// <summary>Whether an option is for a subcommand that does not run, or has been refused here.</summary>
    private bool TurnAway(OptionName name)
    {
        if (!names.Runs(name.Slot.Owner))
            return true;
        if (name.Slot.NamesOptionsFile)
            SettingHere(name).RefuseInFile();
        return name.Slot.NamesOptionsFile;
    }

    private OptionName? GuessFor(FileLine line) =>
        matches.Findings.MaySuggest ? Scope.OffLine(matches.Command).Nearest(line.Name) : null;

    private void Unknown(FileLine line)
    {
        var guess = GuessFor(line);
        // A stray line may be nothing but a secret.
        var summary = guess is null && !line.Name.StartsWith("--", StringComparison.Ordinal) && MustRedact
            ? Messages.UnknownOptionUnshown
            : Errors.UnknownOption(matches.Findings, matches.Command, line.Name);
        var hint = guess is null ? null : Phrases.DidYouMean(line.IsDashed ? guess.Text : guess.Text.TrimStart('-'));
        matches.UnknownKey(summary, hint, Here, guess?.Slot);
        if (line.Value is null && guess?.Slot.Spec.Mode == ValueMode.Required)
            TakeValueLine(line);
    }

    /// <summary>Replaces the file's errors with a single one, since they all follow from its wrong format.</summary>
    private void Abandon(ErrorKind kind, Message summary)
    {
        matches.Findings.RollBack(earlier);
        matches.Discard();
        matches.Complain(kind, summary, Messages.FormOfFile, Here);
        matches.Findings.NoteIncomplete();
        isAbandoned = true;
    }

    private SettingReader SettingHere(OptionName name) => new(matches, names, name, Here);
}
