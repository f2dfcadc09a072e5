using System.ComponentModel;
using Optline.Definition;
using Optline.Running;

namespace Optline.Binding;

/// <summary>
/// For generated code: the part of a result that belongs to one type, even where a subcommand has the same keys.
/// It is not generic, so a new type of value needs no new code at start-up.
/// An operand's key is written in angle brackets.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GivenValues
{
    private readonly ParseResult result;
    private readonly CommandModel command;
    private readonly string prefix;

    /// <summary>
    /// A parent that is bound for its subcommand does not bind that subcommand again, or binding would never end.
    /// </summary>
    private readonly bool isForSubcommand;

    /// <summary>Whether the objects are made for a handler, and so are the library's to dispose.</summary>
    private readonly bool isForRun;

    /// <summary>
    /// The root instance that this one was derived from. It caches the objects that are made outside a run.
    /// </summary>
    private readonly GivenValues origin;
    private Dictionary<CommandModel, object>? shared;
    private bool hasLeftOutSubcommand;

    private GivenValues(ParseResult result, CommandModel command, bool isForRun)
    {
        this.result = result;
        this.command = command;
        this.isForRun = isForRun;
        (prefix, origin) = ("", this);
    }

    private GivenValues(GivenValues other, CommandModel command, string prefix, bool isForSubcommand)
    {
        (result, isForRun, origin) = (other.result, other.isForRun, other.origin);
        (this.command, this.prefix, this.isForSubcommand) = (command, prefix, isForSubcommand);
    }

    /// <summary>The whole result.</summary>
    public ParseResult Result => result;

    /// <summary>
    /// The values of the command that <paramref name="type"/> defined; without a type, those of the chosen command.
    /// </summary>
    public static GivenValues Of(ParseResult result, Type? type) => Of(result, type, isForRun: false);

    /// <summary>As <c>Of</c>, for objects that last only as long as a handler.</summary>
    public static GivenValues ForRun(ParseResult result, Type? type) => Of(result, type, isForRun: true);

    /// <summary>Registers a disposable object that was made from these values, so that the run disposes it.</summary>
    public void Made(object disposable)
    {
        if (isForRun)
            RunServices.Of(result).Own(disposable);
    }

    /// <summary>The command's single object, which is created on first use and then shared.</summary>
    public object Shared(Func<GivenValues, object> bind)
    {
        var objects = isForRun ? RunServices.Of(result).Shared : origin.shared ??= [];
        // A parent that was bound for its subcommand has a null subcommand member, so a handler cannot use it.
        if (objects.GetValueOrDefault(command) is { } known && (known is not Partial || isForSubcommand))
            return (known as Partial)?.Value ?? known;
        var made = bind(this);
        objects[command] = hasLeftOutSubcommand ? new Partial(made) : made;
        return made;
    }

    /// <summary>Whether any source gave the parameter, or its value comes from the existing object.</summary>
    public bool Has(string key)
    {
        var slot = SlotOf(key);
        return result.values.Has(slot) || command.Binding?.KeepsPreset?.Invoke(slot.Parameter) == true;
    }

    /// <summary>Whether the optional set with these keys is given, or comes from the existing object.</summary>
    public bool HasAny(params string[] keys) => Array.Exists(Array.ConvertAll(keys, SlotOf), slot =>
        result.values.Counts(slot) || command.Binding?.KeepsPreset?.Invoke(slot.Parameter) == true);

    /// <summary>The value that was given, or else the default.</summary>
    public object? Get(string key) => result.ValueOf(SlotOf(key));

    /// <summary>
    /// Whether the object is complete enough to validate: the line is not a request such as help, and no subcommand
    /// member was left null.
    /// </summary>
    public bool IsWhole(bool hasSubcommandMembers) =>
        !result.values.SkipsValidation && !(hasSubcommandMembers && isForSubcommand);

    /// <summary>The values of a set that was added with this prefix.</summary>
    public GivenValues Within(string? setPrefix) =>
        setPrefix is null ? this : new(this, command, prefix + KeyPrefix.Of(setPrefix), isForSubcommand);

    /// <summary>The values of the ancestor command that <paramref name="type"/> defined, if there is one.</summary>
    public GivenValues? Parent(Type type) =>
        Nearest(command.Parent, type) is { } parent ? new GivenValues(this, parent, "", isForSubcommand: true) : null;

    /// <summary>The values of the command below that <paramref name="type"/> defined, if the line chose it.</summary>
    public GivenValues? Subcommand(Type type)
    {
        hasLeftOutSubcommand = isForSubcommand;
        var below = isForSubcommand ? null : Nearest(result.Chosen, type);
        return below?.Depth > command.Depth ? new GivenValues(this, below, "", isForSubcommand: false) : null;
    }

    private static GivenValues Of(ParseResult result, Type? type, bool isForRun)
    {
        var command = type is null ? result.Chosen : Nearest(result.Chosen, type);
        if (result.ending is not null || command is null)
            throw NoValues(result, type);
        var values = new GivenValues(result, command, isForRun);
        for (var above = command.Parent; above is not null; above = above.Parent)
            above.Binding?.AssignStatics?.Invoke(new GivenValues(values, above, "", isForSubcommand: true));
        return values;
    }

    private static CommandModel? Nearest(CommandModel? command, Type type)
    {
        while (command is not null && command.Binding?.Type != type)
            command = command.Parent;
        return command;
    }

    private Slot SlotOf(string key)
    {
        var isOperand = key[0] == '<' && key[^1] == '>';
        return command.FindSlot(prefix + (isOperand ? key[1..^1] : key), isOperand) ?? throw NoSlot(key);
    }

    private DefinitionException NoSlot(string key) => new(
        $"'{command}' has no parameter with the key '{prefix}{key}'; " +
        "add the set, and read it with the prefix that it was added with.");

    private static DefinitionException NoValues(ParseResult result, Type? type) => new(!result.Success
        ? "The result has no values to bind; check Success first."
        : $"The line chose '{result.Chosen}', which is neither a {type?.Name} nor below one; " +
            $"parse with a command that {type?.Name} created.");

    private sealed record Partial(object Value);
}
