using Optline.Generator.Diagnostics;

namespace Optline.Generator.Reading;

/// <summary>Warns of a member that a port has left with another parser's attribute, and that so is no option.</summary>
internal static class OtherParsersMarks
{
    private static readonly string[] Libraries =
    [
        "CliFx", "Cocona", "CommandDotNet", "CommandLine", "ConsoleAppFramework", "DotMake", "McMaster", "Ookii",
        "Spectre",
    ];

    private static readonly string[] OfOptions =
        ["Option", "CommandOption", "CliOption", "Named", "CommandLineArgument"];

    private static readonly string[] OfOperands =
        ["Value", "Argument", "CommandArgument", "CommandParameter", "CliArgument", "Operand", "Positional"];

    // CommandLineParser reads the attributes of an interface too.
    public static void Report(Scope scope, List<Candidate> bound)
    {
        var members = scope.Type.AndBases().Concat(scope.Type.AllInterfaces).SelectMany(type => type.GetMembers());
        foreach (var member in members.Where(member => !bound.Exists(each => each.Symbol.Name == member.Name)))
        {
            foreach (var attribute in member.GetAttributes())
                Report(scope, member, attribute);
        }
    }

    private static void Report(Scope scope, ISymbol member, AttributeData attribute)
    {
        if (Replacement(attribute.AttributeClass) is not { } ours)
            return;
        var problem = $"'{member.ContainingType.Name}.{member.Name}' gets no value";
        var cause = $"{attribute.AttributeClass.FullName()} belongs to another parser";
        scope.Report(Problems.Unread, attribute.Location(), $"{problem}, since {cause}; give it Optline's {ours}");
    }

    private static string? Replacement(INamedTypeSymbol? attribute)
    {
        if (attribute is null || !Libraries.Contains(attribute.ContainingNamespace?.ToDisplayString().Split('.')[0]))
            return null;
        var name = attribute.Name.Replace("Attribute", "");
        return OfOptions.Contains(name) ? "[Option]" : OfOperands.Contains(name) ? "[Operand]" : null;
    }
}
