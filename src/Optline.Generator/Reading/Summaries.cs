using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// Turns documentation comments into plain text.
/// It reads the trivia, because the compiler parses them only when it writes a documentation file.
/// </summary>
internal static class Summaries
{
    private const char Break = '\0';

    // Stops a cycle of comments that inherit from each other.
    private const int LongestInheritance = 16;

    /// <summary>
    /// The <c>summary</c> of a type or member, or the <c>param</c> of a parameter, its own or inherited;
    /// empty if there is none.
    /// </summary>
    public static string Of(ISymbol symbol, Compilation compilation) => Of(symbol, compilation, LongestInheritance);

    /// <summary>The <c>summary</c> on a symbol's own declaration.</summary>
    public static string Written(ISymbol symbol) => symbol.Declarations().Select(Of).FirstOrDefault() ?? "";

    /// <summary>
    /// The command lines in a symbol's <c>example</c> elements. If they are in <c>code</c>, the text beside it
    /// describes them. An example in C# is for programmers, and is left out.
    /// </summary>
    public static EquatableList<Example> Examples(ISymbol command) => command.Declarations()
        .SelectMany(Comment).OfType<XmlElementSyntax>().Where(element => Tag(element) == "example")
        .Select(ExamplesIn)
        .Where(examples => !examples.Exists(example => example.Line is [.., ';' or '{']))
        .SelectMany(examples => examples).ToEquatable();

    /// <summary>Reports a symbol that has no description because its <c>inheritdoc</c> could not be resolved.</summary>
    public static void ReportIfInherited(Scope scope, ISymbol symbol)
    {
        var ownDeclarations = symbol.Declarations().Where(declaration => declaration is not ParameterSyntax);
        if (ownDeclarations.All(declaration => Inheritance(declaration) is null))
            return;
        var problem = $"The comment that '{symbol.Name}' inherits is not in this project's source";
        scope.Report(Problems.NotHonoured, symbol, problem + "; write a summary, or set Description");
    }

    private static string Of(ISymbol symbol, Compilation compilation, int steps)
    {
        if (!symbol.IsInSource(compilation))
            return symbol is IPropertySymbol or IFieldSymbol ? MemberNotes.Of(symbol, compilation).Summary : "";
        var inherited =
            from declaration in steps == 0 ? [] : symbol.Declarations()
            let attributes = Inheritance(declaration)
            where attributes is not null
            from source in InheritedDocs.Sources(symbol, declaration, Reference(attributes.Value), compilation)
            select Of(source.OriginalDefinition, compilation, steps - 1);
        return symbol.Declarations().Select(Of).Concat(inherited).FirstOrDefault(text => text.Length > 0) ?? "";
    }

    /// <summary>The attributes of a declaration's <c>inheritdoc</c>, if it has one.</summary>
    private static SyntaxList<XmlAttributeSyntax>? Inheritance(SyntaxNode node) => Comment(node)
        .SelectMany(part => part.DescendantNodesAndSelf())
        .Select(part => part switch
        {
            XmlEmptyElementSyntax { Name.LocalName.ValueText: "inheritdoc" } empty => empty.Attributes,
            XmlElementSyntax element when Tag(element) == "inheritdoc" => element.StartTag.Attributes,
            _ => (SyntaxList<XmlAttributeSyntax>?)null,
        })
        .FirstOrDefault(attributes => attributes is not null);

    private static string? Reference(SyntaxList<XmlAttributeSyntax> attributes) => attributes.FirstOrDefault() switch
    {
        XmlCrefAttributeSyntax reference => reference.Cref.ToString(),
        XmlTextAttributeSyntax reference when IsCref(reference) => Text(reference.TextTokens).Split(':').Last(),
        _ => null,
    };

    private static bool IsCref(XmlTextAttributeSyntax attribute) => attribute.Name.LocalName.ValueText == "cref";

    private static IEnumerable<XmlNodeSyntax> Comment(SyntaxNode node)
    {
        var comment = node.AncestorsAndSelf().FirstOrDefault(CanHaveComment)?.GetLeadingTrivia().ToFullString() ?? "";
        return SyntaxFactory.ParseLeadingTrivia(comment)
            .Select(trivia => trivia.GetStructure())
            .OfType<DocumentationCommentTriviaSyntax>()
            .SelectMany(documentation => documentation.Content);
    }

    private static bool CanHaveComment(SyntaxNode node) =>
        node is MemberDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax;

    private static string Of(SyntaxNode node)
    {
        var elements = Comment(node).OfType<XmlElementSyntax>();
        var element = elements.FirstOrDefault(candidate => node is ParameterSyntax parameter
            ? Tag(candidate) == "param" && Target(candidate.StartTag.Attributes) == parameter.Identifier.ValueText
            : Tag(candidate) == "summary");
        var text = element is null ? "" : Text(element);
        var paragraphs = text.Split(Break).Select(paragraph => Regex.Replace(paragraph, @"\s+", " ").Trim());
        return string.Join("\n", paragraphs.Where(paragraph => paragraph.Length > 0));
    }

    private static List<Example> ExamplesIn(XmlElementSyntax example)
    {
        var code = example.Content.Where(part => part is XmlElementSyntax inner && Tag(inner) is "code" or "c")
            .ToList();
        var prose = code.Count == 0 ? "" : string.Concat(example.Content.Except(code).Select(Text));
        var description = Regex.Replace(prose, @"[\s\0]+", " ").Trim().TrimEnd(':');
        var lines = code.DefaultIfEmpty(example).SelectMany(part => Text(part).Split('\n', Break));
        return [.. lines.Select(line => line.Trim())
            .Where(line => line != "")
            .Select(line => new Example(line, description))];
    }

    private static string Tag(XmlElementSyntax element) => element.StartTag.Name.LocalName.ValueText;

    private static string Text(XmlNodeSyntax node) => node switch
    {
        XmlTextSyntax text => Text(text.TextTokens),
        XmlCDataSectionSyntax data => Text(data.TextTokens),
        XmlEmptyElementSyntax { Name.LocalName.ValueText: "inheritdoc" } => "",
        XmlEmptyElementSyntax { Name.LocalName.ValueText: "br" or "para" } => Break.ToString(),
        XmlEmptyElementSyntax empty => Target(empty.Attributes),
        XmlElementSyntax { Content.Count: 0 } element => Target(element.StartTag.Attributes),
        XmlElementSyntax element when Tag(element) is "para" or "item" => Break + ContentOf(element) + Break,
        XmlElementSyntax element => ContentOf(element),
        _ => "",
    };

    private static string ContentOf(XmlElementSyntax element) => string.Concat(element.Content.Select(Text));

    private static string Text(SyntaxTokenList tokens) => string.Concat(tokens.Select(token => token.ValueText));

    private static string Target(SyntaxList<XmlAttributeSyntax> attributes) => attributes.FirstOrDefault() switch
    {
        XmlCrefAttributeSyntax reference => LastName(reference.Cref.ToString()),
        XmlNameAttributeSyntax name => name.Identifier.Identifier.ValueText,
        XmlTextAttributeSyntax reference when IsCref(reference) => LastName(Text(reference.TextTokens)),
        XmlTextAttributeSyntax text => Text(text.TextTokens),
        _ => "",
    };

    private static string LastName(string reference) =>
        Regex.Replace(reference, @"\{[^}]*\}|\(.*|`\d+", "").Split('.', ':').Last();
}
