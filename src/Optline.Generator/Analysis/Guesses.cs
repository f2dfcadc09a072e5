using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Diagnostics;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>Says what to write when the compiler rejects a wrong guess at the API with an unhelpful message.</summary>
internal static class Guesses
{
    public static IEnumerable<Fault> Check(IOperation refused)
    {
        var model = refused.SemanticModel!;
        var fault = refused.Syntax switch
        {
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call =>
                OfCall(call, access, model),
            MemberAccessExpressionSyntax access =>
                OfMember(access.Name, model.GetTypeInfo(access.Expression).Type, model),
            IdentifierNameSyntax { Parent.Parent: InitializerExpressionSyntax settings } name =>
                OfMember(name, model.GetTypeInfo(settings.Parent!).Type, model),
            { Parent: InitializerExpressionSyntax list } item when IsFirstItemOfCommand(item, list, model) =>
                Write(list, "A command is no collection; call its Add with each option, operand and subcommand"),
            LambdaExpressionSyntax lambda when refused.Type.IsLibrarys("ValueParser") => OfParser(lambda),
            _ => null,
        };
        return fault is null ? [] : [fault];
    }

    private static bool IsFirstItemOfCommand(SyntaxNode item, InitializerExpressionSyntax list, SemanticModel model) =>
        list.IsKind(SyntaxKind.CollectionInitializerExpression)
        && list.Expressions[0] == item
        && model.GetTypeInfo(list.Parent!).Type.IsLibrarys("Command");

    private static bool IsListOfCommand(ExpressionSyntax list, SemanticModel model) =>
        model.GetSymbolInfo(list).Symbol is IPropertySymbol { Name: "Subcommands" or "Parameters" or "Rules" } property
        && property.ContainingType.IsLibrarys("Command");

    private static Fault? OfCall(
        InvocationExpressionSyntax call, MemberAccessExpressionSyntax access, SemanticModel model)
    {
        var receiver = model.GetTypeInfo(access.Expression).Type;
        var isStatic = model.GetSymbolInfo(access.Expression).Symbol is ITypeSymbol;
        return (access.Name.Identifier.ValueText, access.Name) switch
        {
            ("On", IdentifierNameSyntax) when receiver.IsLibrarys("Command") => OfUntypedLambda(call, model),
            ("Add", GenericNameSyntax { TypeArgumentList.Arguments: [var type] }) when receiver.IsLibrarys("Command") =>
                Write(access.Name, $"A [Command] type makes its own command; write 'Add({type}.CreateCommand())'"),
            ("Add", _) when IsListOfCommand(access.Expression, model) =>
                Write(
                    access.Name, "This list is read-only; pass each option, rule and subcommand to the command's Add"),
            (var name, _) when receiver.IsLibrarys("Command") && OfArguments(name, call, model) is { } remedy =>
                Write(access.Name, remedy),
            ("Run" or "RunAsync" or "ParseOrExit" or "TryParse" or "CreateCommand", _)
                when isStatic && receiver is INamedTypeSymbol type && !type.IsOfLibrary() =>
                    OfEntryPoint(access.Name, type),
            _ => OfMember(access.Name, receiver, model),
        };
    }

    private static string? OfArguments(string method, InvocationExpressionSyntax call, SemanticModel model) =>
        (method, call.ArgumentList.Arguments.Select(argument => argument.Expression).ToList()) switch
        {
            ("Handle", [LambdaExpressionSyntax, _, ..]) =>
                "A lambda's typed parameters define options of their own; " +
                "to read those that you have added, write 'Handle(result => ...)' and call 'result.Get(option)'",
            ("Add", [var name, _]) when model.GetConstantValue(name).Value is string =>
                $"A subcommand is a command; write 'Add(new Command({name}).Handle(...))'",
            ("UseServices", [not LambdaExpressionSyntax and var provider]) =>
                $"UseServices takes a function, which runs once the line is valid; write '_ => {provider}'",
            _ => null,
        };

    private static Fault Write(SyntaxNode where, string message) =>
        new(Problems.WhatToWrite, where.GetLocation(), message);

    private static Fault? OfMember(SimpleNameSyntax name, ITypeSymbol? owner, SemanticModel model)
    {
        var text = name.Identifier.ValueText;
        var isUnknown = owner.IsOfLibrary() && model.LookupSymbols(name.SpanStart, owner, text, true).IsEmpty;
        return isUnknown ? OtherNames.Explain(name, owner!.Name) : null;
    }

    private static Fault OfParser(LambdaExpressionSyntax lambda) =>
        Write(lambda,
            "A parser is an object; write 'Values.From(text => ...)', and throw FormatException for a wrong text")
            .Offering("Use Values.From", Edit.Before(lambda, "Values.From("), Edit.After(lambda, ")"));

    private static Fault? OfUntypedLambda(InvocationExpressionSyntax call, SemanticModel model)
    {
        var arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToList();
        var parameter = arguments.LastOrDefault() switch
        {
            SimpleLambdaExpressionSyntax simple => simple.Parameter,
            ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters: [{ Type: null } only] } => only,
            _ => null,
        };
        if (parameter is null || model.GetTypeInfo(arguments[0]).Type?.SpecialType != SpecialType.System_String)
            return null;
        var spec = (model.GetConstantValue(arguments[0]).Value as string).AsSpec();
        var typed = $"{TypeFor((LambdaExpressionSyntax)arguments[^1], parameter, spec, model)} {parameter.Identifier}";
        return Write(parameter, $"The type of the lambda's parameter is the type of the option; write '({typed}) =>'")
            .Offering($"Write '({typed})'",
                Edit.Replace(parameter, parameter.Parent is ParameterListSyntax ? typed : $"({typed})"));
    }

    /// <summary>The type of the variable that the lambda sets, or else the type that the spec suggests.</summary>
    private static string TypeFor(
        LambdaExpressionSyntax lambda, ParameterSyntax parameter, Spec? spec, SemanticModel model)
    {
        if (lambda.Body is AssignmentExpressionSyntax set && set.Right.ToString() == parameter.Identifier.Text
            && model.GetSpeculativeTypeInfo(
                lambda.SpanStart, set.Left, SpeculativeBindingOption.BindAsExpression).Type is
            { TypeKind: not TypeKind.Error } type)
        {
            return type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(model, lambda.SpanStart);
        }
        var item = spec is { Value: null }
            ? "bool"
            : spec?.Value?.Type is "int" or "long" or "bool" ? spec.Value.Type : "string";
        return spec is { TakesManyWords: true } or { Value.IsCommaList: true } ? item + "[]" : item;
    }

    private static Fault? OfEntryPoint(SimpleNameSyntax name, INamedTypeSymbol type)
    {
        if (type.Attribute(Known.Command) is null)
        {
            return type.AllMembers().Concat(type.ConstructorParameters()).Any(IsForParsing)
                ? Unmarked(name, type)
                : null;
        }
        // A type that the generator rejected already has its own diagnostic.
        if (!name.Identifier.ValueText.StartsWith("Run", StringComparison.Ordinal)
            || type.GetMembers("__Define").IsEmpty
            || type.AllMembers().Any(member => member.Name is "Run" or "RunAsync"))
        {
            return null;
        }
        var misnamed = TreeChecks.MisnamedHandler(type);
        var remedy = misnamed is null ? "give it one, or call ParseOrExit" : $"rename '{misnamed.Name}'";
        var fault = Write(name, $"'{type.Name}' has no method named Run or RunAsync to do its work; {remedy}");
        return TreeChecks.OfferRun(fault, misnamed);
    }

    private static bool IsForParsing(ISymbol member) =>
        Candidate.IsMarked(member) || member.Attribute(Known.Command) is not null;

    private static Fault Unmarked(SimpleNameSyntax name, INamedTypeSymbol type) => Fixes.OfferingCommandMark(
        Write(name, $"Only a type that is marked [Command] and is partial gets {name}; mark '{type.Name}'"), type);
}
