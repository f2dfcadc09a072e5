using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Optline.Generator.Diagnostics;

/// <summary>
/// A spec and the place where it is written.
/// It reads the spec as the library would, and points at the characters at fault.
/// </summary>
/// <param name="text">The spec.</param>
/// <param name="expression">The expression that gives it, if there is one in source.</param>
/// <param name="fallback">Where to point otherwise.</param>
internal sealed class SpecSite(string text, SyntaxNode? expression, Location? fallback)
{
    private const int LongEscape = 10;

    /// <summary>The spec that an <c>[Option]</c> or <c>[Operand]</c> gives.</summary>
    public static SpecSite Of(AttributeData attribute) =>
        new(attribute.Text("Spec")!, attribute.Expression("Spec"), attribute.Location());

    /// <summary>A spec that is not written out, whose faults point at a member.</summary>
    public static SpecSite At(ISymbol member, string text) => new(text, null, member.Locations.FirstOrDefault());

    /// <summary>The same location, for a spec that the generator has extended beyond what is written.</summary>
    public SpecSite Extended(string longer) => new(longer, null, expression?.GetLocation() ?? fallback);

    /// <summary>The spec, which must be of the attribute's kind, or null after a fault was reported.</summary>
    public Spec? Read(AttributeData attribute, Action<Fault> report) => attribute.Is(Known.Operand)
        ? Read(asOperand: true, "[Option]", report)
        : Read(asOperand: false, "[Operand]", report);

    /// <summary>The spec, or null after a fault was reported.</summary>
    /// <param name="asOperand">Which kind it must be; null if either will do.</param>
    /// <param name="otherKind">What to use for a spec of the other kind.</param>
    /// <param name="report">Receives the fault.</param>
    public Spec? Read(bool? asOperand, string otherKind, Action<Fault> report)
    {
        try
        {
            var spec = SpecReader.Read(text);
            if (asOperand != !spec.IsOperand)
                return spec;
            var kind = spec.IsOperand ? "operand" : "option";
            var fault = Fault(Problems.SpecMisfit, spec, $"this is an {kind}, so use {otherKind}");
            report(fault.Offering("Use " + otherKind, ToOtherKind(otherKind)));
        }
        catch (SpecException fault)
        {
            var location = Locate(fault.Start, fault.Length);
            var malformed = new Fault(Problems.MalformedSpec, location, Message(text.Trim(), fault.Message));
            report(SpecRepairs.Of(text, asOperand).Aggregate(malformed, Offer));
        }
        return null;
    }

    /// <summary>
    /// A fault located at the whole spec, or at the first whole-word match of <paramref name="part"/>.
    /// </summary>
    public Fault Fault(DiagnosticDescriptor problem, Spec spec, string remedy, string? part = null)
    {
        var start = part is null ? -1 : IndexOfWord(part);
        var location = start >= 0
            ? Locate(start, part!.Length)
            : Locate(text.IndexOf(spec.Text, StringComparison.Ordinal), spec.Text.Length);
        return new Fault(problem, location, Message(spec.Text, remedy));
    }

    /// <summary>Puts another spec in this one's place, and keeps the description that follows it.</summary>
    public Edit? Rewrite(Spec spec, string other)
    {
        var start = text.IndexOf(spec.Text, StringComparison.Ordinal);
        return Edit.Literal(expression, text.Remove(start, spec.Text.Length).Insert(start, other));
    }

    private Fault Offer(Fault fault, string repaired) =>
        fault.Offering($"Write '{repaired}'", Edit.Literal(expression, repaired));

    private Edit? ToOtherKind(string otherKind)
    {
        var user = expression?.Parent?.Parent?.Parent;
        var name = (user as AttributeSyntax)?.Name ?? (user as ObjectCreationExpressionSyntax)?.Type;
        var identifier = ((name as QualifiedNameSyntax)?.Right ?? name as SimpleNameSyntax)?.Identifier;
        return Edit.Replace(identifier?.GetLocation(), otherKind.Contains("Operand") ? "Operand" : "Option");
    }

    private static string Message(string spec, string remedy) => $"In '{spec}': {remedy}";

    private int IndexOfWord(string word)
    {
        var start = text.IndexOf(word, StringComparison.Ordinal);
        while (start >= 0 && (IsInName(start - 1) || IsInName(start + word.Length)))
            start = text.IndexOf(word, start + 1, StringComparison.Ordinal);
        return start;
    }

    private bool IsInName(int index) =>
        index >= 0 && index < text.Length && (text[index] == '-' || char.IsLetterOrDigit(text[index]));

    private Location? Locate(int start, int length)
    {
        var isPart = length > 0 && start >= 0;
        if (!isPart || expression is not LiteralExpressionSyntax { Token: var token } || Offsets(token) is not { } at)
            return expression?.GetLocation() ?? fallback;
        var end = Math.Min(start + length, text.Length);
        var span = TextSpan.FromBounds(token.SpanStart + at[Math.Min(start, end)], token.SpanStart + at[end]);
        return Location.Create(expression.SyntaxTree, span);
    }

    /// <summary>The offset in the literal's source of each character of the value, and of its end.</summary>
    private List<int>? Offsets(SyntaxToken token)
    {
        var source = token.Text;
        if (!token.IsKind(SyntaxKind.StringLiteralToken))
        {
            var first = source.IndexOf(text, StringComparison.Ordinal);
            return first < 0 ? null : [.. Enumerable.Range(first, text.Length + 1)];
        }
        var isVerbatim = source[0] == '@';
        var offsets = new List<int>();
        var at = isVerbatim ? 2 : 1;
        while (offsets.Count <= text.Length && at < source.Length)
        {
            var width = isVerbatim ? VerbatimWidth(source[at]) : Width(source, at);
            // One \U escape can make both halves of a surrogate pair.
            if (width == LongEscape && offsets.Count < text.Length && char.IsHighSurrogate(text[offsets.Count]))
                offsets.Add(at);
            offsets.Add(at);
            at += width;
        }
        return offsets.Count > text.Length ? offsets : null;
    }

    private static int VerbatimWidth(char c) => c == '"' ? 2 : 1;

    private static int Width(string source, int at) =>
        source[at] == '\\' && at + 1 < source.Length ? EscapeWidth(source, at) : 1;

    private static int EscapeWidth(string source, int at) => source[at + 1] switch
    {
        'u' => 6,
        'U' => LongEscape,
        'x' => 2 + source.Skip(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };
}
