using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Diagnostics;

namespace Optline.Generator.Analysis;

/// <summary>Finds a statement that makes one of the library's immutable objects, and then drops it.</summary>
internal static class DroppedCopies
{
    public static IEnumerable<Fault> Check(IOperation made)
    {
        if (!IsDropped(made) || !IsImmutable(made.Type) || made is IInvocationOperation { TargetMethod.Name: "Member" })
            yield break;
        if (made is not IInvocationOperation call || call.Receiver() is not { } original || !IsImmutable(original.Type))
        {
            if (made.Type!.Name != "ValueParser")
            {
                yield return new Fault(
                    Problems.DroppedCopy, made.Syntax.GetLocation(), "Nothing uses this; pass it to a command's Add");
            }
            yield break;
        }
        var message = $"{call.TargetMethod.Name} changes nothing, but returns a new {made.Type!.Name}; " +
            "use what it returns";
        var variable = VariableOf(call);
        var assignment = variable?.Type.Is(made.Type) == true
            ? Edit.Before(made.Syntax, $"{variable.Syntax} = ")
            : null;
        yield return new Fault(Problems.DroppedCopy, call.NameLocation(), message)
            .Offering("Assign the copy", assignment);
    }

    // An expression lambda counts only in ForEach. Elsewhere it is more likely a test that the call throws.
    private static bool IsDropped(IOperation value) => value.Parent is IExpressionStatementOperation statement
        && (!statement.IsImplicit || statement.Parent?.Parent?.Parent?.Parent is IArgumentOperation
        {
            Parent: IInvocationOperation { TargetMethod.Name: "ForEach" },
        });

    private static bool IsImmutable(ITypeSymbol? type) => type is INamedTypeSymbol named && named.AndBases()
        .Any(each => each.IsOfLibrary() && each.Name is "OptionSet" or "Rule" or "ValueParser" or "Parameter");

    private static IOperation? VariableOf(IOperation? value) => value switch
    {
        IInvocationOperation call => VariableOf(call.Receiver()),
        ILocalReferenceOperation or IFieldReferenceOperation { Field.IsReadOnly: false } => value,
        _ => null,
    };
}
