using System.Runtime.ExceptionServices;

namespace Optline.Definition;

/// <summary>A command while it is being defined. Its first use freezes it into a <see cref="CommandModel"/>.</summary>
internal sealed class CommandDraft
{
    public readonly CommandEntry Entry;
    public CommandDraft? Parent;
    public List<Rule>? Rules;
    public List<Layer>? Layers;
    public Feature? UsesRules;
    public Feature? UsesLayers;
    public HelpNotes? Notes;
    public CommandHandler? Handler;
    public HandlerSetup? HandlerSetup;
    public ReturnShape? Returns;
    public Feature.Rewriter? Rewriter;
    public Action<Command>? Deferred;
    public BoundType? Binding;

    /// <summary>A handler with options that the fast path has not yet needed to define.</summary>
    public Delegate? Held;
    public string? DefaultCommand;
    public bool HelpWhenEmpty;
    public bool HelpWhenEmptyFails;
    public bool IsStandalone;
    public bool WarnsOfUnknownKeys;
    public Dictionary<string, string>? ReservedKeys;

    /// <summary>The settings made on this command. Unset ones are inherited from its parent.</summary>
    public CommandSettings Own;

    private ParameterDrafts? parameters;
    private volatile CommandModel? model;
    private bool isRunningDeferred;

    public CommandDraft(Command front, string? name, string description) =>
        Entry = new CommandEntry(front, this, name, description);

    public bool MayHaveHandler =>
        Handler is not null || (Returns is not null && Settings.ValueTakers is not null) || Deferred is not null;

    /// <summary>Made on first need, so that a deferred subcommand that never runs costs next to nothing.</summary>
    public ParameterDrafts Parameters => parameters ??= new ParameterDrafts();

    public CommandSettings Settings => Parent is null ? Own : Own.Under(Parent.Settings);

    private CommandDraft Root => Parent?.Root ?? this;

    private bool IsFrozen => model is not null || (!isRunningDeferred && Parent is not null && Parent.IsFrozen);

    /// <summary>Returns the draft, or throws if it is frozen.</summary>
    public CommandDraft Open() => IsFrozen ? throw Frozen() : this;

    public CommandModel Freeze() => model ?? FreezeOnce();

    /// <summary>
    /// Finds an option defined so far. With no model yet, its slot belongs to <paramref name="asker"/>.
    /// </summary>
    public OptionName? FindDefined(string name, CommandModel asker) =>
        parameters?.ByName.GetValueOrDefault(name) is { } found
            ? new SlotTable([new Slot(found, asker, index: 0)]).ByName[name]
            : null;

    /// <summary>The prefix of its variables; a subcommand's is its parent's and then its own name.</summary>
    public string? EnvPrefix(bool asShown) => Own.EnvPrefix
        ?? (Parent?.EnvPrefix(asShown) is { } above
            ? Naming.Variable(above, asShown ? Entry.ShownName : Entry.Name)
            : null);

    public ParameterDraft Add(Parameter parameter)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        var added = new ParameterDraft(Open().Binding?.Presets?.Invoke(parameter) ?? parameter);
        added.Bind(Settings.Parsers, Binding);
        Parameters.Add(added);
        return added;
    }

    /// <summary>Runs the pending deferred definitions, without freezing the command.</summary>
    public CommandDraft SetUp()
    {
        Parent?.SetUp();
        lock (this)
        {
            if (model is null && !isRunningDeferred && Deferred is not null)
                RunDeferred();
        }
        return this;
    }

    /// <summary>
    /// The model as it would be if the command froze now. An unfrozen command's rules are not checked.
    /// </summary>
    public CommandModel Snapshot()
    {
        if (SetUp().IsFrozen)
            return Freeze();
        var above = Parent?.Snapshot();
        lock (this)
            return model ?? new CommandModel(this, above, isFinal: false);
    }

    public void AddSubcommand(CommandDraft subcommand)
    {
        var isInUse = subcommand.Parent is not null || subcommand.model is not null || subcommand.isRunningDeferred;
        if (isInUse || subcommand == Root)
        {
            throw new DefinitionException(
                $"The command '{subcommand.Entry.Name}' is already in use; " +
                "make a new one for each place that it is added to.");
        }
        (Entry.Subcommands ??= new SubcommandTable()).Add(subcommand.Entry);
        Adopt(subcommand);
    }

    public void Adopt(CommandDraft subcommand) => (subcommand.Parent, subcommand.Entry.Parent) = (this, Entry);

    private CommandModel FreezeOnce()
    {
        var above = Parent?.Freeze();
        lock (this)
        {
            if (isRunningDeferred)
            {
                throw new DefinitionException(
                    "A deferred definition used its own command; parse or ask for help only once it has returned.");
            }
            if (model is null && Deferred is not null)
                RunDeferred();
            return model ??= Entry.ReplaceDraft(new CommandModel(this, above, isFinal: true));
        }
    }

    private void RunDeferred()
    {
        isRunningDeferred = true;
        try
        {
            while (Deferred is { } define)
            {
                Deferred = null;
                define(Entry.Front);
            }
        }
        catch (Exception failure)
        {
            // Half a definition must never parse, so every later use fails in the same way.
            Deferred = _ => ExceptionDispatchInfo.Throw(failure);
            throw;
        }
        finally
        {
            isRunningDeferred = false;
        }
    }

    private DefinitionException Frozen() => new(
        $"The command '{Entry.Name}' has been used and can no longer change; " +
        "finish defining it before the first parse or help.");
}
