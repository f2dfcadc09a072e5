namespace Optline.Generator.Model;

/// <summary>The function that does a command's work.</summary>
internal sealed record RunMethod(
    string Name, bool IsStatic, EquatableList<RunArgument> Arguments, bool ReturnsCode, Completion Completion)
{
    /// <summary>The rules about the function's options.</summary>
    public EquatableList<Rule> Rules { get; init; } = new([]);

    /// <summary>The command lines in its documentation comment.</summary>
    public EquatableList<Example> Examples { get; init; } = new([]);

    /// <summary>The value that it returns instead of an exit code, if any.</summary>
    public ReturnedValue? Value { get; init; }

    public IEnumerable<Member> Members => Arguments.OfType<MemberArgument>().Select(argument => argument.Member);

    public bool TakesToken => Arguments.Any(argument => argument.Type == Known.Token);
}

internal sealed record Example(string Line, string Description);

/// <summary>A handler's value.</summary>
/// <param name="Type">Its type, without any task around it.</param>
/// <param name="StreamItem">The type of its items, if it is an async stream.</param>
internal sealed record ReturnedValue(string Type, string? StreamItem);

/// <summary>A handler's argument. Unless it is one of the derived kinds, its type is one of the library's.</summary>
internal record RunArgument(string Type);

internal sealed record ParentArgument(string Type) : RunArgument(Type);

/// <summary>An option, an operand or a set.</summary>
internal sealed record MemberArgument(string Type, Member Member) : RunArgument(Type);

/// <summary>A service.</summary>
/// <param name="Type">The parameter's type.</param>
/// <param name="Wanted">The type to ask for.</param>
/// <param name="Key">Its key, if it is a keyed one.</param>
/// <param name="Fallback">The parameter's default.</param>
internal sealed record ServiceArgument(string Type, string Wanted, Value? Key, Value? Fallback) : RunArgument(Type)
{
    public bool IsRequired { get; init; }

    public bool CanBeNull { get; init; }
}

internal enum Completion
{
    Immediate,
    Task,
    ValueTask,

    /// <summary>Any other type that can be awaited.</summary>
    Awaitable,
}

/// <summary>A subcommand that is a method.</summary>
/// <param name="Name">Its name on the line.</param>
/// <param name="Description">What it does.</param>
/// <param name="Settings">The settings that the command is created with.</param>
/// <param name="Run">The method.</param>
internal sealed record MethodCommand(string Name, string Description, EquatableList<Setting> Settings, RunMethod Run);
