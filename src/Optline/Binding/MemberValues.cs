using System.ComponentModel;
using Optline.Definition;
using Optline.Extending;

namespace Optline.Binding;

/// <summary>
/// For generated code: the values of an object by key, to turn into arguments or to serve as defaults.
/// An operand's key is written in angle brackets.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class MemberValues
{
    private readonly Dictionary<string, Entry> entries;
    private readonly string prefix = "";
    private Dictionary<Type, MemberValues>? subcommands;

    /// <summary>Starts with no values.</summary>
    public MemberValues() => entries = [];

    private MemberValues(Dictionary<string, Entry> entries, string prefix)
    {
        this.entries = entries;
        this.prefix = prefix;
    }

    /// <summary>Adds a member's value.</summary>
    /// <param name="key">The parameter's key.</param>
    /// <param name="value">The value, a collection as an array.</param>
    /// <param name="isUnset">
    /// Whether it is only the zero or the empty text that a member without a default starts with.
    /// </param>
    public void Add(string key, object? value, bool isUnset = false) =>
        entries[Prefixed(key)] = new Entry(value, isUnset || value is null);

    /// <summary>
    /// Adds the value of a member whose initial value is unknown, so that even its zero has to be written.
    /// </summary>
    /// <inheritdoc cref="Add"/>
    public void AddUncertain(string key, object? value, bool isUnset = false) =>
        entries[Prefixed(key)] = new Entry(value, isUnset || value is null) { HasUnknownStart = true };

    /// <summary>The collection for the values of an option set with this prefix.</summary>
    public MemberValues Within(string? setPrefix) =>
        setPrefix is null ? this : new MemberValues(entries, prefix + KeyPrefix.Of(setPrefix));

    /// <summary>The collection for the values of the subcommand object that a member holds.</summary>
    public MemberValues Below(Type subcommand) => (subcommands ??= [])[subcommand] = new MemberValues();

    internal object? ValueOf(Parameter parameter) => EntryOf(parameter)?.Value;

    /// <summary>The values that have to be written as arguments, by key.</summary>
    private Dictionary<string, object?> Stated(CommandModel command)
    {
        var stated = new Dictionary<string, object?>();
        var slots = command.Slots.All;
        var later = new List<Slot>();
        for (var i = slots.Count - 1; i >= 0; i--)
        {
            var slot = slots[i];
            var keepsPlace = slot.Spec.IsOperand
                && later.Exists(operand => operand.Spec.IsTrailing == slot.Spec.IsTrailing);
            if (EntryOf(slot.Parameter) is not { } entry || (!keepsPlace && GoesWithoutSaying(slot, entry)))
                continue;
            stated[slot.Key] = entry.Value;
            if (slot.Spec.IsOperand)
                later.Add(slot);
        }
        if (command.UsesRules is Feature.Rules)
            StateWhatRulesNeed(command, stated);
        return stated;
    }

    // A default counts for no rule and creates no optional set, so one that has to count is written out.
    private void StateWhatRulesNeed(CommandModel command, Dictionary<string, object?> stated)
    {
        foreach (var rule in command.Rules.Select(rule => rule.In(command)))
        {
            var held = Array.FindAll(
                rule.Members, slot => slot.Owner == command && EntryOf(slot.Parameter) is not null);
            var candidates = rule.Kind switch
            {
                RuleKind.OptionalSet => Array.FindAll(held, CanCount),
                RuleKind.RequiredIf when held.Length == 2 && rule.Value.IsIn(ValueOf(held[1].Parameter)) =>
                    Array.FindAll(held[..1], CanCount),
                _ => [],
            };
            if (candidates.Length == 0 && held.Length > 0 && rule.Kind == RuleKind.OptionalSet)
                throw DefinitionException.In(held[0].Spec, "no line gives its optional set without any value");
            if (candidates.Length > 0 && !Array.Exists(candidates, slot => stated.ContainsKey(slot.Key)))
                stated[candidates[0].Key] = ValueOf(candidates[0].Parameter);
        }
    }

    private bool CanCount(Slot slot) => ValueOf(slot.Parameter) switch
    {
        null or Array { Length: 0 } => false,
        false or 0 when slot.IsFlag => slot is { Settings.IsInOptionalSet: true, Parameter.defaultValue: true },
        _ => true,
    };

    // Where a variable or a file could give another value, even the default has to be stated.
    private static bool GoesWithoutSaying(Slot slot, Entry entry)
    {
        if (slot.Parameter.Required)
            return false;
        if (entry is { HasUnknownStart: true, Value: { } value })
            return entry.IsUnset && !slot.IsArray && slot.Parser?.Check(value) is not null;
        var hasOtherSources = slot.Variable is not null || slot.Owner.Layers.Count > 0;
        return entry.IsUnset || (!hasOtherSources && IsSame(entry.Value, slot.Parameter.defaultValue));
    }

    private string Prefixed(string key) => key[0] == '<' ? key.Insert(1, prefix) : prefix + key;

    private static bool IsSame(object? value, object? other) =>
        System.Collections.StructuralComparisons.StructuralEqualityComparer.Equals(value, other);

    private Entry? EntryOf(Parameter parameter) => entries.GetValueOrDefault(parameter.Names.QualifiedKey);

    private sealed record Entry(object? Value, bool IsUnset)
    {
        public bool HasUnknownStart { get; init; }
    }
}
