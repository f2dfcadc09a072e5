using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>
/// Enters the subcommand that the line chooses. Only a command's first operand can name one, unless the syntax allows
/// operands before a subcommand.
/// </summary>
internal static class Subcommands
{
    /// <summary>Returns true if the word was handled here; otherwise it is an operand.</summary>
    public static bool TryRead(Reading reading, string word)
    {
        var command = reading.Scope.Command;
        if (reading.Findings.IsLost)
            return true;
        if (command.Subcommands is null || IsPastSubcommand(reading))
            return false;

        var takesOperands = reading.IsPastDashes ? command.Slots.TakesOperands : command.Slots.Operands.Count > 0;
        var mayName = !reading.OptionsEnded || !(takesOperands || command.Default is not null);
        if (mayName && command.SubcommandNamed(word) is { } subcommand)
        {
            SettleOperands(reading);
            reading.Scope = subcommand.Freeze().Scope;
            reading.CommandWord = reading.Line.At;
            return true;
        }
        if (mayName && word == "help" && command.HasHelpCommand)
        {
            ReadHelpTopic(reading);
            return true;
        }
        if (mayName && command.Subcommands.External is not null && TryEnterExternal(reading, word))
            return true;
        var isFull = !takesOperands || (mayName && command.HasLeadingOperands && !HasRoom(reading));
        return isFull && ReadStranger(reading, word);
    }

    /// <summary>Enters a default command. Its name was not typed, so its parent's options stay valid.</summary>
    public static void Enter(Reading reading, CommandModel command)
    {
        SettleOperands(reading);
        reading.Scope = new Scope(command, reading.Scope.OpenDepth, isLine: true);
    }

    public static void EnterDefaults(Reading reading)
    {
        while (!IsPastSubcommand(reading) && !reading.Findings.IsLost && reading.Scope.Command.Default is { } next)
            Enter(reading, next.Freeze());
    }

    /// <summary>Reports a word after <c>help COMMAND</c>, where that command has no subcommands.</summary>
    public static void RefuseHelpTopic(Reading reading, string word)
    {
        var command = reading.Scope.Command;
        var hint = Messages.NoSubcommands.With(command.ShownName);
        Errors.UnexpectedOperand(reading.Findings, command, word, reading.Line.Here, hint);
        reading.Request = null;
        reading.Findings.NoteLost();
    }

    /// <summary>Enters an external command, whose program gets the rest of the line and any request for help.</summary>
    private static bool TryEnterExternal(Reading reading, string word, bool wantsHelp = false)
    {
        var command = reading.Scope.Command;
        if (reading.IsAtAmbiguousWord || command.Subcommands!.External?.Find(command, word) is not { } external)
            return false;
        SettleOperands(reading);
        reading.Scope = external.Freeze().Scope;
        reading.OptionsEnded = reading.ParsingEnded = true;
        if (wantsHelp || reading.Request?.Name?.Slot.Builtin == Builtin.Help)
        {
            reading.Request = null;
            reading.AddWord(Role.Rest, "--help");
        }
        return true;
    }

    private static bool IsPastSubcommand(Reading reading) =>
        reading.OperandWords > 0 && !reading.Scope.Command.HasLeadingOperands;

    private static bool HasRoom(Reading reading)
    {
        var room = 0L;
        foreach (var operand in reading.Scope.Command.Slots.Operands)
            room += operand.Slot.MostWords;
        return reading.OperandWords < room;
    }

    /// <summary>Assigns the operand words read so far to the current command, before a subcommand is entered.</summary>
    private static void SettleOperands(Reading reading)
    {
        if (!reading.Scope.Command.HasLeadingOperands)
            return;
        OperandAssigner.Assign(reading.Matches, reading.Scope, reading.Findings);
        reading.OperandWords = 0;
    }

    private static bool ReadStranger(Reading reading, string word)
    {
        if (reading.IsAtAmbiguousWord)
        {
            reading.Findings.NoteIncomplete();
            return true;
        }
        if (reading.Scope.Command.Default?.Freeze() is { } next && TakesWords(next))
        {
            Enter(reading, next);
            return TryRead(reading, word);
        }
        if (reading.Scope.Syntax.keepUnknown)
            return false;
        RefuseUnknown(reading, word);
        return true;
    }

    private static bool TakesWords(CommandModel command) =>
        command.Slots.TakesOperands || command.Subcommands is not null || command.Syntax.keepUnknown;

    private static void ReadHelpTopic(Reading reading)
    {
        while (reading.Scope.Command.Subcommands is not null && ValueReader.TakeUnlessOption(reading) is { } topic)
        {
            if (reading.Scope.Command.SubcommandNamed(topic) is { } subcommand)
            {
                reading.Scope = subcommand.Freeze().Scope;
            }
            else if (topic != "help")
            {
                if (!TryEnterExternal(reading, topic, wantsHelp: true))
                    RefuseUnknown(reading, topic);
                return;
            }
        }
        reading.Request ??= new Request(null);
    }

    private static void RefuseUnknown(Reading reading, string word)
    {
        var subcommands = reading.Scope.Command.Subcommands!;
        var names = subcommands.VisibleNames();
        names.AddRange(subcommands.External?.Names(reading.Scope.Command) ?? []);
        subcommands.ForEachExtra((name, _) => names.Add(name));
        var nearest = Spelling.Nearest(word, names);
        var hint = nearest is null ? Errors.ExpectedCommands(subcommands) : Phrases.DidYouMean(nearest);
        // A typo of a declared name is not a secret.
        var isHidden = reading.MustRedact && Spelling.Nearest(word, names, orSameStart: false) is null;
        var summary = isHidden ? Messages.UnknownCommandUnshown : Messages.UnknownCommand.With(Phrases.Clip(word));
        reading.Findings.Add(ErrorKind.UnknownCommand, summary, hint, reading.Line.Here.MarkEnd(word));
        reading.Findings.NoteLost();
    }
}
