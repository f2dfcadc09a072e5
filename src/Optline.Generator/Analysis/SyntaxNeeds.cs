using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>Finds code that works only under a setting that the program never uses.</summary>
internal static class SyntaxNeeds
{
    public static IEnumerable<Fault> OfRest(IPropertyReferenceOperation read, ProjectFacts project)
    {
        if (!project.IsProgram || project.Mentions("Syntax", "EndsParsing", "ExternalCommands", "UseExternalCommands"))
            yield break;
        const string Message = "Rest is always empty in this program, since a spare word is an error; " +
            "add an operand such as \"[<args>...]\", or set Syntax = Syntax.Default with { KeepUnknown = true }";
        yield return new Fault(Problems.Habit, read.Syntax.GetLocation(), Message);
    }

    public static IEnumerable<Fault> OfFlag(ISymbol member, AttributeData mark, Spec spec, ProjectFacts project)
    {
        var isPlainFlag = spec is { Value: null, Negations: [] } && mark.Setting("Env") is null;
        return isPlainFlag && StartsOn(member, mark, project) ? AlwaysOn(SpecSite.Of(mark), spec, project) : [];
    }

    public static IEnumerable<Fault> AlwaysOn(SpecSite site, Spec spec, ProjectFacts project)
    {
        if (!project.IsProgram
            || project.Mentions(
                "DotNet", "FlagValues", "FlagSigns", "EnvPrefix", "UseOptionsFile", "UseOptionsFileFrom")
            || project.Mentions("UseConfiguration", "UseJsonFile", "UseJsonFileFrom"))
        {
            yield break;
        }
        var longName = spec.Names.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal));
        var negatable = longName is null ? null : spec.Text.Replace(longName, longName.Insert(2, "[no-]"));
        var message = $"this flag is on by default, so no line can turn it off; write '{negatable ?? "--[no-]name"}'";
        yield return site.Fault(Problems.Habit, spec, message)
            .Offering("Add its negation", negatable is null ? null : site.Rewrite(spec, negatable));
    }

    private static bool StartsOn(ISymbol member, AttributeData mark, ProjectFacts project) =>
        member.ValueType()?.SpecialType == SpecialType.System_Boolean
        && (mark.Scalar("Default") is true
            || member.Attribute(Known.DefaultValue)?.Scalar("Value") is true
            || Start(member, project).Value == new Scalar(true));

    private static Initializer Start(ISymbol member, ProjectFacts project) =>
        member is IParameterSymbol parameter
            ? Initializers.Of(parameter)
            : Initializers.Of(member, project.Compilation);
}
