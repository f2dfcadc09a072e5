using Optline.Definition;

namespace Optline.Parsing;

/// <summary>
/// Decides whether errors may echo the line in a program that has a secret. They may if every word surely went to the
/// intended parameter, since the secrets are then known and can be masked.
/// </summary>
internal static class Disclosure
{
    /// <summary>The words with each secret masked; null if a secret may be among the others.</summary>
    public static string[]? MaskedLine(ValueTable values, MatchList matches, ParseError[] errors)
    {
        if (!Array.TrueForAll(errors, error => IsOfKnownWord(error, values)) || HasLooseSecretOperand(values, matches))
            return null;
        var words = (string[])values.Args.Clone();
        for (var at = 0; at < matches.Count; at++)
        {
            var match = matches.Items[at];
            if (match.Name is not { Slot.IsSecret: true } && MayBeSecret(matches, at, values.Command, errors))
                return null;
            if (match is { Name.Slot.IsSecret: true, Text: { } text, TextPlace.Source: { Name: null, Word: { } word } })
            {
                words[word] = words[word].EndsWith(text, StringComparison.Ordinal)
                    ? words[word][..^text.Length] + Secrets.Mask
                    : Secrets.Mask;
            }
        }
        return words;
    }

    private static bool IsOfKnownWord(ParseError error, ValueTable values) => error.Kind switch
    {
        ErrorKind.AmbiguousValue or ErrorKind.RepeatedOption or ErrorKind.Usage => true,
        // A flag takes no value, so any value that it gets is a stray word.
        ErrorKind.InvalidValue => !values.Command.Chain.Exists(slot => slot.IsFlag && slot.Key == error.Key),
        // A secret that a rule finds missing may have been typed without its option name.
        ErrorKind.BrokenRule => values.Command.Chain.TrueForAll(slot => !slot.IsSecret || values.Has(slot)),
        _ => false,
    };

    /// <summary>
    /// Whether a word too many or too few could have moved a secret operand's word to another parameter.
    /// </summary>
    private static bool HasLooseSecretOperand(ValueTable values, MatchList matches)
    {
        static bool IsSecretOperand(Slot slot) => slot is { IsSecret: true, Spec.IsOperand: true };
        bool IsLoose(Slot slot) =>
            slot.Spec.IsOperand && (!slot.IsRequired || slot.Spec.IsVariadic || !values.Has(slot));
        var chain = values.Command.Chain;
        return (chain.Exists(IsSecretOperand) && chain.Exists(IsLoose))
            || (values.Command.Secrets.Slots.Exists(IsSecretOperand) && HasGreedyOption(matches));
    }

    /// <summary>
    /// Whether the line has a variadic option or an optional value, either of which may take an operand's word.
    /// </summary>
    private static bool HasGreedyOption(MatchList matches)
    {
        for (var at = 0; at < matches.Count; at++)
        {
            var spec = matches.Items[at].Name?.Slot.Spec;
            if (spec is { IsOperand: false } and ({ IsVariadic: true } or { Mode: ValueMode.Placed }))
                return true;
        }
        return false;
    }

    private static bool MayBeSecret(MatchList matches, int at, CommandModel command, ParseError[] errors)
    {
        var match = matches.Items[at];
        if (match.Name is null)
            return match.Role != Role.Dashes;
        if (command.Secrets.HasTwinOf(match.Name))
            return true;
        if (match.Text is not { Length: > 0 } text)
            return false;
        // A secret option may have been read as a value, as in "-o --password x" or "-opx".
        var isInCluster = match.Role == Role.Option && match.Place.IsLetter && !match.TextPlace.Follows(match.Place);
        var name = (isInCluster ? "-" + text[0].ToString() : text).Split(['=', ':'])[0];
        if (command.Secrets.CouldBeNamedBy(name))
            return true;
        return match.Name.Slot.Spec.IsOperand && at > 0 && MayBeRestOf(matches.Items[at - 1], match, errors);
    }

    /// <summary>
    /// Whether an operand may belong to the secret option before it: as the value, if that option took none or took
    /// another option, or as a further word of a secret that needed quotes.
    /// </summary>
    private static bool MayBeRestOf(Match before, Match operand, ParseError[] errors) =>
        before.Name?.Slot is { IsSecret: true } secret
        && (before.Text is null or "" or ['-', ..] || secret.Spec.IsVariadic
            || Array.Exists(errors, error => error.Source?.Word == operand.TextPlace.Source.Word));
}
