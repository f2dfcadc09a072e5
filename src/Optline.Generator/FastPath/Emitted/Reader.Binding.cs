namespace Optline.FastPath;

using global::Optline.Binding;
using global::System;
using global::System.Runtime.CompilerServices;

// Creates the program's objects, once a line is accepted.
internal abstract partial class Reader
{
    /// <summary>The command's <c>[Command]</c> type; null for a method or a lambda.</summary>
    protected Type? BoundType;

    /// <summary>Whether the type has static members, which are set for a subcommand too.</summary>
    protected bool HasStatics;

    private object? bound;
    private bool isOnlyParsed;

    /// <summary>The object for <c>ParseOrExit</c>; null if the line is for the engine.</summary>
    public object? Parse(string[]? args)
    {
        if (args is null || Read(args, 0) is not { } chosen)
            return null;
        isOnlyParsed = true;
        if (chosen.files is not null)
            chosen.JoinFiles();
        try
        {
            return Create();
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            throw chosen.Exit(failure);
        }
    }

    /// <summary>The single object of this command or a parent, created on first use.</summary>
    public object Bound(Type? type) =>
        BoundType == type ? bound ??= Create() : Parent!.Bound(type);

    /// <summary>Registers a disposable object with the run.</summary>
    public void Made(object disposable)
    {
        if (!Program.isOnlyParsed)
            FastRuns.Own(disposable);
    }

    protected virtual object Create() => this;

    /// <summary>
    /// Defines this command for the engine. A method is never the root command, so its reader does not override this.
    /// </summary>
    protected virtual Command Define() => throw new NotSupportedException();

    protected void RequireAbove(Type type)
    {
        var reader = this;
        while (reader is not null && reader.BoundType != type)
            reader = reader.Parent;
        needsEngine |= reader is null;
    }

    protected void AssignParentsStatics()
    {
        if (Parent?.HasStatics == true)
            Parent.Bound(Parent.BoundType);
        Parent?.AssignParentsStatics();
    }

    private Reader Program => Parent?.Program ?? this;

    /// <summary>The words that lead from the program to this command.</summary>
    private string[] Names() => Parent is null ? [] : [.. Parent.Names(), name!];

    // A method that names the library loads it, so these are kept out of the methods that every line needs.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsRefusal(Exception failure) => failure is UsageException;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Exception Exit(Exception refusal) => FastRuns.Exit(refusal, Program.Define(), Names());
}
