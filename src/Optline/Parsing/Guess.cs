using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>The option that an unknown name probably meant, and the hint that suggests it.</summary>
internal sealed class Guess(OptionName name, Message hint)
{
    public readonly OptionName Name = name;
    public readonly Message Hint = hint;

    /// <summary>Looks for the same name in another command, then a similar name here, then one in a parent.</summary>
    public static Guess? For(Reading reading, string typed)
    {
        var (scope, command) = (reading.Scope, reading.Scope.Command);
        var ahead = reading.Findings.IsTrial ? null : InSubcommandAhead(command, typed, reading.Line);
        if ((ahead ?? InParent(command, typed) ?? InSubcommand(command, typed)) is { } misplaced)
            return misplaced;
        if (scope.Nearest(typed) is { } near)
            return new Guess(near, Phrases.DidYouMean(near.Text));
        var above = scope.OpenDepth > 0 ? Scope.OffLine(command.Parent!).Nearest(typed) : null;
        return above is null ? null : Earlier(command, above);
    }

    private static Guess? InParent(CommandModel command, string typed)
    {
        foreach (var parent in command.Parent?.Path() ?? [])
        {
            if (parent.Slots.ByName.GetValueOrDefault(typed) is { IsVisible: true } name)
                return Earlier(command, name);
        }
        return null;
    }

    /// <summary>Looks in the subcommands, at any depth, that the rest of the line names.</summary>
    private static Guess? InSubcommandAhead(CommandModel command, string typed, Line line)
    {
        foreach (var word in command.Subcommands is null ? [] : line.Upcoming())
        {
            if (word == "--")
                break;
            if (command.SubcommandNamed(word) is not { } next)
                continue;
            command = next.Freeze();
            if (command.Slots.ByName.GetValueOrDefault(typed) is { Slot.IsVisible: true } name)
                return new Guess(name, Messages.BelongsAfter.With(command.ShownName));
        }
        return null;
    }

    // This does not run the deferred definition of a subcommand that the line does not name.
    private static Guess? InSubcommand(CommandModel command, string typed)
    {
        foreach (var subcommand in command.Subcommands?.Visible ?? [])
        {
            if (subcommand.FindDefined(typed, command) is { IsVisible: true } name)
                return new Guess(name, Messages.BelongsAfter.With(subcommand.ShownName));
        }
        return null;
    }

    private static Guess Earlier(CommandModel command, OptionName name) =>
        new(name, Messages.BelongsBefore.With(command.StepBelow(name.Slot.Owner).ShownName));
}
