namespace Optline.Extending;

/// <summary>
/// The value that a handler returned instead of an exit code, for <see cref="Command.UseReturnValue"/>.
/// </summary>
public sealed class ReturnValue
{
    private readonly Definition.ReturnShape shape;
    private readonly Func<Task> passOn;

    internal ReturnValue(ParseResult result, object? value, Definition.ReturnShape shape, Func<Task> passOn) =>
        (Result, Value, this.shape, this.passOn) = (result, value, shape, passOn);

    /// <summary>The line that the handler ran for.</summary>
    public ParseResult Result { get; }

    /// <summary>The value. If the handler returned a task, this is what the task gave.</summary>
    public object? Value { get; }

    /// <summary>The type that the handler declares for the value, without any task around it.</summary>
    public Type Type => shape.Type;

    /// <summary>The items, if the value is an async stream of any type; otherwise null.</summary>
    public IAsyncEnumerable<object?>? AsyncItems => Value is null ? null : shape.AsyncItems?.Invoke(Value);

    /// <summary>Gives the value to the middleware that was added before this one, if there is any.</summary>
    public Task PassOnAsync() => passOn();
}
