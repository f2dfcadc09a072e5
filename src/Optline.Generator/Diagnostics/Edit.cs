using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Optline.Generator.Diagnostics;

/// <summary>A change to a source file. Each factory method returns null if its location is not in source.</summary>
internal sealed record Edit(string Path, TextChange Change)
{
    public static Edit? Replace(Location? where, string text) => In(where?.SourceTree, where?.SourceSpan, text);

    public static Edit? Replace(SyntaxNode? node, string text) => Replace(node?.GetLocation(), text);

    public static Edit? Before(SyntaxNodeOrToken? place, string text) => At(place?.SyntaxTree, place?.SpanStart, text);

    public static Edit? After(SyntaxNodeOrToken? place, string text) => At(place?.SyntaxTree, place?.Span.End, text);

    public static Edit? At(SyntaxTree? tree, int? position, string text) =>
        position is { } start ? In(tree, new TextSpan(start, 0), text) : null;

    /// <summary>Replaces a string literal.</summary>
    public static Edit? Literal(SyntaxNode? literal, string value) =>
        Replace(literal as LiteralExpressionSyntax, SymbolDisplay.FormatLiteral(value, quote: true));

    /// <summary>Removes a modifier and the space after it.</summary>
    public static Edit? Remove(SyntaxToken modifier) =>
        In(modifier.SyntaxTree, TextSpan.FromBounds(modifier.SpanStart, modifier.GetNextToken().SpanStart), "");

    /// <summary>
    /// Removes an argument or an attribute from its list, with its comma, or else the whole brackets.
    /// </summary>
    public static Edit? RemoveItem(SyntaxNode? item)
    {
        if (item is null)
            return null;
        var (before, after) = (item.GetFirstToken().GetPreviousToken(), item.GetLastToken().GetNextToken());
        var (start, end) = before.IsKind(SyntaxKind.CommaToken) ? (before.SpanStart, item.Span.End)
            : after.IsKind(SyntaxKind.CommaToken) ? (item.SpanStart, after.GetNextToken().SpanStart)
            : item.Parent is AttributeListSyntax list ? (list.SpanStart, after.GetNextToken().SpanStart)
            : (item.SpanStart, item.Span.End);
        return In(item.SyntaxTree, TextSpan.FromBounds(start, end), "");
    }

    /// <summary>Puts an attribute before a symbol's declaration; a type's gets a line of its own.</summary>
    public static Edit? Mark(ISymbol symbol, string attribute)
    {
        var declaration = symbol.Declarations().FirstOrDefault();
        if (declaration is VariableDeclaratorSyntax { Parent.Parent: var field })
            declaration = field;
        return Before(
            declaration, $"[{attribute}]{(declaration is TypeDeclarationSyntax ? LineBreakAt(declaration) : " ")}");
    }

    /// <summary>Adds a named argument to an attribute.</summary>
    public static Edit? Set(AttributeData attribute, string setting) => attribute.Syntax() switch
    {
        { ArgumentList: { Arguments.Count: > 0 } list } => Before(list.CloseParenToken, ", " + setting),
        { ArgumentList: { } empty } => Before(empty.CloseParenToken, setting),
        var bare => After(bare, $"({setting})"),
    };

    public static Edit? MakePartial(TypeDeclarationSyntax type) => Before(type.Keyword, "partial ");

    private static string LineBreakAt(SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(node.SpanStart);
        var indent = text.ToString(TextSpan.FromBounds(line.Start, node.SpanStart));
        var ending = text.ToString(TextSpan.FromBounds(text.Lines[0].End, text.Lines[0].EndIncludingLineBreak));
        return indent.Trim().Length == 0 && ending.Length > 0 ? ending + indent : " ";
    }

    private static Edit? In(SyntaxTree? tree, TextSpan? span, string text) =>
        tree is null || span is null ? null : new Edit(tree.FilePath, new TextChange(span.Value, text));
}
