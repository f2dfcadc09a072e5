using Microsoft.CodeAnalysis.Operations;

namespace Optline.Generator.Analysis;

/// <summary>
/// Tracks a value within one method, through chained calls and through locals that are assigned once. A rule that would
/// need to follow it any further reports nothing.
/// </summary>
internal sealed class Flow(List<IOperation> operations)
{
    private readonly Dictionary<IOperation, SeenCommand> commands = [];
    private ILookup<ISymbol, ILocalReferenceOperation>? references;
    private ILookup<ISymbol, IVariableDeclaratorOperation>? declarations;

    /// <summary>The facts that this method shows about the command which an expression gives.</summary>
    public SeenCommand CommandOf(IOperation expression)
    {
        var origin = Origin(expression);
        while (origin is IInvocationOperation call && IsChained(call))
            origin = Origin(call.Receiver()!);
        if (!commands.TryGetValue(origin, out var command))
            commands[origin] = command = new SeenCommand(origin, this);
        return command;
    }

    public static bool IsChained(IInvocationOperation call) =>
        call.TargetMethod.IsOfLibrary() && call.Type.IsLibrarys("Command") && call.Calls(call.TargetMethod.Name);

    /// <summary>The expression that first produced a value.</summary>
    public IOperation Origin(IOperation value)
    {
        value = value.Unconverted();
        var initial = value is ILocalReferenceOperation use ? InitialValue(use.Local) : null;
        // Code that is still being typed may initialize a variable with itself, which must not recurse.
        return initial is not null && initial.Syntax.Span.End <= value.Syntax.SpanStart ? Origin(initial) : value;
    }

    /// <summary>The uses of a value: the expression itself, or each use of the variable that it initializes.</summary>
    public IEnumerable<IOperation> Uses(IOperation value) =>
        value.Consumer() is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } }
        && InitialValue(local) is not null
            ? ReferencesTo(local).Where(use => use.Syntax.SpanStart >= value.Syntax.Span.End).SelectMany(Uses)
            : [value];

    /// <summary>The call that a value is the receiver of.</summary>
    public static IInvocationOperation? CallOn(IOperation use) =>
        (use.Consumer() is IArgumentOperation argument ? argument.Parent : use.Consumer()) is IInvocationOperation call
        && call.Receiver() == use ? call : null;

    private IEnumerable<ILocalReferenceOperation> ReferencesTo(ILocalSymbol local) =>
        (references ??= operations.OfType<ILocalReferenceOperation>()
            .ToLookup<ILocalReferenceOperation, ISymbol>(use => use.Local, SymbolEqualityComparer.Default))[local];

    private IOperation? InitialValue(ILocalSymbol local)
    {
        declarations ??= Declarations();
        return declarations[local].FirstOrDefault()?.Initializer?.Value;
    }

    private ILookup<ISymbol, IVariableDeclaratorOperation> Declarations() =>
        operations.OfType<IVariableDeclaratorOperation>()
            .Where(declarator => !ReferencesTo(declarator.Symbol).Any(IsAssigned))
            .ToLookup<IVariableDeclaratorOperation,
            ISymbol>(declarator => declarator.Symbol, SymbolEqualityComparer.Default);

    private static bool IsAssigned(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        var other => other is ITupleOperation,
    };
}
