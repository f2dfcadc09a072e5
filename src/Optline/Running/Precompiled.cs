using System.Runtime.CompilerServices;
using Optline.Definition;

namespace Optline.Running;

/// <summary>
/// Never called. A generic member over a value type is precompiled only if the library itself mentions that use of it,
/// so this mentions the ones that most programs need; each would otherwise cost a JIT compilation at start-up.
/// </summary>
internal static class Precompiled
{
    public static void MentionAll(Command command, ParseResult result)
    {
        Mention<bool>(command, result, _ => { });
        Mention<int>(command, result, _ => { });
        Mention<long>(command, result, _ => { });
        Mention<double>(command, result, _ => { });
        Mention<string>(command, result, _ => { });
    }

    // Optimized, it would inline the members, and they would get no bodies of their own.
    [MethodImpl(MethodImplOptions.NoOptimization)]
    private static void Mention<T>(Command command, ParseResult result, Action<T> handler)
    {
        var option = new Option<T>("") { Default = result.Get<T>(""), Implied = result.GetRequired<T>(""), Global = true, Repeat = default, EndsParsing = true };
        var operand = new Operand<T>("") { Default = result.Get(option), DefaultFactory = () => result.GetRequired(option), Parser = Values.For<T>() };
        command.On("", "", handler).On("", handler).On(option with { }, handler).Add(operand with { });
        handler.InvokeBoxed(null);
    }
}
