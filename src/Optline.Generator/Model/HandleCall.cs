using Optline.Generator.Diagnostics;

namespace Optline.Generator.Model;

/// <summary>The result of reading a call. There is no model if the call has errors.</summary>
internal sealed record CallReading(InterceptedCall? Model, EquatableList<Fault> Faults, Location Place);

/// <summary>A call of <c>Handle</c> with a function whose parameters are options.</summary>
/// <param name="Site">Its location, in the form that an interceptor needs.</param>
/// <param name="Description">The function's summary.</param>
/// <param name="Type">The type of its delegate.</param>
/// <param name="Run">The function.</param>
/// <param name="Chain">The expression that the call is a part of.</param>
internal sealed record HandleCall(CallSite Site, string Description, DelegateType Type, RunMethod Run, Chain Chain)
    : InterceptedCall(Site);

/// <summary>
/// An expression that creates a command and runs it. If it is not that simple, <c>Obstacle</c> says why.
/// </summary>
internal sealed record Chain(string? Obstacle)
{
    public const string HasErrors = "it has errors";

    /// <summary>The call of <c>Run</c> or <c>RunAsync</c>.</summary>
    public CallSite? RunSite { get; init; }

    public bool IsAsync { get; init; }

    /// <summary>The properties that the command's initializer sets.</summary>
    public EquatableList<string> Settings { get; init; } = new([]);

    public LowerSources Sources { get; init; } = LowerSources.None;
}

/// <summary>
/// A call of <c>Handle</c> with a plain handler that returns a value, or an awaitable that is no task.
/// </summary>
internal sealed record PlainCall(CallSite Site, bool TakesToken) : InterceptedCall(Site)
{
    public string? Awaitable { get; init; }

    public bool ReturnsCode { get; init; }

    public ReturnedValue? Value { get; init; }

    /// <summary>The task that the handler returns, where the call is to the overload for any <c>Task</c>.</summary>
    public string? Task { get; init; }
}

internal abstract record InterceptedCall(CallSite Site);

internal sealed record CallSite(int Version, string Data);

internal abstract record DelegateType;

internal sealed record NamedDelegate(string Name) : DelegateType;

/// <summary>
/// The delegate type that the compiler synthesizes for a function with defaults, one for each signature.
/// </summary>
internal sealed record UnnamedDelegate(string Returned, EquatableList<DelegateParameter> Parameters) : DelegateType;

/// <summary>A <c>Default</c> that is a null scalar stands for the type's own default.</summary>
internal sealed record DelegateParameter(string Type, Value? Default, bool IsParams);
