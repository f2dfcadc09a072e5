using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Optline.Generator.Diagnostics;

/// <summary>The fixes that several rules offer.</summary>
internal static class Fixes
{
    public static Fault OfferingCommandMark(this Fault fault, INamedTypeSymbol type)
    {
        var syntax = type.Declarations().FirstOrDefault() as TypeDeclarationSyntax;
        var mark = Edit.Mark(type, "Command");
        if (syntax is null || mark is null || syntax.Modifiers.Any(SyntaxKind.PartialKeyword))
            return fault.Offering("Mark it [Command]", mark);
        // Two edits at one position would have no defined order, so they are merged.
        return syntax.Keyword.SpanStart == syntax.SpanStart
            ? fault.Offering("Mark it [Command]", Edit.Before(syntax, mark.Change.NewText + "partial "))
            : fault.Offering("Mark it [Command]", mark, Edit.MakePartial(syntax));
    }
}
