using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Optline.Generator;

/// <summary>
/// Keeps .NET's own analyzer from warning of a <c>ValueTask</c> that a handler returns, which is awaited.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AwaitedValueTasks : DiagnosticSuppressor
{
    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        ImmutableArray.Create(new SuppressionDescriptor("OPTS01", "CA2012", "Optline awaits what a handler returns."));

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics.Where(
            each => IsReturnedByHandler(each.Location, context)))
        {
            context.ReportSuppression(Suppression.Create(SupportedSuppressions[0], diagnostic));
        }
    }

    private static bool IsReturnedByHandler(Location location, SuppressionAnalysisContext context)
    {
        if (location.SourceTree is not { } tree)
            return false;
        var syntax = tree.GetRoot(context.CancellationToken)
            .FindNode(location.SourceSpan, getInnermostNodeForTie: true);
        var taker = context.GetSemanticModel(tree).GetOperation(syntax, context.CancellationToken)?.Consumer();
        while (taker is IConditionalOperation or ISwitchExpressionArmOperation or ISwitchExpressionOperation)
            taker = taker.Consumer();
        return taker is IReturnOperation && taker.EnclosingLambda()?.HandleCall() is not null;
    }
}
