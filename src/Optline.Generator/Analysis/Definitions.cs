using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>Checks calls of <c>On</c>, <c>new Option</c>, <c>new Operand</c> and <c>new Command</c>.</summary>
internal static class Definitions
{
    public static List<Fault> CheckOn(IInvocationOperation call, ProjectFacts project)
    {
        var faults = new List<Fault>();
        if (!call.Calls("On") || Read(call.Arguments, asOperand: null, faults) is not var (site, spec))
            return faults;
        var handler = call.Arguments.Argument("handler");
        faults.AddRange(HelpTags.Check(call, spec, project));
        faults.AddRange(
            SpecAdvice.OnRangeAsName(site, spec, call.TargetMethod.TypeArguments.Select(ItemOf).FirstOrDefault()));
        if (call.TargetMethod.TypeArguments is [var type])
        {
            faults.AddRange(Fit(site, spec, type, hasImplied: false, hasParser: false));
            if (spec.Value is not null && Unparsed(type, handler!.Syntax.GetLocation(), project) is { } fault)
                faults.Add(OfferArray(fault, type, WrittenType(handler.Syntax)));
        }
        else if (handler is not null && SpecFit.LostValue(spec) is { } misfit)
        {
            var parameter = (spec.Value is null ? "bool" : "string") + " value";
            var opening = (handler.Syntax as ParenthesizedLambdaExpressionSyntax)?.ParameterList.OpenParenToken;
            var fault = site.Fault(Problems.SpecMisfit, spec, misfit);
            faults.Add(fault.Offering("Take the value", Edit.After(opening, parameter)));
        }
        else
        {
            faults.AddRange(SpecAdvice.OnForeignForm(site, spec));
        }
        return faults;
    }

    public static List<Fault> CheckCreation(IObjectCreationOperation creation, ProjectFacts project)
    {
        var faults = new List<Fault>();
        if (creation.Type!.Name == "Command" && creation.Arguments.Argument("name") is { } name)
            faults.AddRange(SpecAdvice.OnCommandName(name.Text(), name.Syntax.GetLocation()));
        if (creation.Type is not INamedTypeSymbol { Name: "Option" or "Operand", TypeArguments: [var type] })
            return faults;
        if (Read(creation.Arguments, creation.Type.Name == "Operand", faults) is not var (site, spec))
            return faults;
        var parser = creation.Setting("Parser")?.Unconverted();
        faults.AddRange(Fit(site, spec, type, creation.Setting("Implied") is not null, parser is not null));
        faults.AddRange(HelpTags.Check(creation, spec, type, project));
        faults.AddRange(parser is null ? SpecAdvice.OnRangeAsName(site, spec, ItemOf(type)) : []);
        if (spec is { Value: null, Negations: [] }
            && creation.Setting("Default")?.ConstantValue.Value is true
            && creation.Setting("Env") is null)
        {
            faults.AddRange(SyntaxNeeds.AlwaysOn(site, spec, project));
        }
        var written = (creation.Syntax as ObjectCreationExpressionSyntax)?.Type;
        if (parser is not null)
        {
            faults.AddRange(Mismatch(type, parser));
        }
        else if (spec.Value is not null
            && Unparsed(type, (written ?? creation.Syntax).GetLocation(), project) is { } fault)
        {
            faults.Add(OfferParser(OfferArray(fault, type, TypeArgument(written)), type, creation));
        }
        return faults;
    }

    /// <summary>The edit that adds a setting to an object's initializer.</summary>
    public static Edit? Setting(IObjectCreationOperation creation, string setting) =>
        creation.Initializer?.Syntax is InitializerExpressionSyntax settings
            ? Edit.After(settings.OpenBraceToken, $" {setting},")
            : Edit.After(creation.Syntax, $" {{ {setting} }}");

    private static (SpecSite, Spec)? Read(
        IEnumerable<IArgumentOperation> arguments, bool? asOperand, List<Fault> faults)
    {
        if (arguments.Argument("spec") is not { ConstantValue.Value: string text } argument)
            return null;
        var description = arguments.Argument("description");
        if (Descriptions.Check(text, description.Text(), argument.Syntax, description?.Syntax) is { } alias)
            faults.Add(alias);
        var site = new SpecSite(text, argument.Syntax, null);
        return site.Read(asOperand, asOperand == true ? "Option<T>" : "Operand<T>", faults.Add) is { } spec
            ? (site, spec)
            : null;
    }

    private static ITypeSymbol ItemOf(ITypeSymbol type) =>
        ((type as IArrayTypeSymbol)?.ElementType ?? type).WithoutNullable();

    private static IEnumerable<Fault> Fit(SpecSite site, Spec spec, ITypeSymbol type, bool hasImplied, bool hasParser)
    {
        var (item, isArray) = (ItemOf(type), type is IArrayTypeSymbol);
        if (item.TypeKind is TypeKind.TypeParameter or TypeKind.Error)
            return [];
        return SpecFit.Misfit(spec, item.MetadataName, isArray, type.CanBeNull(), hasImplied) is { } misfit
            ? [SpecAdvice.OnMisfit(site, spec, misfit)]
            : [.. SpecAdvice.OnWordCount(site, spec, item, isArray && !hasParser),
                .. SpecAdvice.OnForeignForm(site, spec)];
    }

    private static Fault? Unparsed(ITypeSymbol type, Location location, ProjectFacts project)
    {
        var item = ItemOf(type);
        if (!item.IsKnown() || IsOpen(item) || Parsers.IsKnownToLibrary(item))
            return null;
        if (project.MayGiveParser(item) || project.MayGiveParser(type))
            return null;
        var remedy = ValueShape.Of(item) is { IsMany: true } many ? $"for many values, use '{many.Element.Shown()}[]'"
            : Parsers.For(item)?.Value is ParsableParser ? $"give it Values.Parsable<{item.Shown()}>(), " +
                "as Parser or in UseParser"
            : "give it Values.From(text => ...), as Parser or in UseParser";
        return new Fault(Problems.NoParser, location, $"No parser reads a '{item.Shown()}', so this throws; {remedy}");
    }

    private static bool IsOpen(ITypeSymbol type) =>
        type is ITypeParameterSymbol || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsOpen));

    private static IEnumerable<Fault> Mismatch(ITypeSymbol type, IOperation parser)
    {
        var item = ItemOf(type);
        if (Parsers.ReadBy(parser.Type)?.WithoutNullable() is not { } read
            || IsOpen(read)
            || IsOpen(item)
            || read.Is(type))
        {
            yield break;
        }
        var conversion = parser.SemanticModel!.Compilation.ClassifyCommonConversion(read, item);
        if (conversion is { IsImplicit: true, IsNumeric: false, IsUserDefined: false })
            yield break;
        var message = $"This parser reads a '{read.Shown()}', so this throws; " +
            $"give it one that reads a '{item.Shown()}'";
        yield return new Fault(Problems.NoParser, parser.Syntax.GetLocation(), message);
    }

    private static TypeSyntax? WrittenType(SyntaxNode handler) =>
        (handler as ParenthesizedLambdaExpressionSyntax)?.ParameterList.Parameters.FirstOrDefault()?.Type;

    private static TypeSyntax? TypeArgument(TypeSyntax? type) =>
        ((type as QualifiedNameSyntax)?.Right ?? type) is GenericNameSyntax name
            ? name.TypeArgumentList.Arguments[0]
            : null;

    private static Fault OfferArray(Fault fault, ITypeSymbol type, TypeSyntax? written) =>
        ValueShape.Of(type) is { Collection: not (Collection.None or Collection.Array or Collection.Dictionary) }
            ? fault.Offering("Use an array", Edit.Replace(written, $"{TypeArgument(written)}[]"))
            : fault;

    private static Fault OfferParser(Fault fault, ITypeSymbol type, IObjectCreationOperation creation)
    {
        if (Parsers.For(ItemOf(type))?.Value is not ParsableParser)
            return fault;
        var name = ItemOf(type).WithNullableAnnotation(NullableAnnotation.None)
            .ToMinimalDisplayString(creation.SemanticModel!, creation.Syntax.SpanStart);
        var setting = $"Parser = Values.Parsable<{name}>()";
        return fault.Offering("Set " + setting, Setting(creation, setting));
    }
}
