using System.Text.RegularExpressions;

namespace Optline.Generator.Diagnostics;

/// <summary>The diagnostics about a spec or a name that every way of defining a command shares.</summary>
internal static class SpecAdvice
{
    private const string Ellipsis = "...";

    /// <summary>
    /// Matches Ruby's <c>-oFILE</c>. A single capital is more likely part of a name, as in <c>-vV</c>.
    /// </summary>
    private static readonly Regex Glued = new(@"(?<=^|[\s,|])(-[a-z])([A-Z][A-Z_]{2,})(?=$|[\s,|])");

    /// <summary>Matches a prototype of Mono.Options in capitals, such as <c>D=</c>, which is a valid operand.</summary>
    private static readonly Regex CapitalPrototype = new(@"^[A-Z][A-Z|]*([=:]|=\{\})$");

    private static readonly Regex Range = new(@"^(?:\w+\s*[:=]\s*)?(-?[0-9]+)\s*(?:-|–|\.\.\.?|to)\s*(-?[0-9]+)$");

    public static Fault OnMisfit(SpecSite site, Spec spec, string misfit)
    {
        if (OnGluedPlaceholder(site, spec).FirstOrDefault() is { } glued)
            return glued with { Problem = Problems.SpecMisfit };
        var fault = site.Fault(Problems.SpecMisfit, spec, misfit);
        return spec.Value is null && !IsCounted(spec) ? OfferPlaceholder(fault, site, spec) : fault;
    }

    /// <param name="site">Where the spec is written.</param>
    /// <param name="spec">A spec that fits its type.</param>
    /// <param name="item">The type of one value.</param>
    /// <param name="takesOneItem">Whether the type holds many values, of which one word gives one.</param>
    public static IEnumerable<Fault> OnWordCount(SpecSite site, Spec spec, ITypeSymbol item, bool takesOneItem)
    {
        var repeated = site.Rewrite(
            spec, spec.IsOptional ? spec.Text.Insert(spec.Text.Length - 1, Ellipsis) : spec.Text + Ellipsis);
        if (spec.Value is null && item.SpecialType == SpecialType.System_Int32 && !IsCounted(spec))
        {
            var message = $"without a placeholder, an int counts how often the option is given, so '{spec.Name} 5' " +
                $"gives 1; write '{WithPlaceholder(spec)}' to take a number, or '{spec.Text}{Ellipsis}' to count";
            var fault = OfferPlaceholder(site.Fault(Problems.WordCount, spec, message), site, spec);
            yield return fault.Offering("Count how often it is given", repeated);
        }
        else if (takesOneItem && spec is { IsOperand: true, TakesManyWords: false, Value.IsCommaList: false })
        {
            const string Message = "it takes one word, though its type holds many; add '...', or use a single value";
            yield return site.Fault(Problems.WordCount, spec, Message).Offering("Take any number of words", repeated);
        }
    }

    /// <summary>Warns of a spec that is written for another parser, and means something else here.</summary>
    public static IEnumerable<Fault> OnForeignForm(SpecSite site, Spec spec) =>
        OnGluedPlaceholder(site, spec).Concat(OnPrototype(site, spec));

    private static IEnumerable<Fault> OnPrototype(SpecSite site, Spec spec)
    {
        if (!CapitalPrototype.IsMatch(spec.Text) || Prototype.AsSpec(spec.Text) is not { } option)
            yield break;
        yield return site.Fault(Problems.Habit, spec, $"this is an operand; for an option, write '{option}'")
            .Offering($"Write '{option}'", site.Rewrite(spec, option));
    }

    private static IEnumerable<Fault> OnGluedPlaceholder(SpecSite site, Spec spec)
    {
        if (Glued.Match(spec.Text) is not { Success: true } glued
            || (spec.Value?.Name ?? glued.Groups[2].Value) != glued.Groups[2].Value)
        {
            yield break;
        }
        var parted = Glued.Replace(spec.Text, "$1 $2");
        yield return site.Fault(Problems.Habit, spec, $"this is one long name; to take a value, write '{parted}'")
            .Offering($"Write '{parted}'", site.Rewrite(spec, parted));
    }

    /// <summary>
    /// Warns of a number's placeholder such as <c>&lt;1-16></c>. For text, such as a range of pages, it may be an
    /// example.
    /// </summary>
    /// <param name="site">Where the spec is written.</param>
    /// <param name="spec">A spec whose value nothing else checks.</param>
    /// <param name="item">The type of one value; null where the spec decides that.</param>
    public static IEnumerable<Fault> OnRangeAsName(SpecSite site, Spec spec, ITypeSymbol? item)
    {
        var isNumber = item is null or { SpecialType: >= SpecialType.System_SByte and <= SpecialType.System_Double };
        if (!isNumber
            || spec.Value is not { HasRange: false } value
            || Range.Match(value.Name) is not { Success: true } found)
        {
            yield break;
        }
        var (min, max) = (found.Groups[1].Value, found.Groups[2].Value);
        var (range, isInt) = ($"<n:{min}..{max}>", item is null or { SpecialType: SpecialType.System_Int32 });
        var remedy = isInt ? $"write '{range}'" : $"write '{range}' on an int, or add [Range] or InRange({min}, {max})";
        var ranged = spec.Text.Replace(value.Type is null ? value.Shown : $"<{value.Name}{value.TypeText}>", range);
        yield return site.Fault(
            Problems.OnlyText, spec, $"'{value.Name}' is only a name, so any number is accepted; {remedy}")
            .Offering(
                $"Write '{range}'",
                isInt && ranged != spec.Text && ranged.AsSpec() is not null ? site.Rewrite(spec, ranged) : null);
    }

    public static IEnumerable<Fault> OnCommandName(string? name, Location? location)
    {
        if (name?.Split('|', ',') is not [var first, var second, ..])
            yield break;
        var message = $"'{name}' is one name; call the command \"{first}\", and set Aliases = [\"{second.Trim()}\"]";
        yield return new Fault(Problems.Habit, location, message);
    }

    private static bool IsCounted(Spec spec) => spec.Text.Contains(Ellipsis);

    private static string WithPlaceholder(Spec spec) => $"{spec.Text} <{spec.FullKey ?? spec.Key}>";

    private static Fault OfferPlaceholder(Fault fault, SpecSite site, Spec spec) =>
        fault.Offering("Take a value", site.Rewrite(spec, WithPlaceholder(spec)));
}
