using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;

namespace Optline.Generator.Analysis;

/// <summary>Finds a result, a token or a command that a handler prints as if it were text.</summary>
internal static class HandlerParameters
{
    public static IEnumerable<Fault> Check(IInvocationOperation call)
    {
        if (call.Arguments.Argument("handler").Function() is not IAnonymousFunctionOperation lambda)
            return [];
        if (call.Calls("Handle"))
            return CheckPlain(lambda);
        var isHelp = call.Arguments.Argument("spec").Text()
            .AsSpec()?.Names.Any(name => name is "--help" or "-h") == true;
        return isHelp ? lambda.Descendants().Where(IsPrintedCommand).Select(NameForHelp) : [];
    }

    private static IEnumerable<Fault> CheckPlain(IAnonymousFunctionOperation lambda)
    {
        var untyped = lambda.Symbol.Parameters.Where(parameter => Syntax(parameter) is { Type: null }).ToList();
        var uses = lambda.Descendants().OfType<IParameterReferenceOperation>()
            .Where(use => untyped.Exists(use.Parameter.Is));
        if (untyped.Count == 0 || uses.FirstOrDefault(IsUsedAsText)?.Parameter is not { } printed)
            yield break;
        var message = $"Without a type, '{printed.Name}' is the {printed.Type.Name} and not an option's value; " +
            $"write '(string {printed.Name}) =>' to define '--{Naming.Natural(printed.Name)}'";
        var fault = new Fault(Problems.NotAValue, printed.Locations[0], message);
        yield return uses.All(IsUsedAsText)
            ? fault.Offering("Make it an option", [.. untyped.Select(AsOption)])
            : fault;
    }

    private static ParameterSyntax? Syntax(IParameterSymbol parameter) =>
        parameter.Declarations().FirstOrDefault() as ParameterSyntax;

    private static Edit? AsOption(IParameterSymbol parameter) =>
        Syntax(parameter) is { Parent: ParameterListSyntax } listed
            ? Edit.Before(listed, "string ")
            : Edit.Replace(Syntax(parameter), $"(string {parameter.Identifier()})");

    private static bool IsUsedAsText(IOperation value) => value.Consumer() switch
    {
        IInterpolationOperation => true,
        IBinaryOperation sum => sum.Type?.SpecialType == SpecialType.System_String,
        IInvocationOperation call => call.TargetMethod.Name == "ToString",
        IArgumentOperation { Parent: IInvocationOperation call, Parameter.Type: var type } =>
            call.TargetMethod.Name is "AppendFormatted"
            || (call.TargetMethod.Name is "Write" or "WriteLine" or "Format"
                && type.SpecialType == SpecialType.System_Object),
        _ => false,
    };

    private static bool IsPrintedCommand(IOperation value) =>
        value.Type.IsLibrarys("Command")
            && value.Consumer() is IArgumentOperation { Parameter.Name: "value" }
            && IsUsedAsText(value);

    private static Fault NameForHelp(IOperation command)
    {
        const string Message = "This prints only the command's name; " +
            "call Help(), or remove this option, since --help is built in";
        return new Fault(Problems.Habit, command.Syntax.GetLocation(), Message)
            .Offering("Print its help", Edit.After(command.Syntax, ".Help()"));
    }
}
