using Optline.Definition;
using Optline.Parsing;
using Optline.Sources;
using Optline.Text;

namespace Optline.Extending;

/// <summary>The value that an option would get, as text, and where that comes from.</summary>
public sealed class OptionValue
{
    private OptionValue(Slot slot, object? value, Source source)
    {
        (Option, Source) = (new CommandParameter(slot), source);
        var items = slot.IsArray && value is Array many ? many.Cast<object?>() : [value];
        Texts = [.. items.OfType<object>().Select(item => slot.Parser?.ItemParser.Write(item) ?? Invariant.Text(item))];
    }

    /// <summary>The option.</summary>
    public CommandParameter Option { get; }

    /// <summary>The value as a user would type it, with one text for each item of a list. It shows a secret.</summary>
    public IReadOnlyList<string> Texts { get; }

    /// <summary>Where it comes from.</summary>
    public Source Source { get; }

    /// <summary>
    /// Reads the sources of <paramref name="command"/> as completion does, so that nothing is checked, run or opened.
    /// </summary>
    internal static List<OptionValue> For(CommandModel command, ValueTable line)
    {
        var findings = new Findings(isTrial: true);
        var carried = new KeyedValues(command, findings).Carry(line);
        var values = ParseSession.FillGaps(carried, findings, files: null);
        return command.Chain
            .FindAll(slot => slot.IsOption && (values.Has(slot) || DefaultOf(slot) is not null))
            .ConvertAll(slot =>
                new OptionValue(
                    slot, values.Has(slot) ? values.ValueOf(slot) : DefaultOf(slot), values.SourceOf(slot)));
    }

    private static object? DefaultOf(Slot slot) =>
        slot.Parameter.defaultValue ?? slot.Parameter.initializer?.Invoke()
            ?? (slot.IsFlag && slot.Parameter.computeDefault is null ? Results.Defaults.Plain(slot) : null);
}
