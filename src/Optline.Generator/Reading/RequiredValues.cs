using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Diagnostics;

namespace Optline.Generator.Reading;

/// <summary>Checks that a member's type agrees with whether a valid line can leave it without a value.</summary>
internal static class RequiredValues
{
    public static void ReportInFunction(Scope scope, List<Entry> own) =>
        Report(scope, own, own.Find(entry => entry.Resolved.SkipsValidation));

    public static void ReportInType(Scope scope, List<Entry> own)
    {
        var below = TreeChecks.Below(scope.Type).SelectMany(type => TreeChecks.EntriesOf(scope, type)).ToList();
        // A subcommand's line matters only if something reads this type's values on it.
        var isReadBelow = TreeChecks.IsReadBelow(scope.Type);
        var lifter = own.Concat(isReadBelow ? below : []).FirstOrDefault(entry => entry.Resolved.SkipsValidation);
        Report(scope, own, lifter, isChosenBelow: isReadBelow);
        if (own.Find(SkipsValidationBelow) is not { } inherited)
            return;
        foreach (var entry in below.Where(CountsOnValue))
            ReportWaived(scope, entry, $"'{inherited.Spec.Name}' is given");
    }

    private static void Report(Scope scope, List<Entry> own, Entry? lifter, bool isChosenBelow = false)
    {
        foreach (var entry in own.Where(entry => entry.IsRequired))
        {
            var when = lifter is not null && lifter != entry ? $"'{lifter.Spec.Name}' is given"
                : entry.Spec.IsOperand && isChosenBelow ? "the line chooses a subcommand"
                : null;
            if (when is not null && CountsOnValue(entry))
                ReportWaived(scope, entry, when);
            else if (when is null && entry.Argument is { NullableAnnotation: NullableAnnotation.Annotated } argument)
                ReportNullable(scope, argument);
        }
    }

    private static void ReportWaived(Scope scope, Entry entry, string when)
    {
        var message = $"'{entry.Member}' gets no value when {when}; make its type nullable, and test for null";
        var type = entry.Symbol.Declarations().FirstOrDefault() switch
        {
            ParameterSyntax parameter => parameter.Type,
            PropertyDeclarationSyntax property => property.Type,
            var field => (field?.Parent as VariableDeclarationSyntax)?.Type,
        };
        var fault = new Fault(Problems.Waived, entry.Symbol.Locations[0], message);
        scope.Report(fault.Offering("Make it nullable", Edit.After(type, "?")));
    }

    private static void ReportNullable(Scope scope, IParameterSymbol parameter)
    {
        if (parameter.IsOptional || parameter.Attribute(Known.Annotations + ".RequiredAttribute") is not null)
            return;
        var message = $"'{parameter.Name}' is required, since it has no default; add '= null' to make it optional";
        var fault = new Fault(Problems.PerhapsOption, parameter.Locations[0], message);
        var later = ((IMethodSymbol)parameter.ContainingSymbol).Parameters.Skip(parameter.Ordinal + 1);
        var mark = parameter.GetAttributes().FirstOrDefault(Candidate.IsMark);
        // A parameter with a default cannot precede one without.
        scope.Report(fault.Offering("Make it optional", later.All(each => each.IsOptional || each.IsParams)
            ? Edit.After(parameter.Declarations().FirstOrDefault(), " = null")
            : mark is null ? Edit.Mark(parameter, "Option(Required = false)") : Edit.Set(mark, "Required = false")));
    }

    private static bool SkipsValidationBelow(Entry entry) =>
        entry.Resolved.SkipsValidation && (entry.IsGlobal || ParameterNames.IsRequest(entry.Spec, entry.Spec.Names));

    private static bool CountsOnValue(Entry entry) =>
        entry.IsRequired
        && entry.Symbol.ValueType() is { NullableAnnotation: not NullableAnnotation.Annotated } type
        && !ValueShape.Of(type).IsMany;
}
