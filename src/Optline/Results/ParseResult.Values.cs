using Optline.Definition;
using Optline.Results;
using Optline.Text;

namespace Optline;

public sealed partial class ParseResult
{
    /// <summary>
    /// Returns the value that was given, or else the default. A <c>with</c> variant of the definition is found too. If
    /// no command has the definition, its key is looked up.
    /// </summary>
    public T? Get<T>(Parameter<T> parameter) => Find(parameter) is { } value ? (T)value : default;

    /// <summary>The value of the parameter with this key, or else its default.</summary>
    public T? Get<T>(string key) => Find(key, typeof(T)) is { } value ? (T)value : default;

    /// <summary>The value or default, which must not be null.</summary>
    /// <exception cref="UsageException">There is neither.</exception>
    public T GetRequired<T>(Parameter<T> parameter) =>
        (T)(Find(parameter) ?? throw Missing(SlotOf(parameter), parameter.key));

    /// <inheritdoc cref="GetRequired{T}(Parameter{T})"/>
    public T GetRequired<T>(string key) => (T)(Find(key, typeof(T)) ?? throw Missing(SlotOf(key), key));

    /// <summary>The default that the command has for this definition, whatever was given.</summary>
    public T? GetDefault<T>(Parameter<T> parameter) =>
        DefaultAs(typeof(T), SlotOf(parameter) ?? Elsewhere(parameter)) is { } value ? (T)value : default;

    /// <summary>Whether any source gave the parameter. A default does not count.</summary>
    public bool Has(Parameter parameter) => SlotOf(parameter) is { } slot && values.Has(slot);

    /// <inheritdoc cref="Has(Parameter)"/>
    public bool Has(string key) => SlotOf(key) is { } slot && values.Has(slot);

    /// <summary>Where the parameter's value came from; for one that was repeated, the last place.</summary>
    public Source SourceOf(Parameter parameter) => values.SourceOf(SlotOf(parameter));

    /// <inheritdoc cref="SourceOf(Parameter)"/>
    public Source SourceOf(string key) => values.SourceOf(SlotOf(key));

    internal object? ValueOf(Slot slot) => values.Has(slot) ? values.ValueOf(slot) : DefaultOf(slot);

    private object? DefaultOf(Slot slot) =>
        Defaults.IsPlain(slot.Parameter) ? Defaults.Plain(slot) : Cache.DefaultOf(slot, this);

    private object? DefaultAs(Type type, Slot slot) => Casts.To(type, DefaultOf(slot), slot);

    private object? Find(Parameter parameter)
    {
        if (SlotOf(parameter) is not { } slot)
            return DefaultAs(parameter.type, Elsewhere(parameter));
        return slot.Parameter.type == parameter.type ? ValueOf(slot) : Casts.To(parameter.type, ValueOf(slot), slot);
    }

    private object? Find(string key, Type type) =>
        SlotOf(key) is { } slot ? Casts.To(type, ValueOf(slot), slot) : DefaultAs(type, Elsewhere(key));

    internal Slot? SlotOf(Parameter parameter)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        var nearest = Chosen.FindSlot(parameter.key, parameter.spec.IsOperand);
        var isItself = keyResolver is null && nearest is not null && ReferenceEquals(nearest.Parameter, parameter);
        // Otherwise the same definition may also have been added to a parent, which may hold the value.
        if (isItself && (nearest!.Owner.Parent is null || values.Has(nearest)))
            return nearest;
        return (keyResolver ?? new KeyResolver(Chosen, Chosen)).Find(parameter, values);
    }

    private Slot? SlotOf(string key) => keyResolver is null ? Chosen.FindSlot(key) : keyResolver.Find(key);

    private Slot Elsewhere(Parameter parameter) =>
        DefinitionLookup.Anywhere(Chosen, parameter) ?? Elsewhere(parameter.key);

    /// <summary>
    /// Finds a parameter of a subcommand that was not chosen. A key that no command has is a programming error.
    /// </summary>
    private Slot Elsewhere(string key)
    {
        foreach (var other in Chosen.Root.Tree())
        {
            if (other.FindSlot(key) is { } slot)
                return slot;
        }
        var nearest = Spelling.Nearest(key, Chosen.Chain.ConvertAll(slot => slot.Key));
        var remedy = nearest is null ? "add it first." : Phrases.DidYouMean(nearest).ToString();
        throw new DefinitionException($"'{Chosen}' has no parameter with the key '{key}'; {remedy}");
    }

    private static UsageException Missing(Slot? slot, string key) =>
        new((slot is null ? Messages.MissingKey.With(key) : Parsing.Errors.MissingSummary(slot)).ToString());
}
