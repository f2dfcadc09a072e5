using Optline.Platform;
using Optline.Text;

namespace Optline.Definition;

/// <summary>A command as its parent lists it: all that is known without running its deferred definition.</summary>
internal sealed class CommandEntry(Command front, CommandDraft draft, string? name, string description)
{
    /// <summary>
    /// The public <see cref="Command"/>. The engine never calls it, and only returns it to the program.
    /// </summary>
    public readonly Command Front = front;

    public string? GivenName = name;
    public string Description = description;
    public string[] Aliases = [];
    public string[] HiddenAliases = [];
    public bool Hidden;
    public string? Deprecated;
    public bool Multicall;
    public CommandEffect Effect;
    public CommandEntry? Parent;
    public SubcommandTable? Subcommands;

    /// <summary>The descriptions, here and below, that a package has written and a wording may replace.</summary>
    public string[] TranslatedDescriptions = [];

    /// <summary>A better spelling of a name derived from a type's name.</summary>
    public string? NaturalName;

    /// <summary>Whether the command runs another program, which gets the rest of the line.</summary>
    public bool IsExternal;

    // Cleared on freezing, so that the frozen model cannot reach the draft.
    private volatile CommandDraft? draft = draft;
    private CommandModel? model;

    public string Name => GivenName ?? OverridingHost?.ProgramName ?? (GivenName = Host.ProgramName);

    public string ShownDescription => Translated(Description);

    public CommandEntry Root => Parent?.Root ?? this;

    public CommandSettings Settings => draft?.Settings ?? model!.Settings;

    /// <summary>The name in help and completion, which may be a better spelling.</summary>
    public string ShownName =>
        NaturalName is not null && Parent?.Subcommands!.Find(NaturalName) == this ? NaturalName : Name;

    /// <summary>
    /// Whether it or a command below it has a handler, or has a deferred definition that may give one.
    /// </summary>
    public bool MayHaveHandler =>
        (draft?.MayHaveHandler ?? model!.Handler is not null)
        || Subcommands?.All.Exists(below => below.MayHaveHandler) == true;

    /// <summary>In a multicall program, the subcommand under whose name the program was started.</summary>
    public CommandEntry? Invoked => Multicall && Parent is null ? Subcommands?.Find(Host.ProgramName) : null;

    /// <summary>Whether this is the command that the user started: the root, or a multicall subcommand.</summary>
    public bool IsProgram => Parent is null || Parent.Invoked == this;

    /// <summary>The name that the user started it by, which messages begin with.</summary>
    public string ProgramName => Parent is null ? Name : IsProgram ? Host.ProgramName : Parent.ProgramName;

    public CommandHost Host => OverridingHost ?? Settings.OwnHost ?? CommandHost.Process;

    private CommandHost? OverridingHost => (Ambient.Current?.HostOverride as HostOverride)?.For(Root);

    /// <summary>The name, after those of its parents: <c>git remote add</c>.</summary>
    public override string ToString() => IsProgram ? ProgramName : Parent!.ToString() + " " + ShownName;

    /// <summary>The command's model. The first call runs any deferred definition.</summary>
    public CommandModel Freeze() => draft?.Freeze() ?? model!;

    /// <summary>Finds an option among those defined so far, without running a deferred definition.</summary>
    public OptionName? FindDefined(string name, CommandModel asker) =>
        draft is { } open ? open.FindDefined(name, asker) : model!.Slots.ByName.GetValueOrDefault(name);

    public string Translated(string description) =>
        Array.IndexOf(TranslatedDescriptions, description) >= 0
            ? description.Said()
            : Parent?.Translated(description) ?? description;

    public CommandModel ReplaceDraft(CommandModel frozen)
    {
        model = frozen;
        draft = null;
        return frozen;
    }
}
