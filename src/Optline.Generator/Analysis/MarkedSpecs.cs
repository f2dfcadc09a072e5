using Optline.Generator.Diagnostics;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>
/// Warns of specs in attributes that compile but mislead. The generator reads them too, but <c>dotnet format</c> can
/// fix only what an analyzer reports.
/// </summary>
internal static class MarkedSpecs
{
    /// <summary>Checks a symbol, and its members or parameters.</summary>
    public static IEnumerable<Fault> Check(ISymbol symbol, ProjectFacts project)
    {
        IEnumerable<ISymbol> parts = symbol switch
        {
            INamedTypeSymbol type => type.GetMembers().Where(member => member is not ITypeSymbol),
            IMethodSymbol method => method.Parameters,
            _ => [],
        };
        return symbol.GetAttributes().SelectMany(attribute => Check(symbol, attribute, project))
            .Concat(parts.SelectMany(part => Check(part, project)));
    }

    private static IEnumerable<Fault> Check(ISymbol symbol, AttributeData attribute, ProjectFacts project)
    {
        if (attribute.Is(Known.Command))
            return SpecAdvice.OnCommandName(attribute.Text("Name"), attribute.Location("Name"));
        if (!Candidate.IsMark(attribute) || symbol.ValueType()?.IsOptionSet() != false)
            return [];
        var tags = HelpTags.Check(symbol, attribute, project);
        return attribute.Text("Spec").AsSpec() is { } spec
            ? tags.Concat(Check(symbol, attribute, spec, project))
            : tags;
    }

    private static IEnumerable<Fault> Check(ISymbol symbol, AttributeData attribute, Spec spec, ProjectFacts project)
    {
        var site = SpecSite.Of(attribute);
        var shape = symbol.ValueType() is { } type && attribute.Setting("Parser") is null ? ValueShape.Of(type) : null;
        // A collection gets a placeholder automatically, and so is never a counter.
        var counts = shape is null || (shape.IsMany && !spec.IsOperand)
            ? []
            : SpecAdvice.OnWordCount(site, spec, shape.Item, shape.IsMany);
        var ofFlag = SyntaxNeeds.OfFlag(symbol, attribute, spec, project);
        var isChecked = shape is null || symbol.Attribute(Known.Annotations + ".RangeAttribute") is not null;
        var ofRange = isChecked ? [] : SpecAdvice.OnRangeAsName(site, spec, shape!.Item);
        return [.. Alias(attribute), .. counts, .. ofFlag, .. ofRange, .. SpecAdvice.OnForeignForm(site, spec)];
    }

    private static Fault[] Alias(AttributeData attribute)
    {
        var (spec, description) = (attribute.Expression("Spec"), attribute.Expression("Description"));
        var fault = Descriptions.Check(attribute.Text("Spec"), attribute.Text("Description"), spec, description);
        return fault is null ? [] : [fault];
    }
}
