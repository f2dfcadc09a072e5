using Optline.Definition;

namespace Optline.Completion;

/// <summary>Offers the values of one parameter: its callback's, or else its choices, and any paths.</summary>
internal static class ValueCandidates
{
    public static void Add(Offer offer, TypedLine line, Slot slot)
    {
        if (slot.IsSecret || slot.IsFlag)
            return;
        var earlier = offer.IsEmpty ? SkipEarlierItems(offer, slot.Parser!.Separator) : [];
        var hasFunction = slot.Parameter is { Complete: not null } or { asyncCompletion: not null };
        var values = (hasFunction ? FromProgram(slot.Parameter, line, offer.Typed) : null) ?? ChoicesOf(slot);
        foreach (var value in Fitting(offer.Typed, values))
        {
            var parts = value.Split('\t', 2);
            if (Array.IndexOf(earlier, parts[0]) < 0)
                offer.AddValue(parts[0], parts is [_, var description] ? description : "");
        }
        if (!hasFunction && PathGuess.For(slot) is { } paths)
            offer.AddPaths(paths);
    }

    private static List<string>? FromProgram(Parameter parameter, TypedLine line, string typed)
    {
        var result = new ParseResult(line.SoFar);
        try
        {
            var values = parameter.Complete?.Invoke(result, typed) is { } given ? new List<string>(given) : null;
            if (parameter.asyncCompletion is Feature.AsyncCompletion)
                (values ??= []).AddRange(AsyncCandidates.Of(parameter, result, typed));
            return values;
        }
        finally
        {
            result.run?.Services?.Release();
        }
    }

    private static string[] SkipEarlierItems(Offer offer, char? separator)
    {
        var items = separator is null ? [offer.Typed] : offer.Typed.Split(separator.Value);
        offer.Skip(offer.Typed.Length - items[^1].Length);
        return items[..^1];
    }

    private static List<string> ChoicesOf(Slot slot) =>
        slot.Parser!.Choices.Count == 0 && slot.ItemType == typeof(bool)
            ? ["true", "false"]
            : new List<string>(slot.Parser.Choices).ConvertAll(choice => choice + "\t" + slot.Parser.MeaningOf(choice));

    /// <summary>
    /// The values that start with the typed text; if there are none, those that do when case is ignored.
    /// </summary>
    private static List<string> Fitting(string typed, IEnumerable<string> values)
    {
        var all = new List<string>(values).FindAll(value => value is not null);
        var exactly = all.FindAll(value => value.StartsWith(typed, StringComparison.Ordinal));
        bool FitsInAnyCase(string value) => value.StartsWith(typed, StringComparison.OrdinalIgnoreCase);
        return exactly.Count > 0 ? exactly : all.FindAll(FitsInAnyCase);
    }
}
