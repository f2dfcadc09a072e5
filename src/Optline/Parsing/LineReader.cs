using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Walks a line, and classifies each word as an option, a subcommand or an operand.</summary>
internal static class LineReader
{
    public static ParsedLine Read(CommandModel command, Line line, Findings findings)
    {
        var reading = new Reading(command.Scope, line, MatchList.Rent(line.Length), findings);
        while ((reading.OptionsEnded ? line.TakeAsWritten() : line.TakeArgument()) is { } word)
            ReadWord(reading, word);
        if (line.At == reading.CommandWord && reading.Scope.Command.HelpWhenEmpty)
            reading.Request ??= new Request(null) { IsForEmptyLine = true };
        if (command.UsesSubcommands is Feature.Subcommands
            && reading is { Request: null, Scope.Command.Default: not null })
        {
            Subcommands.EnterDefaults(reading);
        }
        return new ParsedLine(command, reading);
    }

    /// <summary>
    /// Adds to <paramref name="matches"/> the words of a variable or of a line of a file, which may only be options.
    /// </summary>
    public static void ReadOptions(Scope scope, Line line, MatchList matches, Findings findings)
    {
        var reading = new Reading(scope, line, matches, findings);
        while (line.Take() is { } word)
        {
            if (word != "--" && scope.LooksLikeOption(word))
                OptionReader.Read(reading, word);
            else if (!reading.IsAtAmbiguousWord)
                Errors.UnexpectedOperand(findings, scope.Command, word, line.Here, Messages.OnlyOptions);
        }
    }

    private static void ReadWord(Reading reading, string word)
    {
        if (reading.ParsingEnded)
        {
            reading.AddWord(Role.Rest, word);
            return;
        }
        if (word == "--" && !reading.IsPastDashes && (!reading.OptionsEnded || HasTrailing(reading)))
        {
            reading.OptionsEnded = reading.IsPastDashes = true;
            if (reading.Scope.Syntax.keepDashes && !HasTrailing(reading))
                reading.AddWord(Role.Dashes, word);
            return;
        }
        if (!reading.OptionsEnded && reading.Scope.LooksLikeOption(word))
        {
            OptionReader.Read(reading, word);
            reading.OptionsEnded = reading.ParsingEnded;
            return;
        }
        var mayHavePastedDash = word.Length > 0 && word[0] >= OptionMistakes.FirstTypographicDash;
        if (mayHavePastedDash && !reading.OptionsEnded && OptionMistakes.IsPastedOption(reading, word))
            return;
        var mayBeSlashName = word is ['/', _, ..] && !reading.OptionsEnded && reading.Scope.MayHaveSlashName();
        if (mayBeSlashName && SlashMistakes.IsMistypedName(reading, word))
            return;
        if (reading.Scope.Command.UsesSubcommands is not Feature.Subcommands || !IsAboutSubcommand(reading, word))
            ReadOperand(reading, word);
    }

    private static bool HasTrailing(Reading reading) => reading.Scope.Command.Slots.Trailing is not null;

    private static bool IsAboutSubcommand(Reading reading, string word)
    {
        if (reading.Scope.Command.Subcommands is not null && Subcommands.TryRead(reading, word))
            return true;
        var isHelpTopic = reading.Request is { Name: null };
        if (isHelpTopic)
            Subcommands.RefuseHelpTopic(reading, word);
        return isHelpTopic;
    }

    private static void ReadOperand(Reading reading, string word)
    {
        var isFirstOfDefault = reading.Scope.OpenDepth < reading.Scope.Command.Depth && reading.OperandWords == 0;
        if (isFirstOfDefault && !reading.OptionsEnded && reading.Scope.Command.UsesSubcommands is Feature.Subcommands
            && Misreadings.RefusesCommandAsArgument(reading, word))
        {
            return;
        }
        var role = reading.IsAtAmbiguousWord ? Role.AmbiguousOperand : Role.Operand;
        reading.AddWord(reading.IsPastDashes && HasTrailing(reading) ? Role.Trailing : role, word);
        reading.OperandWords += reading.IsAtAmbiguousWord && reading.Scope.Command.HasLeadingOperands ? 0 : 1;
        var (syntax, command) = (reading.Scope.Syntax, reading.Scope.Command);
        if (syntax.stopAtOperand
            || (syntax.obeysPosixlyCorrect && command.Host.GetVariable("POSIXLY_CORRECT") is not null))
        {
            reading.OptionsEnded = true;
        }
    }
}
