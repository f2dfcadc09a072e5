namespace Optline.Definition;

/// <summary>What a handler returns in place of an exit code.</summary>
/// <param name="type">The declared type, without any task around it.</param>
/// <param name="asyncItems">For an async stream, gives its items as objects. Only generic code can do that.</param>
internal sealed class ReturnShape(Type type, Func<object, IAsyncEnumerable<object?>>? asyncItems)
{
    public readonly Type Type = type;
    public readonly Func<object, IAsyncEnumerable<object?>>? AsyncItems = asyncItems;

    /// <summary>
    /// A <c>Run</c> method that returns a value. Released programs expect it to be ignored, so it becomes the handler
    /// only if something is registered to receive the value.
    /// </summary>
    public CommandHandler? HandlerIfTaken { get; init; }
}
