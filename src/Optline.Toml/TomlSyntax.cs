using Optline.Extending;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Optline.Toml;

/// <summary>Gets the syntax tree of a text from Tomlyn, within the limits of a settings file.</summary>
internal static class TomlSyntax
{
    /// <summary>A key with its value, spaces and a comment has about this many tokens.</summary>
    private const int TokensPerValue = 8;

    public static DocumentSyntax Parse(string text)
    {
        if (text.Length > SettingsNode.MaxCount)
            RequireFewTokens(text);
        try
        {
            var document = SyntaxParser.Parse(text, sourceName: null, validate: true);
            return document.HasErrors ? throw Explain(document.Diagnostics.First(IsError)) : document;
        }
        catch (TomlException failure)
        {
            throw Explain(failure.Message, failure.Line ?? 1);
        }
    }

    public static List<string> KeysOf(KeySyntax key)
    {
        List<string> keys = [TextOf(key.Key)];
        foreach (var part in key.DotKeys)
            keys.Add(TextOf(part.Key));
        return keys;
    }

    public static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    public static int StartOf(SyntaxNode node) => Edge(node, isLast: false)!.Span.Start.Offset;

    public static int EndOf(SyntaxNode node) => Edge(node, isLast: true)!.Span.End.Offset + 1;

    private static SyntaxNode? Edge(SyntaxNode? node, bool isLast)
    {
        for (var i = 0; i < node?.ChildrenCount; i++)
        {
            if (Edge(node.GetChild(isLast ? node.ChildrenCount - 1 - i : i), isLast) is { } token)
                return token;
        }
        return node as SyntaxToken;
    }

    private static string TextOf(BareKeyOrStringValueSyntax? key) =>
        (key as BareKeySyntax)?.Key?.Text ?? (key as StringValueSyntax)?.Value ?? "";

    private static bool IsError(DiagnosticMessage message) => message.Kind == DiagnosticMessageKind.Error;

    private static SettingsException Explain(DiagnosticMessage fault) =>
        Explain(fault.Message, fault.Span.Start.Line + 1);

    private static SettingsException Explain(string message, int line)
    {
        bool Says(string words) => message.Contains(words, StringComparison.OrdinalIgnoreCase);
        return Says("depth") ? SettingsException.TooDeep(line)
            : Says("already defined") || Says("redefin") ? new(Sentences.Repeated, line)
            : Says("escape") || Says("hexa") ? new(Sentences.Backslash, line)
            : new(Sentences.Form, line);
    }

    // A syntax tree takes hundreds of bytes for each token, so a large text is counted before one is built.
    private static void RequireFewTokens(string text)
    {
        var lexer = TomlLexer.Create(text, sourceName: null);
        var (tokens, values, depth) = (0, 0, 0);
        while (lexer.MoveNext() && lexer.Current.Kind != TokenKind.Eof)
        {
            var kind = lexer.Current.Kind;
            depth += kind is TokenKind.OpenBracket or TokenKind.OpenBrace ? 1 : 0;
            depth -= kind is TokenKind.CloseBracket or TokenKind.CloseBrace ? 1 : 0;
            values += kind is TokenKind.Equal or TokenKind.Comma or TokenKind.Dot or TokenKind.Invalid ? 1 : 0;
            if (kind == TokenKind.Equal || (kind == TokenKind.NewLine && depth <= 0))
                lexer.Mode = kind == TokenKind.Equal ? TomlLexerMode.Value : TomlLexerMode.Key;
            if (values > SettingsNode.MaxCount || ++tokens > SettingsNode.MaxCount * TokensPerValue)
                throw SettingsException.TooMany(lexer.Current.Start.Line + 1);
        }
    }
}
