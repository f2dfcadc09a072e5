using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// Recognizes user code that a reader need not run, since it affects neither an ordinary line nor anything outside the
/// command.
/// </summary>
internal static class PlainCode
{
    /// <summary>Whether it is a preset, perhaps with constant values for switches that readers allow for.</summary>
    public static bool IsPreset(IOperation? syntax) => syntax?.Unconverted() switch
    {
        IPropertyReferenceOperation { Instance: null } preset => preset.Property.ContainingType.IsLibrarys("Syntax"),
        IWithOperation varied => IsPreset(varied.Operand) && varied.Initializer.Initializers.All(IsKnownSwitch),
        _ => false,
    };

    /// <summary>Whether a property's whole body is such a syntax.</summary>
    public static bool GivesPreset(Compilation compilation, IPropertySymbol property) =>
        property.Declarations().FirstOrDefault() is PropertyDeclarationSyntax { ExpressionBody.Expression: var body }
        && compilation.ContainsSyntaxTree(body.SyntaxTree)
        && IsPreset(compilation.GetSemanticModel(body.SyntaxTree).GetOperation(body));

    /// <summary>
    /// The JSON files that a <c>Configure</c> method adds; null if it does more than that and add literal text to help.
    /// </summary>
    public static EquatableList<JsonFile>? FilesOf(IMethodSymbol hook)
    {
        var method = hook.PartialImplementationPart ?? hook;
        if (method.Declarations().FirstOrDefault() is not MethodDeclarationSyntax declared)
            return null;
        var statements = declared.Body?.Statements.Select(each => (each as ExpressionStatementSyntax)?.Expression);
        var files = new List<JsonFile>();
        var isPlain = (statements ?? [declared.ExpressionBody?.Expression])
            .All(code => IsPlainCall(code, method.Parameters[0].Name, files));
        return isPlain ? files.ToEquatable() : null;
    }

    /// <summary>The file of a call of <c>UseJsonFile</c>; null for another call, or one with other arguments.</summary>
    public static JsonFile? JsonFileOf(SyntaxNode code)
    {
        if (code is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
            || access.Name.Identifier.ValueText != FastPathSettings.JsonCall)
        {
            return null;
        }
        return call.ArgumentList.Arguments switch
        {
            [var path] when TextOf(path, "path") is { } name => new(name, ""),
            [var path, var section] when (TextOf(path, "path"), TextOf(section, "section")) is ({ } name, { } part) =>
                new(name, part),
            _ => null,
        };
    }

    private static string? TextOf(ArgumentSyntax argument, string parameter) =>
        (argument.NameColon?.Name.Identifier.ValueText ?? parameter) == parameter
            ? (argument.Expression as LiteralExpressionSyntax)?.Token.Value as string
            : null;

    private static bool IsKnownSwitch(IOperation initializer) =>
        initializer is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation set } assignment
        && assignment.Value.ConstantValue.HasValue
        && FastPathSettings.OfSyntax.Contains(set.Property.Name);

    /// <summary>
    /// Whether it is a chain of such calls on the command. It adds their files to the list, in order.
    /// </summary>
    private static bool IsPlainCall(ExpressionSyntax? code, string command, List<JsonFile> files)
    {
        if (code is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call)
            return false;
        var isOnCommand = (access.Expression as IdentifierNameSyntax)?.Identifier.ValueText == command
            || IsPlainCall(access.Expression, command, files);
        if (JsonFileOf(call) is not { } file)
            return isOnCommand && AddsLiteralHelp(call, access);
        files.Add(file);
        return isOnCommand;
    }

    private static bool AddsLiteralHelp(InvocationExpressionSyntax call, MemberAccessExpressionSyntax access) =>
        FastPathSettings.HelpCalls.Contains(access.Name.Identifier.ValueText)
        && call.ArgumentList.Arguments.All(argument => argument.Expression is LiteralExpressionSyntax);
}
