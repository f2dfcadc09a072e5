namespace Optline;

/// <summary>
/// Adapts users' handlers to the engine's untyped ones.
/// A delegate to an extension method needs no closure class to be compiled for each type.
/// </summary>
internal static class Handlers
{
    public static void InvokeBoxed<T>(this Action<T> handler, object? value) => handler((T)value!);

    // A file or variable can turn a flag off, which must not run its handler.
    public static void InvokeIfOn(this Action handler, object? value)
    {
        if (value is true)
            handler();
    }
}
