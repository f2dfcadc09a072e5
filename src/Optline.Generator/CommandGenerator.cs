using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.FastPath;
using Optline.Generator.Model;
using Optline.Generator.Reading;
using Optline.Generator.Writing;

namespace Optline.Generator;

/// <summary>
/// Generates the definition and binding code of each <c>[Command]</c> and <c>[OptionSet]</c> type, and an interceptor
/// for each <c>Handle</c> call whose function takes options as parameters.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class CommandGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var mode = context.AnalyzerConfigOptionsProvider.Select((options, _) => FastPathReport.ModeOf(options));
        var needsBase = ExtendTypes(context, mode, Known.Command)
            .Combine(ExtendTypes(context, mode, Known.OptionSet))
            .Combine(InterceptCalls(context, mode))
            .Select((any, _) => any.Left.Left || any.Left.Right || any.Right);
        context.RegisterSourceOutput(needsBase.Combine(mode), (output, need) =>
        {
            if (need is (true, not FastPathMode.Off))
                FastPathWriter.WriteBase(output);
        });
        var notes = NotesOn(context, Known.Option).Combine(NotesOn(context, Known.Operand))
            .Select((both, _) => both.Left.Concat(both.Right).ToEquatable());
        context.RegisterSourceOutput(notes, NoteWriter.Write);
    }

    /// <summary>Generates code for the types with an attribute, and returns whether there are any.</summary>
    private static IncrementalValueProvider<bool> ExtendTypes(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<FastPathMode> mode,
        string attribute)
    {
        var readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            (node, _) => node is TypeDeclarationSyntax and not InterfaceDeclarationSyntax,
            (target, _) => TypeReader.Read(
                (INamedTypeSymbol)target.TargetSymbol, target.Attributes[0], target.SemanticModel.Compilation));

        // Faults hold locations, which change with every edit above them. The model holds none, and stays cached.
        var faults = readings.Combine(mode).SelectMany((each, _) =>
            each.Left.Faults.Concat(each.Right == FastPathMode.Report ? FastPathReport.Of(each.Left) : []));
        var models = readings.Select((reading, _) => reading.Model).WithTrackingName("Models");
        context.RegisterSourceOutput(faults, (output, fault) => output.ReportDiagnostic(fault.ToDiagnostic()));
        context.RegisterSourceOutput(models.Combine(mode), (output, each) => AddPart(output, each.Left, each.Right));
        return models.Collect().Select((all, _) => all.Any(model => model is not null));
    }

    /// <summary>Generates the interceptors, and returns whether any handler takes options.</summary>
    private static IncrementalValueProvider<bool> InterceptCalls(
        IncrementalGeneratorInitializationContext context, IncrementalValueProvider<FastPathMode> mode)
    {
        var readings = context.SyntaxProvider.CreateSyntaxProvider(
            (node, _) => HandleReader.MayBeCall(node),
            (target, _) => HandleReader.Read((InvocationExpressionSyntax)target.Node, target.SemanticModel));

        var faults = readings.Combine(mode).SelectMany((each, _) =>
            (each.Left?.Faults ?? new([]))
                .Concat(each.Right == FastPathMode.Report ? FastPathReport.Of(each.Left) : []));
        var calls = readings.SelectMany(
            (reading, _) => reading?.Model is { } call ? [call] : ImmutableArray<InterceptedCall>.Empty);
        context.RegisterSourceOutput(faults, (output, fault) => output.ReportDiagnostic(fault.ToDiagnostic()));
        context.RegisterSourceOutput(
            calls.Collect().Combine(mode), (output, all) =>
                InterceptorWriter.Write(output, all.Left, all.Right != FastPathMode.Off));
        return calls.Collect().Select((all, _) => all.Any(call => call is HandleCall));
    }

    private static void AddPart(SourceProductionContext output, TypeModel? model, FastPathMode mode)
    {
        if (model is not null)
            output.AddSource(model.Declaration.FileName, TypeWriter.Write(model, mode != FastPathMode.Off));
    }

    private static IncrementalValueProvider<ImmutableArray<MemberNote>> NotesOn(
        IncrementalGeneratorInitializationContext context, string attribute)
    {
        var marked = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            (_, _) => true,
            (target, _) => MemberNotes.ForOtherProjects(target.TargetSymbol, target.SemanticModel.Compilation));
        return marked.SelectMany((notes, _) => notes).Collect();
    }
}
