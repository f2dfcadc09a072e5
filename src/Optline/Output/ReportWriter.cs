using Optline.Definition;
using Optline.Results;
using Optline.Text;

namespace Optline.Output;

/// <summary>The table of <see cref="ParseResult.Report"/>.</summary>
internal static class ReportWriter
{
    // One long value should not push every source off the screen.
    private const int WidestColumn = 40;

    public static string Write(ParseResult result)
    {
        using var wordingScope = Wording.Use(result.Chosen.Wording);
        var slots = result.Chosen.Chain.FindAll(slot => slot.AppliesTo(result.Chosen));
        var names = slots.ConvertAll(slot => Printable.Escape(slot.Spec.Name));
        var values = slots.ConvertAll(slot => Printable.Escape(ValueOf(result, slot)));
        var (nameWidth, valueWidth) = (Widest(names), Widest(values));

        var page = new Page();
        for (var i = 0; i < slots.Count; i++)
        {
            page.Add(names[i]).Pad(Math.Max(nameWidth - DisplayWidth.Of(names[i]), 0) + 2);
            page.Add(values[i]).Pad(Math.Max(valueWidth - DisplayWidth.Of(values[i]), 0) + 2);
            var origin = slots[i].Parameter.isConstant
                ? Messages.Constant.Said()
                : result.values.SourceOf(slots[i]).ToString();
            page.Add(origin).EndLine();
        }
        return page.Plain;
    }

    private static string ValueOf(ParseResult result, Slot slot) => result.ValueOf(slot) switch
    {
        null or Array { Length: 0 } => (result.values.Has(slot) ? Messages.NoValue : Messages.NotSet).Said(),
        var value => ValueText.Of(slot, value),
    };

    private static int Widest(List<string> texts)
    {
        var widest = 0;
        foreach (var text in texts)
            widest = Math.Max(widest, Math.Min(DisplayWidth.Of(text), WidestColumn));
        return widest;
    }
}
