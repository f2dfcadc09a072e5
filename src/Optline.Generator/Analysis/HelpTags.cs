using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>
/// Finds a <see cref="HelpTag"/> whose setting is absent, so that help looks right and nothing happens.
/// </summary>
internal static class HelpTags
{
    private static readonly string[] TextArguments = ["spec", "description"];

    public static IEnumerable<Fault> Check(IInvocationOperation on, Spec spec, ProjectFacts project)
    {
        // With a handler, the variable that it sets may hold the default, since it is untouched if the option is
        // absent.
        var hasHandler = on.Arguments.Argument("handler") is not null;
        var type = on.TargetMethod.TypeArguments.FirstOrDefault() ?? Reads.TypeOf(spec, project.Compilation)!;
        var tags = Absent(on.Arguments, spec, project, tag => hasHandler && tag.Setting == "Default");
        var canBeFixed = !hasHandler || on.TargetMethod.IsGenericMethod;
        return tags.Select(
            each => FaultOf(each.Tag, each.Literal, type, canBeFixed ? AsDefinition(on, spec, type, each) : []));
    }

    public static IEnumerable<Fault> Check(
        IObjectCreationOperation creation, Spec spec, ITypeSymbol type, ProjectFacts project)
    {
        var tags = Absent(
            creation.Arguments, spec, project, tag => tag.Settings.Any(name => creation.Setting(name) is not null));
        return tags.Select(each =>
            FaultOf(
                each.Tag,
                each.Literal,
                type,
                [Without(each), Definitions.Setting(creation, each.Tag.AsSetting(type))]));
    }

    public static IEnumerable<Fault> Check(ISymbol member, AttributeData mark, ProjectFacts project)
    {
        (string? Text, SyntaxNode? Literal)[] texts =
        [
            (mark.Text("Spec").AsSpec()?.Description, mark.Expression("Spec")),
            (mark.Text("Description"), mark.Expression("Description")),
            (member.Attribute(Known.Description)?.Text("Description"), null),
            (Summaries.Written(member), null),
        ];
        return
            from text in texts
            from tag in HelpTag.In(text.Text)
            where !tag.MayBeTrueIn(project) && !IsTrueOf(member, mark, tag, project)
            let type = member.ValueType()!
            select new Fault(Problems.OnlyText, text.Literal?.GetLocation() ?? mark.Location(), tag.Message(type))
                .Offering("Make it a setting", Without((tag, text.Literal)), Edit.Set(mark, tag.AsSetting(type)));
    }

    private static IEnumerable<(HelpTag Tag, SyntaxNode Literal)> Absent(
        IEnumerable<IArgumentOperation> arguments, Spec spec, ProjectFacts project, Func<HelpTag, bool> isSet) =>
        from name in TextArguments
        let argument = arguments.Argument(name)
        from tag in HelpTag.In(name == "spec" ? spec.Description : argument.Text())
        where !isSet(tag)
            && !tag.MayBeTrueIn(project)
            && !(tag.Setting == "Required" && spec is { IsOperand: true, IsOptional: false })
        select (tag, argument!.Syntax);

    private static bool IsTrueOf(ISymbol member, AttributeData mark, HelpTag tag, ProjectFacts project)
    {
        var start = member is IParameterSymbol parameter
            ? Initializers.Of(parameter)
            : Initializers.Of(member, project.Compilation);
        return tag.Settings.Any(name => mark.Setting(name) is not null) || tag.Setting switch
        {
            "Default" => start.IsDefault || member.Attribute(Known.DefaultValue) is not null
                || tag.Value is "0" or "false" or "\"\"" || MayBeSetByConstructor(member),
            "Required" => member.IsRequiredMember() || member is IParameterSymbol { IsOptional: false }
                || member.Attribute(Known.Annotations + ".RequiredAttribute") is not null
                || mark.Text("Spec") is ['<', ..] || member.ContainingType.IsOptionSet(),
            _ => false,
        };
    }

    private static bool MayBeSetByConstructor(ISymbol member) =>
        member is not IParameterSymbol && member.ContainingType.InstanceConstructors.Any(constructor =>
            constructor.Parameters.Any(parameter => parameter.Gives(member))
            || constructor.Declarations().OfType<ConstructorDeclarationSyntax>()
                .Any(syntax =>
                    syntax.SyntaxTree == member.Locations[0].SourceTree && syntax.ToString().Contains(member.Name)));

    private static Fault FaultOf(HelpTag tag, SyntaxNode literal, ITypeSymbol type, Edit?[] fix) =>
        new Fault(Problems.OnlyText, literal.GetLocation(), tag.Message(type)).Offering("Make it a setting", fix);

    private static Edit? Without((HelpTag Tag, SyntaxNode? Literal) place) =>
        place.Literal is LiteralExpressionSyntax { Token.ValueText: var text }
            ? Edit.Literal(place.Literal, text.Replace(place.Tag.Text, ""))
            : null;

    /// <summary>Turns the texts of <c>On</c> into a definition, which can have settings.</summary>
    private static Edit?[] AsDefinition(
        IInvocationOperation on, Spec spec, ITypeSymbol type, (HelpTag Tag, SyntaxNode Literal) place)
    {
        var texts = on.Arguments.Where(argument => !argument.IsImplicit && argument.Parameter?.Name != "handler")
            .ToList();
        var hasHandler = on.Arguments.Argument("handler") is not null;
        var (first, last) = (texts[0].Syntax, texts[^1].Syntax);
        var name = type.ToMinimalDisplayString(on.SemanticModel!, on.Syntax.SpanStart);
        var written = texts.Select(text => text.Value.Syntax == place.Literal
            ? SymbolDisplay.FormatLiteral(text.Value.Text()!.Replace(place.Tag.Text, ""), quote: true)
            : text.Value.Syntax.ToString());
        var definition = $"new {(spec.IsOperand ? "Operand" : "Option")}<{name}>({string.Join(", ", written)}) " +
            $"{{ {place.Tag.AsSetting(type)} }}";
        var span = Microsoft.CodeAnalysis.Text.TextSpan.FromBounds(first.SpanStart, last.Span.End);
        var replacement = Edit.Replace(Location.Create(first.SyntaxTree, span), definition);
        return hasHandler ? [replacement] : [Edit.Replace(on.NameSyntax(), "Add"), replacement];
    }
}
