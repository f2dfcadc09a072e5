using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Warns of valid lines that probably do not say what was meant.</summary>
internal static class Misreadings
{
    /// <summary>
    /// Warns of "-v list", where the option has chosen the default command, so "list" is read as its operand.
    /// </summary>
    /// <returns>True if that command takes no operand, so that the word was reported as an error.</returns>
    public static bool RefusesCommandAsArgument(Reading reading, string word)
    {
        var command = reading.Scope.Command;
        bool HasIt(CommandModel above) =>
            above.Depth >= reading.Scope.OpenDepth && above.SubcommandNamed(word) is not null;
        if (!command.Parent!.Path().Exists(HasIt))
            return false;
        var advice = Messages.CommandAsArgument.With(word, command.AsKnown.ShownName);
        if (command.Slots.Operands.Count > 0 || OperandAssigner.KeepsSurplus(command.Syntax))
        {
            reading.Findings.Warn(advice, reading.Line.Here.Source);
            return false;
        }
        if (reading.IsAtAmbiguousWord)
            return false;
        Errors.UnexpectedOperand(reading.Findings, command, word, reading.Line.Here, advice);
        reading.Findings.NoteLost();
        return true;
    }

    /// <summary>Warns of "--force false", where the flag is on and "false" is read as a path.</summary>
    public static void WarnOfTruthAsPath(MatchList matches, int at, Findings findings)
    {
        var (operand, word) = (matches.Items[at].Name!, matches.Items[at].Text!);
        if (FlagValues.FlagBefore(matches, at) is not { } flag
            || operand.Slot.IsSecret
            || PathGuess.For(operand.Slot) is null)
        {
            return;
        }
        var host = operand.Slot.Owner.Host;
        if (!host.FileExists(word) && !host.DirectoryExists(word))
            findings.Warn(Messages.TruthAsPath.With(word, operand.Label, flag.Text), matches.Items[at].Place.Source);
    }

    public static void WarnOfList(in Match match, Findings findings)
    {
        if (match.Name!.Slot.Parser!.WarningFor(match.Text!) is { } warning)
            findings.Warn(Messages.WarningIn.With(match.Name.Label, warning), match.Place.Source);
    }

    /// <summary>
    /// Warns of "-a read -a write", which keeps the last, although a <c>[Flags]</c> enum could hold both.
    /// </summary>
    public static void WarnOfRepeatedFlags(Given[] given, int first, int end, Findings findings)
    {
        var members = new Dictionary<Slot, List<string>>();
        for (var at = first; at < end; at++)
        {
            // A handler gets each occurrence.
            if (given[at] is not { Value: Enum, Name.Slot: { IsArray: false, IsSecret: false, Handler: null } slot })
                continue;
            var named = members.GetValueOrDefault(slot) ?? (members[slot] = []);
            named.AddRange(Array.FindAll(MembersOf(given[at]), member => !named.Contains(member)));
        }
        for (var at = end - 1; at >= first; at--)
        {
            var (last, name) = (given[at], given[at].Name);
            if (!members.Remove(name.Slot, out var all) || last.Value is null || name.Slot.Parser!.Separator != ',')
                continue;
            if (all.Count > MembersOf(last).Length)
            {
                findings.Warn(
                    Messages.OnlyLastCounts.With(name.Text, name.Text + " " + string.Join(',', all)),
                    last.Place.Source);
            }
        }
    }

    /// <summary>Warns of options before an external command, which gets only the words after its name.</summary>
    public static void WarnOfOptionsNotPassedOn(ValueTable values, Findings findings)
    {
        var external = values.Command;
        if (external.Path().Exists(command => command.HandlerSetup is { Middleware.Count: > 0 }))
            return;
        for (var at = 0; at < values.FromLine; at++)
        {
            var name = values[at].Name;
            if (name.Slot.Handler is null && values.LastIndexOf(name.Slot) == at)
                findings.Warn(Messages.NotPassedOn.With(name.Text, external.ShownName), values[at].Place.Source);
        }
    }

    private static string[] MembersOf(in Given given) => given.Name.Slot.Parser!.Write(given.Value!).Split(',');
}
