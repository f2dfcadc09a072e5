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

    /// <summary>Whether a <c>Configure</c> method does nothing but add literal text to its command's help.</summary>
    public static bool OnlyAddsHelp(IMethodSymbol hook)
    {
        var method = hook.PartialImplementationPart ?? hook;
        bool AddsHelp(ExpressionSyntax? code) => IsHelpCall(code, method.Parameters[0].Name);
        return method.Declarations().FirstOrDefault() is MethodDeclarationSyntax declared
            && (declared.Body?.Statements.All(each => AddsHelp((each as ExpressionStatementSyntax)?.Expression))
                ?? AddsHelp(declared.ExpressionBody?.Expression));
    }

    private static bool IsKnownSwitch(IOperation initializer) =>
        initializer is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation set } assignment
        && assignment.Value.ConstantValue.HasValue
        && FastPathSettings.OfSyntax.Contains(set.Property.Name);

    private static bool IsHelpCall(ExpressionSyntax? code, string command) =>
        code is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
        && FastPathSettings.HelpCalls.Contains(access.Name.Identifier.ValueText)
        && call.ArgumentList.Arguments.All(argument => argument.Expression is LiteralExpressionSyntax)
        && ((access.Expression as IdentifierNameSyntax)?.Identifier.ValueText == command
            || IsHelpCall(access.Expression, command));
}
