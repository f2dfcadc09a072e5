using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;

namespace Optline.Completion;

/// <summary>Works out what may stand at the cursor: an option's value, a name, a subcommand or an operand.</summary>
internal static class Completer
{
    public static Offer Complete(TypedLine line)
    {
        var offer = new Offer(line.Word);
        if (line.Word is ['@', ..] and not ['@', '@', ..] && ExpandsFiles(line))
            return offer.Skip(1).AddPaths(new PathFilter(FoldersOnly: false, []));

        var probed = line.ReadWith(line.Word + TypedLine.Probe);
        var option = OptionThatTook(probed, out var value);
        var isNextWord = option is not null && value.Length == line.Word.Length;
        var isName = !isNextWord && !line.Start.OptionsEnded && line.Start.Scope.LooksLikeOption(line.Word + TypedLine.Probe);
        if (isName)
            NameCandidates.Add(offer, line);
        if (option is not null && offer.IsEmpty)
            ValueCandidates.Add(offer.Skip(line.Word.Length - value.Length), line, option);
        else if (!isName)
            AddPositionals(offer, line);
        return offer;
    }

    private static void AddPositionals(Offer offer, TypedLine line)
    {
        var takesSubcommand = SubcommandCandidates.Add(offer, line);
        var operands = OperandTurn.Find(line);
        foreach (var operand in operands)
        {
            if (operand.IsVisible && !Exclusions.IsRuledOut(line, operand))
                ValueCandidates.Add(offer, line, operand);
        }
        if (!takesSubcommand && operands.Count == 0 && !line.Start.OptionsEnded)
            NameCandidates.Add(offer, line);
    }

    /// <summary>The option whose value ends in the probe, and that value without it.</summary>
    private static Slot? OptionThatTook(Reading probed, out string value)
    {
        var (name, text) = probed.Request is { Text: [.., '\0'] } request ? (request.Name, request.Text)
            : probed.Count > 0 ? (probed.Matches[probed.Count - 1].Name, probed.Matches[probed.Count - 1].Value as string)
            : (null, null);
        var took = name is not null && text is [.., '\0'];
        value = took ? text![..^1] : "";
        return took ? name!.Slot : null;
    }

    // Where a response file may stand, the parser drops one "@" of two.
    private static bool ExpandsFiles(TypedLine line) => line.ReadWith("@@" + TypedLine.Probe).Line is var read && read.Words[read.At] == "@" + TypedLine.Probe;
}
