using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;

namespace Optline.Generator.Analysis;

/// <summary>Finds a <c>Get&lt;T&gt;(key)</c> that would throw as soon as a user gives the option.</summary>
internal static class Reads
{
    public static IEnumerable<Fault> Check(IInvocationOperation call, Flow flow)
    {
        if (call.TargetMethod is not { Name: "Get" or "GetRequired", TypeArguments: [var wanted] }
            || call.Instance is null)
        {
            yield break;
        }
        if (call.Arguments.Argument("key").Text() is not { } key
            || Find(flow.Origin(call.Instance), key, flow) is not { } defined)
        {
            yield break;
        }
        if (HeldType(defined, call.SemanticModel!.Compilation) is not { } held
            || CanBeRead(held, wanted.WithoutNullable(), call))
        {
            yield break;
        }
        var typed = defined.Type is null ? WithType(defined.Spec, wanted.WithoutNullable()) : null;
        var remedy = typed is null
            ? $"ask for that type, or define it as an Option<{wanted.Shown()}>"
            : $"write '{typed}' there";
        var message =
            $"'{defined.Spec.Text}' holds a '{held.Shown()}', so reading a '{wanted.Shown()}' throws; {remedy}";
        var literal = defined.Location.SourceTree!.GetRoot()
            .FindNode(defined.Location.SourceSpan, getInnermostNodeForTie: true);
        var site =
            new SpecSite((literal as LiteralExpressionSyntax)?.Token.ValueText ?? defined.Spec.Text, literal, null);
        yield return new Fault(Problems.WrongRead, call.NameLocation(), message)
            .Offering($"Define it as '{typed}'", typed is null ? null : site.Rewrite(defined.Spec, typed));
    }

    private static SeenParameter? Find(IOperation result, string key, Flow flow)
    {
        if (result is IInvocationOperation parse && parse.Calls("Parse", "ParseOrExit"))
        {
            // Any subcommand may be the chosen one.
            var tree = flow.CommandOf(parse.Receiver()!).Tree();
            return tree.TrueForAll(each => each.IsWhole) ? Only(tree.SelectMany(each => each.Parameters), key) : null;
        }
        return HandlerOf(result) is { } handle ? Only(flow.CommandOf(handle.Receiver()!).Parameters, key) : null;
    }

    private static SeenParameter? Only(IEnumerable<SeenParameter> parameters, string key) =>
        parameters.Where(each => each.Key == key).Take(2).ToList() is [var only] ? only : null;

    private static IInvocationOperation? HandlerOf(IOperation result)
    {
        var owner = (result as IParameterReferenceOperation)?.Parameter.ContainingSymbol;
        var lambda = result.EnclosingLambda();
        while (lambda is not null && !lambda.Symbol.Is(owner))
            lambda = lambda.EnclosingLambda();
        return lambda?.HandleCall();
    }

    private static ITypeSymbol? HeldType(SeenParameter defined, Compilation compilation)
    {
        if (defined.Type is not null || defined.Source is IInvocationOperation { TargetMethod.Name: "Handle" })
            return defined.Type?.WithoutNullable();
        return TypeOf(defined.Spec, compilation);
    }

    /// <summary>The type that <c>On</c> gives a spec where there is no handler.</summary>
    public static ITypeSymbol? TypeOf(Spec spec, Compilation compilation)
    {
        var value = spec.Value;
        var item = compilation.GetTypeByMetadataName("System." + (value is null ? "Boolean" : value.Type switch
        {
            "int" => "Int32",
            "long" => "Int64",
            "float" => "Double",
            "bool" => "Boolean",
            "date" => "DateOnly",
            "uri" => "Uri",
            "regex" => "Text.RegularExpressions.Regex",
            _ => "String",
        }));
        var isMany = spec.TakesManyWords || value is { IsCommaList: true };
        return isMany && item is not null ? compilation.CreateArrayTypeSymbol(item) : item;
    }

    /// <summary>
    /// Mirrors the library's <c>Casts</c>. The value may also be of a type derived from the declared one.
    /// </summary>
    private static bool CanBeRead(ITypeSymbol held, ITypeSymbol wanted, IOperation where)
    {
        var conversion = where.SemanticModel!.Compilation.ClassifyCommonConversion(held, wanted);
        return held is ITypeParameterSymbol or IErrorTypeSymbol || wanted is ITypeParameterSymbol or IErrorTypeSymbol
            || conversion.IsIdentity
            || (conversion is { Exists: true, IsUserDefined: false }
                && (held.IsReferenceType || wanted.IsReferenceType))
            || (held.Name, wanted.Name) is ("Int32", "Int64" or "Double") or ("Double", "Single" or "Decimal")
            || (held.Name, wanted.Name) is ("DateOnly", "DateTime");
    }

    /// <summary>The spec with a type in its placeholder, where a spec can name the type.</summary>
    private static string? WithType(Spec spec, ITypeSymbol wanted)
    {
        var name = ((wanted as IArrayTypeSymbol)?.ElementType ?? wanted).Name switch
        {
            "Int32" => "int",
            "Int64" => "long",
            "Double" or "Single" or "Decimal" => "float",
            "DateOnly" or "DateTime" => "date",
            var other => other is "Uri" or "Regex" ? other.ToLowerInvariant() : null,
        };
        if (name is null
            || wanted is IArrayTypeSymbol != spec.TakesManyWords
            || spec.Value is { Type: not null } or { Choices: not null })
        {
            return null;
        }
        if (spec.Value is not { } value)
            return $"{spec.Text} <{spec.Key}:{name}>";
        var start = spec.Text.LastIndexOf(value.Shown, StringComparison.Ordinal);
        var typed = start < 0
            ? null
            : spec.Text.Remove(start, value.Shown.Length).Insert(start, $"<{value.Name}:{name}>");
        return typed.AsSpec() is null ? null : typed;
    }
}
