using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;

namespace Optline.Completion;

/// <summary>Works out the candidates at the cursor: an option's value, a name, a subcommand or an operand.</summary>
internal static class Completer
{
    public static Offer Complete(TypedLine line)
    {
        var offer = new Offer(line.Word);
        if (line.Word is ['@', ..] and not ['@', '@', ..] && ExpandsFiles(line))
            return offer.Skip(1).AddPaths(PathFilter.Any);

        var probe = line.Word + TypedLine.Probe;
        var option = OptionThatTook(line.Try(probe).Line, out var value);
        var isNextWord = option is not null && value.Length == line.Word.Length;
        var isName = !isNextWord && !line.Start.OptionsEnded && line.Start.Scope.LooksLikeOption(probe);
        var mayBeSlashName = !isNextWord && !line.Start.OptionsEnded && line.Word is ['/', ..];
        if (isName || mayBeSlashName)
            NameCandidates.Add(offer, line);
        if (option is not null && offer.IsEmpty)
            ValueCandidates.Add(offer.Skip(line.Word.Length - value.Length), line, option);
        else if (!isName)
            AddPositionals(offer, line);
        return offer;
    }

    private static void AddPositionals(Offer offer, TypedLine line)
    {
        if (line.Start.Scope.Command.Entry.IsExternal)
            offer.AddPaths(PathFilter.Any);
        var takesSubcommand =
            line.Start.Scope.Command.UsesSubcommands is Feature.Subcommands && SubcommandCandidates.Add(offer, line);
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
    private static Slot? OptionThatTook(ParsedLine probed, out string value)
    {
        var (name, text) = probed.Request is { Text: [.., '\0'] } request
            ? (request.Name, request.Text)
            : (probed.LastMatch?.Name, probed.LastMatch?.Text);
        var took = name is not null && text is [.., '\0'];
        value = took ? text![..^1] : "";
        return took ? name!.Slot : null;
    }

    private static bool ExpandsFiles(TypedLine line) => line.Try("@@" + TypedLine.Probe).UnescapedLastWord;
}
