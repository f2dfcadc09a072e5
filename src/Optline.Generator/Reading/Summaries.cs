using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Optline.Generator.Reading;

/// <summary>Turns documentation comments into plain text. It reads the trivia, because the compiler parses them only when it writes a documentation file.</summary>
internal static class Summaries
{
    private const char Break = '\0';

    /// <summary>The <c>summary</c> of a type or member, or the <c>param</c> of a parameter; empty if there is none.</summary>
    public static string Of(ISymbol symbol) => symbol.Declarations().Select(Of).FirstOrDefault(text => text.Length > 0) ?? "";

    private static string Of(SyntaxNode node)
    {
        var comment = node.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.GetLeadingTrivia().ToFullString() ?? "";
        var elements = SyntaxFactory.ParseLeadingTrivia(comment).Select(trivia => trivia.GetStructure()).OfType<DocumentationCommentTriviaSyntax>()
            .SelectMany(documentation => documentation.Content).OfType<XmlElementSyntax>();
        var element = elements.FirstOrDefault(candidate => node is ParameterSyntax parameter
            ? Tag(candidate) == "param" && Target(candidate.StartTag.Attributes) == parameter.Identifier.ValueText
            : Tag(candidate) == "summary");
        var paragraphs = (element is null ? "" : Text(element)).Split(Break).Select(paragraph => Regex.Replace(paragraph, @"\s+", " ").Trim());
        return string.Join("\n", paragraphs.Where(paragraph => paragraph.Length > 0));
    }

    private static string Tag(XmlElementSyntax element) => element.StartTag.Name.LocalName.ValueText;

    private static string Text(XmlNodeSyntax node) => node switch
    {
        XmlTextSyntax text => Text(text.TextTokens),
        XmlCDataSectionSyntax data => Text(data.TextTokens),
        XmlEmptyElementSyntax empty => empty.Name.LocalName.ValueText is "br" or "para" ? Break.ToString() : Target(empty.Attributes),
        XmlElementSyntax { Content.Count: 0 } element => Target(element.StartTag.Attributes),
        XmlElementSyntax element when Tag(element) is "para" or "item" => Break + string.Concat(element.Content.Select(Text)) + Break,
        XmlElementSyntax element => string.Concat(element.Content.Select(Text)),
        _ => "",
    };

    private static string Text(SyntaxTokenList tokens) => string.Concat(tokens.Select(token => token.ValueText));

    private static string Target(SyntaxList<XmlAttributeSyntax> attributes) => attributes.FirstOrDefault() switch
    {
        XmlCrefAttributeSyntax reference => LastName(reference.Cref.ToString()),
        XmlNameAttributeSyntax name => name.Identifier.Identifier.ValueText,
        XmlTextAttributeSyntax { Name.LocalName.ValueText: "cref" } reference => LastName(Text(reference.TextTokens)),
        XmlTextAttributeSyntax text => Text(text.TextTokens),
        _ => "",
    };

    private static string LastName(string reference) => Regex.Replace(reference, @"\{[^}]*\}|\(.*|`\d+", "").Split('.', ':').Last();
}
