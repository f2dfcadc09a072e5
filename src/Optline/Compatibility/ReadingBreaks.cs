using Optline.Definition;
using Optline.Output.Reference;
using Optline.Results;

namespace Optline.Compatibility;

/// <summary>
/// Finds how a parameter that is still there reads its words in another way. Only the documents of Optline 1.2 and
/// later have these facts.
/// </summary>
/// <param name="breaks">Collects the changes.</param>
/// <param name="was">The option or operand in the earlier release.</param>
/// <param name="slot">The parameter as it is now.</param>
/// <param name="label">How a sentence names it.</param>
internal sealed class ReadingBreaks(Breaks breaks, BaselineNode was, Slot slot, string label)
{
    private readonly Parameter parameter = slot.Parameter;

    public void Compare(bool isValueReported)
    {
        CompareEffect();
        CompareCount();
        CompareImplied();
        CompareKeys();
        CompareSources();
        if (!isValueReported && ChangeOfValue() is { } change)
            breaks.Add($"{label} {change}");
    }

    private void CompareEffect()
    {
        Switch(was.IsNoted("answers"), parameter.answer is not null, "answers in place of the command");
        Switch(was.IsNoted("endsParsing"), parameter.settings.EndsParsing, "leaves the words after it unread");
        Switch(was.IsNoted("namesOptionsFile"), slot.NamesOptionsFile, "names an options file");
        if (was.IsNoted("namesOptionsFile")
            && slot.NamesOptionsFile
            && was.Note("namesJsonFile") != Externals.JsonPartOf(slot))
        {
            breaks.Add($"{label} now names a file of another format, or another section of it");
        }
    }

    private void Switch(bool before, bool now, string what)
    {
        if (before != now)
            breaks.Add($"{label} {(now ? "now" : "no longer")} {what}");
    }

    private void CompareCount()
    {
        var limits = was.NotedObject("totalValues");
        var (fewest, most) = (Math.Max(limits?.Number("minimum") ?? 1, 1), limits?.Number("maximum") ?? int.MaxValue);
        if (parameter.arity is { } now && (now.Min > fewest || now.Max < most))
            breaks.Add($"{label} now takes {now} in all");
        if (was.IsNoted("refusesRepeat"))
            return;
        if (parameter.settings.Repeat == Repeat.Refuse)
            breaks.Add($"{label} can no longer be given twice");
        else if (slot.IsOption && slot.Accumulates && !was.IsNoted("repeatable"))
            breaks.Add($"{label} now adds up when it is repeated, where the last one used to count");
    }

    private void CompareImplied()
    {
        var implied = parameter.implied is not null ? ValueText.Of(slot, parameter.implied) : null;
        var couldStandAlone = slot.IsOption && was.Arguments is [var value, ..] && !value.Is("required");
        // A secret's value is masked, so only whether it has one can be compared.
        var isMasked = (slot.IsSecret || was.IsNoted("secret"))
            && implied is not null
            && was.Note("implied") is not null;
        if (couldStandAlone && slot.Spec.HasOptionalValue && implied != was.Note("implied") && !isMasked)
            breaks.Add($"{label} alone gave {was.Note("implied") ?? "nothing"}, and now gives {implied ?? "nothing"}");
    }

    private void CompareSources()
    {
        var hadVariable = was.Note("variable") is not null
            || breaks.Path.Exists(command => command.Was.Notes("optionsVariables").Count > 0);
        var hadStore = breaks.HadFiles || was.Notes("configurationKeys").Count > 0;
        if (hadVariable || hadStore)
            Switch(was.IsNoted("joinsSources"), slot.Settings.JoinSources, "joins the lists of its sources");
        var before = Enum.TryParse(was.Note("sources"), out OptionSources noted) ? noted : OptionSources.Any;
        var now = slot.Settings.Sources;
        if (now > before && (hadStore || (hadVariable && now == OptionSources.CommandLine)))
            breaks.Add($"{label} can now come from fewer sources: {now}");
    }

    private void CompareKeys()
    {
        foreach (var key in was.Notes("configurationKeys")
            .Except(Externals.ConfigurationKeys(slot), StringComparer.OrdinalIgnoreCase))
        {
            breaks.Add($"the configuration key '{key}' of {label} is gone");
        }
        var hadFiles = breaks.Path.Exists(
            command => command.Was.Notes("optionsFiles").Count + command.Was.Notes("jsonFiles").Count > 0);
        if (hadFiles && was.Note("key") is { } old && old != slot.Key && breaks.Command.Scope.Find("--" + old) is null)
            breaks.Add($"an options file can no longer give {label} as '{old}'");
    }

    private string? ChangeOfValue()
    {
        if (slot.Parser is null || (slot.IsOption && was.Arguments.Count == 0))
            return null;
        if (was.Note("listSeparator") != slot.Parser.Separator?.ToString())
            return "now splits its value in another way";
        // A string parameter leaves the parsing to the handler, so samples are not compared.
        var samples = slot.ItemType == typeof(string) ? null : was.NotedObject("reads");
        if (samples?.MemberNames.Find(text => ValueFacts.Sample(slot, text) != samples.Text(text)) is { } probe)
        {
            return $"read '{probe}' as {samples.Text(probe)}, " +
                $"and now {(ValueFacts.Sample(slot, probe) is { } now ? "reads " + now : "refuses it")}";
        }
        var (before, steps) = (was.Note("parser") ?? "", ValueFacts.Steps(slot.Parser));
        return before == steps ? null : "has another parser, which may read some values in another way";
    }
}
