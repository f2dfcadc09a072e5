using Optline.Definition;

namespace Optline;

public sealed partial class Command
{
    /// <summary>
    /// Defines an option or operand by its line of help. Once the whole command line is valid, the handler is called
    /// with the value. The type of its parameter says how the value is read.
    /// </summary>
    /// <example><code>
    /// var count = 1;
    /// new Command().On("-n, --count &lt;N>", "How many", (int n) => count = n).ParseOrExit(args);
    /// </code></example>
    public Command On<T>(string spec, string description, Action<T> handler) =>
        On(spec, description, typeof(T), handler, handler.InvokeBoxed);

    /// <inheritdoc cref="On{T}(string, string, Action{T})"/>
    public Command On<T>(string spec, Action<T> handler) => On(spec, "", typeof(T), handler, handler.InvokeBoxed);

    /// <summary>
    /// Defines a flag by its help line. The handler runs for each occurrence once the whole line is valid.
    /// </summary>
    public Command On(string spec, string description, Action handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        var read = Parameter.ReadSpec(spec);
        if (SpecFit.LostValue(read) is { } misfit)
            throw DefinitionException.In(read, misfit);
        draft.Add(new InlineParameter(read, description, typeof(bool))).Handler = handler.InvokeIfOn;
        return this;
    }

    /// <inheritdoc cref="On(string, string, Action)"/>
    public Command On(string spec, Action handler) => On(spec, "", handler);

    /// <summary>
    /// Defines an option or operand whose type comes from its spec, as in <c>--trim &lt;length:int&gt;</c>.
    /// Read it from the result by key.
    /// </summary>
    public Command On(string spec, string description = "")
    {
        var read = Parameter.ReadSpec(spec);
        draft.Add(new InlineParameter(read, description, SpecTypes.Of(read)));
        return this;
    }

    /// <summary>
    /// Adds a definition with a handler, or gives a handler to one that was added already, alone or in a set.
    /// </summary>
    public Command On<T>(Parameter<T> parameter, Action<T> handler)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        ArgumentNullException.ThrowIfNull(handler);
        (FindUnhandled(parameter) ?? draft.Add(parameter)).Handler = handler.InvokeBoxed;
        return this;
    }

    /// <summary>Adds options, operands and constants. Operands take their words in the order added.</summary>
    /// <example><code>
    /// var name = new Operand&lt;string>("&lt;name>");
    /// var result = new Command().Add(name).ParseOrExit(args);
    /// Console.WriteLine(result.Get(name));
    /// </code></example>
    public Command Add(params Parameter[] parameters)
    {
        ArgumentNullException.ThrowIfNull(parameters);
        foreach (var parameter in parameters)
            draft.Add(parameter);
        return this;
    }

    /// <summary>Adds the parameters, rules and help text of a set.</summary>
    public Command Add(OptionSet set)
    {
        ArgumentNullException.ThrowIfNull(set);
        foreach (var member in set.Parameters)
            draft.Add(member);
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
        ArgumentNullException.ThrowIfNull(rule);
        (draft.Open().Rules ??= []).Add(rule);
        draft.UsesRules = Feature.Rules.On;
        return this;
    }

    /// <summary>
    /// Makes <paramref name="parser"/> read every value of its type, in this command and its
    /// subcommands, unless a parameter has its own.
    /// For a type that has no built-in parser, call this before adding the parameters.
    /// </summary>
    public Command UseParser(ValueParser parser)
    {
        ArgumentNullException.ThrowIfNull(parser);
        draft.Open().Own.Parsers = new Registered<ValueParser>(parser.core, draft.Own.Parsers);
        foreach (var added in draft.Parameters.All)
            added.Bind(draft.Settings.Parsers, draft.Binding);
        return this;
    }

    private Command On(string spec, string description, Type type, Delegate handler, Action<object?> untyped)
    {
        ArgumentNullException.ThrowIfNull(handler);
        draft.Add(new InlineParameter(Parameter.ReadSpec(spec), description, type)).Handler = untyped;
        return this;
    }

    private ParameterDraft? FindUnhandled(Parameter parameter) =>
        draft.Open().Parameters.Find(parameter) is { Handler: null } added
        && added.Spec.Equals(parameter.spec) && added.Parameter.type == parameter.type
            ? added
            : null;
}
