using Optline.Definition;
using Optline.Definition.Specs;

namespace Optline;

public sealed partial class Command
{
    // Made on first need, so that a deferred subcommand that never runs costs next to nothing.
    private SlotTable? slots;
    private List<ValueParser>? parsers;

    internal List<Rule>? rules;

    internal SlotTable Slots => slots ??= new SlotTable();

    /// <summary>Defines an option or operand by its help line. The handler gets each value once the whole line is valid.</summary>
    public Command On<T>(string spec, string description, Action<T> handler) => On(spec, description, typeof(T), handler.InvokeBoxed);

    /// <inheritdoc cref="On{T}(string, string, Action{T})"/>
    public Command On<T>(string spec, Action<T> handler) => On(spec, "", typeof(T), handler.InvokeBoxed);

    /// <summary>Defines a flag by its help line. The handler runs for each occurrence once the whole line is valid.</summary>
    public Command On(string spec, string description, Action handler)
    {
        var read = Parameter.ReadSpec(spec);
        if (SpecFit.LostValue(read) is { } misfit)
            throw DefinitionException.In(read, misfit);
        AddSlot(new InlineParameter(read, description, typeof(bool))).Handler = handler.InvokeIfOn;
        return this;
    }

    /// <inheritdoc cref="On(string, string, Action)"/>
    public Command On(string spec, Action handler) => On(spec, "", handler);

    /// <summary>Defines an option or operand whose type comes from its spec, as in <c>--trim &lt;length:int&gt;</c>. Read it from the result by key.</summary>
    public Command On(string spec, string description = "")
    {
        var read = Parameter.ReadSpec(spec);
        AddSlot(new InlineParameter(read, description, SpecTypes.Of(read)));
        return this;
    }

    /// <summary>Adds a definition with a handler, or gives a handler to one that was added already, alone or in a set.</summary>
    public Command On<T>(Parameter<T> parameter, Action<T> handler)
    {
        (UnhandledSlotOf(parameter) ?? AddSlot(parameter)).Handler = handler.InvokeBoxed;
        return this;
    }

    /// <summary>Adds options, operands and constants. Operands take their words in the order added.</summary>
    public Command Add(params Parameter[] parameters)
    {
        foreach (var parameter in parameters)
            AddSlot(parameter);
        return this;
    }

    /// <summary>Adds the parameters, rules and help text of a set.</summary>
    public Command Add(OptionSet set)
    {
        foreach (var member in set.Parameters)
            AddSlot(member);
        foreach (var banner in set.Banners)
            Banner(banner);
        foreach (var footer in set.Footers)
            Footer(footer);
        foreach (var rule in set.Rules)
            Add(rule);
        return this;
    }

    /// <summary>Adds a rule over this command's parameters and its parents'.</summary>
    public Command Add(Rule rule)
    {
        (Open().rules ??= []).Add(rule);
        return this;
    }

    /// <summary>
    /// Makes <paramref name="parser"/> read every value of its type, in this command and its subcommands, unless a parameter has its own.
    /// For a type that has no built-in parser, call this before adding the parameters.
    /// </summary>
    public Command UseParser(ValueParser parser)
    {
        (Open().parsers ??= []).Add(parser.core);
        foreach (var slot in Slots.All)
            SlotBinder.Bind(slot);
        return this;
    }

    internal ValueParser? ParserFor(Type type)
    {
        for (var i = (parsers?.Count ?? 0) - 1; i >= 0; i--)
        {
            if (parsers![i].type == type)
                return parsers[i];
        }
        return parent?.ParserFor(type);
    }

    /// <summary>Whether a parent's parser may apply to slots that were bound before this command was added to it.</summary>
    internal bool InheritsParsers => parent is not null && (parent.parsers is not null || parent.InheritsParsers);

    private Command On(string spec, string description, Type type, Action<object?> handler)
    {
        AddSlot(new InlineParameter(Parameter.ReadSpec(spec), description, type)).Handler = handler;
        return this;
    }

    private Slot AddSlot(Parameter parameter)
    {
        var slot = new Slot(presets?.WithDefault(parameter, this) ?? parameter, Open());
        SlotBinder.Bind(slot);
        Slots.Add(slot);
        return slot;
    }

    private Slot? UnhandledSlotOf(Parameter parameter) =>
        Open().Slots.Find(parameter) is { Handler: null } slot && slot.Spec.Equals(parameter.spec) && slot.Parameter.type == parameter.type ? slot : null;
}
