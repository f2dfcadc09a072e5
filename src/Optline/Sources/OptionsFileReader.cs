using Optline.Definition;
using Optline.Definition.Specs;
using Optline.Parsing;

namespace Optline.Sources;

/// <summary>Reads an options file: one option a line, in sections named for subcommands.</summary>
internal sealed class OptionsFileReader(Reading reading, Command owner, string path, string text)
{
    private readonly TextLines lines = new(text);
    private readonly List<Command> chosen = reading.Scope.Command.Path();

    /// <summary>The command that the current lines are for; null when it is not one that runs.</summary>
    private Command? section;

    private List<Command>? tree;

    private Source Here => new(SourceKind.File) { Name = path, Line = lines.Number };

    public void Read()
    {
        section = owner;
        while (lines.Take() is { } line)
        {
            if (line[0] == '[' && line[^1] == ']')
                section = ReadSection(line[1..^1]);
            else if (section is not null)
                ReadOption(section, line);
        }
    }

    private Command? ReadSection(string names)
    {
        var command = owner;
        foreach (var name in names.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (command.Freeze().subcommands?.ByName.GetValueOrDefault(name) is not { } subcommand)
            {
                var nearest = Spelling.Nearest(name, command.subcommands?.All.FindAll(each => !each.Hidden).ConvertAll(each => each.Name) ?? []);
                Complain(ErrorKind.UnknownCommand, "unknown command " + Phrases.Quote(name), nearest is null ? "a [section] names a subcommand" : Complaints.DidYouMean(nearest), null);
                reading.Findings.IsIncomplete = true;
                return null;
            }
            command = subcommand;
        }
        return chosen.Contains(command) ? command : null;
    }

    private void ReadOption(Command command, string line)
    {
        var (typed, value) = Split(line);
        var source = Here;
        if (Find(command, typed) is not { } name)
        {
            Unknown(typed, value);
            return;
        }

        var slot = name.Slot;
        var needsValue = slot.Spec.Mode == ValueMode.Required && !name.Negates;
        if (needsValue && value is null && lines.Peek() is { } next && !IsOption(command, next, typed))
            (value, source) = (lines.Take(), Here);
        if (!chosen.Contains(slot.Owner))
            return;
        if (slot.NamesOptionsFile)
            Complain(ErrorKind.UnreadableSource, "'" + name.Text + "' cannot stand in an options file", "give it on the command line", slot);
        else if (needsValue && value is null)
            Complain(ErrorKind.MissingValue, "missing value for '" + name.Text + "'", "write it after the name", slot);
        else if (name.Negates && !slot.IsFlag && value is not null)
            Complain(ErrorKind.UnexpectedValue, "'" + name.Text + "' takes no value", "write it alone", slot);
        else
            Supplied.Add(reading, name, value is null ? null : Unquote(value), source);
    }

    /// <summary>The name, and the value if an equals sign or any text follows it.</summary>
    private static (string Name, string? Value) Split(string line)
    {
        var end = 0;
        while (end < line.Length && line[end] != '=' && !char.IsWhiteSpace(line[end]))
            end++;
        var rest = line[end..].TrimStart();
        return (line[..end], rest.StartsWith('=') ? rest[1..].TrimStart() : rest.Length > 0 ? rest : null);
    }

    private static string Unquote(string value) =>
        value is ['"' or '\'', _, ..] && value.IndexOf(value[0], 1) == value.Length - 1 ? value[1..^1] : value;

    // In a file that writes names with their dashes, a bare word is a value even if an option has that name.
    private bool IsOption(Command command, string line, string previousName)
    {
        var typed = Split(line).Name;
        var looksLikeOne = line[0] == '-' || !previousName.StartsWith('-') || line[typed.Length..].TrimStart().StartsWith('=');
        return looksLikeOne && Find(command, typed) is not null;
    }

    /// <summary>In the section's command and its parents, then in the subcommands that run, and last in those that do not.</summary>
    private OptionName? Find(Command command, string typed)
    {
        for (var at = command; at is not null; at = at.parent)
        {
            if (FindIn(at, typed) is { } own)
                return own;
        }
        foreach (var deeper in chosen)
        {
            if (FindIn(deeper, typed) is { } name)
                return name;
        }
        foreach (var other in tree ??= owner.Tree())
        {
            if (FindIn(other, typed) is { } name)
                return name;
        }
        return null;
    }

    private static OptionName? FindIn(Command command, string typed)
    {
        var slots = command.settled.Slots;
        return typed.StartsWith('-')
            ? slots.ByName.GetValueOrDefault(typed)
            : slots.ByName.GetValueOrDefault("--" + typed) ?? slots.ByName.GetValueOrDefault("-" + typed)
                ?? (slots.ByKey.GetValueOrDefault(typed) is { IsOption: true } keyed ? keyed.MainName : null);
    }

    private void Unknown(string typed, string? value)
    {
        var command = reading.Scope.Command;
        var guess = OptionMistakes.Guess(reading, new Scope(command, 0, isLine: false), typed);
        // A stray line may be nothing but a secret.
        var quoted = command.settled.HasSecret && guess is null && !typed.StartsWith("--", StringComparison.Ordinal)
            ? ""
            : " " + Phrases.Quote(OptionMistakes.WithoutSecret(command, typed));
        var hint = guess is null ? null : Complaints.DidYouMean(typed.StartsWith('-') ? guess.Text : guess.Text.TrimStart('-'));
        Complain(ErrorKind.UnknownOption, "unknown option" + quoted, hint, null);
        if (guess is null)
            return;
        reading.Findings.Spoil(guess.Slot);
        if (value is null && guess.Slot.Spec.Mode == ValueMode.Required && lines.Peek() is { } next && !IsOption(section!, next, typed))
            lines.Take();
    }

    // The error gets a word of its own, so that errors sort by their lines.
    private void Complain(ErrorKind kind, string summary, string? hint, Slot? slot)
    {
        reading.Line.Append("", Here);
        reading.Line.Take();
        reading.Findings.Add(kind, summary, hint, slot, reading.Line.At, 0, 0);
    }
}
