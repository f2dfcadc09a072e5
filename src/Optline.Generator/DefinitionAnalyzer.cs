using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Analysis;
using Optline.Generator.Diagnostics;

namespace Optline.Generator;

/// <summary>
/// Finds the mistakes in code that the generator does not read: definitions that would throw when the program starts,
/// and calls that compile but do not do what they seem to.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DefinitionAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Problems.MalformedSpec, Problems.SpecMisfit, Problems.AsyncHandler, Problems.NoEffect, Problems.Idle,
        Problems.NameAsDescription, Problems.WordCount, Problems.DroppedValue, Problems.StrayExitCode,
        Problems.NeverRuns, Problems.Unchecked, Problems.IgnoredLine, Problems.WrongRead, Problems.NotAValue,
        Problems.DroppedCopy, Problems.NoParser, Problems.Habit, Problems.LostOption, Problems.PerhapsOption,
        Problems.WhatToWrite, Problems.UnusableRun, Problems.Unread, Problems.OnlyText);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var project = new ProjectFacts(start.Compilation);
            start.RegisterOperationBlockAction(block => CheckBlock(block, project));
            start.RegisterSymbolAction(type => CheckType(type, project), SymbolKind.NamedType);
        });
    }

    private static void CheckType(SymbolAnalysisContext context, ProjectFacts project)
    {
        UnmarkedTypes.Check(context);
        var type = (INamedTypeSymbol)context.Symbol;
        Fault[] faults =
        [
            .. MarkedSpecs.Check(type, project), .. CommandTypes.Check(type, project),
            .. UntakenValues.Check(type, project), .. UnreadMarks.Check(type, project),
        ];
        foreach (var fault in faults)
            context.ReportDiagnostic(fault.ToDiagnostic());
    }

    private static void CheckBlock(OperationBlockAnalysisContext context, ProjectFacts project)
    {
        var operations = context.OperationBlocks.SelectMany(block => block.DescendantsAndSelf()).ToList();
        var flow = new Flow(operations);
        foreach (var fault in operations.SelectMany(operation => Check(operation, flow, project)).Distinct())
            context.ReportDiagnostic(fault.ToDiagnostic());
    }

    private static IEnumerable<Fault> Check(IOperation operation, Flow flow, ProjectFacts project) => operation switch
    {
        IInvocationOperation call when call.TargetMethod.IsOfLibrary() =>
        [
            .. Definitions.CheckOn(call, project), .. HandlerValues.Check(call, project),
            .. UntakenValues.Check(call, project), .. HandlerParameters.Check(call),
            .. EntryCalls.Check(call, flow), .. Reads.Check(call, flow), .. CommandTrees.Check(call, flow),
            .. DroppedCopies.Check(call),
        ],
        IInvocationOperation call when call.TargetMethod.IsEntryPoint() => EntryCalls.CheckGenerated(call),
        IObjectCreationOperation creation when creation.Type.IsOfLibrary() =>
            [.. Definitions.CheckCreation(creation, project), .. DroppedCopies.Check(creation)],
        IAnonymousFunctionOperation lambda => MarkedSpecs.Check(lambda.Symbol, project),
        ILocalFunctionOperation function => MarkedSpecs.Check(function.Symbol, project),
        IPropertyReferenceOperation { Property.Name: "Rest" } read when read.Property.IsOfLibrary() =>
            SyntaxNeeds.OfRest(read, project),
        IInvalidOperation or IConversionOperation { Conversion.Exists: false } => Guesses.Check(operation),
        _ => [],
    };
}
