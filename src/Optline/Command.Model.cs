using System.Diagnostics;
using Optline.Definition;
using Optline.Extending;

namespace Optline;

// The model, for other packages to read. Reading it runs deferred definitions, and never freezes a command.
public sealed partial class Command
{
    /// <summary>The subcommands, hidden ones too, in the order in which they were added.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public IReadOnlyList<Command> Subcommands =>
        [.. draft.SetUp().Entry.Subcommands?.All.ConvertAll(entry => entry.Front) ?? []];

    /// <summary>
    /// The command's own options and operands so far, hidden ones too. Built-in options such as <c>--help</c> are not
    /// among them, and a parent's are in <see cref="Parent"/>.
    /// </summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public IReadOnlyList<CommandParameter> Parameters => draft.Snapshot().Slots.All
        .FindAll(slot => !slot.Parameter.isConstant)
        .ConvertAll(slot => new CommandParameter(slot));

    /// <summary>The command's own rules so far.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public IReadOnlyList<CommandRule> Rules
    {
        get
        {
            var model = draft.Snapshot();
            return [.. BoundRule.DemandsOf(model).Select(rule => new CommandRule(rule, model))];
        }
    }

    /// <summary>Whether <see cref="Run"/> has anything to call when a line chooses this command.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public bool HasHandler => draft.Snapshot().Handler is not null;

    /// <summary>
    /// The type of the value that the handler returns, without any task around it. It is null if the handler returns
    /// nothing or an exit code.
    /// </summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public Type? ReturnType => draft.Snapshot().Returns?.Type;
}
