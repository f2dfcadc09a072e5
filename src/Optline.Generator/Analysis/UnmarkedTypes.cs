using Microsoft.CodeAnalysis.Diagnostics;
using Optline.Generator.Diagnostics;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>
/// Checks options and operands that the generator never sees, because their type is neither a
/// command nor a set, nor the base of one.
/// </summary>
internal static class UnmarkedTypes
{
    public static void Check(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol type || IsMarked(type))
            return;
        var marks = type.GetMembers().Concat(type.ConstructorParameters())
            .Select(member => member.Attribute(Known.Option) ?? member.Attribute(Known.Operand))
            .OfType<AttributeData>()
            .ToList();
        var faults = new List<Fault>();
        if (marks.Count > 0 && (type.IsSealed || type.IsStatic))
        {
            var message = $"Nothing binds the members of '{type.Name}'; mark it [Command] or [OptionSet]";
            faults.Add(Fixes.OfferingCommandMark(new Fault(Problems.NoEffect, marks[0].Location(), message), type));
        }
        // A command in another project may yet inherit them from an abstract class.
        if (!type.IsAbstract
            && type.GetMembers().OfType<IMethodSymbol>().FirstOrDefault(MethodCommands.IsOne) is { } method)
        {
            var message = $"Nothing makes '{method.Name}' a subcommand; mark '{type.Name}' [Command] too";
            faults.Add(
                Fixes.OfferingCommandMark(
                    new Fault(Problems.NoEffect, method.Attribute(Known.Command)!.Location(), message), type));
        }
        foreach (var mark in marks.Where(mark => mark.Text("Spec") is not null))
            SpecSite.Of(mark).Read(mark, faults.Add);
        if (faults.Count > 0 && !HasMarkedHeir(type, context.Compilation))
            faults.ForEach(fault => context.ReportDiagnostic(fault.ToDiagnostic()));
    }

    public static bool IsMarked(INamedTypeSymbol type) =>
        (type.Attribute(Known.Command) ?? type.Attribute(Known.OptionSet)) is not null;

    public static bool HasMarkedHeir(INamedTypeSymbol type, Compilation compilation) =>
        compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type)
            .OfType<INamedTypeSymbol>()
            .Any(heir => IsMarked(heir) && heir.AndBases().Any(ancestor => ancestor.OriginalDefinition.Is(type)));
}
