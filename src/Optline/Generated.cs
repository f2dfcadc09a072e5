using System.ComponentModel;
using System.Runtime.CompilerServices;
using Optline.Conversion;
using Optline.Definition;
using Optline.Extending;
using Optline.Running;
using Optline.Text;

namespace Optline.Binding;

/// <summary>For generated code: the operations on a command that the ordinary API does not offer.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Generated
{
    /// <summary>Records which type a command stands for, so that the type finds its own values in a result.</summary>
    /// <param name="command">The command.</param>
    /// <param name="type">The type.</param>
    /// <param name="assignStatics">Sets the type's static members when one of its subcommands is bound.</param>
    public static void Bind(Command command, Type type, Action<GivenValues>? assignStatics = null)
    {
        var binding = command.draft.Binding ??= new BoundType();
        binding.Type = type;
        binding.AssignStatics = assignStatics;
        command.draft.Parent?.Binding?.PresetSubcommand?.Invoke(command, type);
    }

    /// <summary>Gives a command and its subcommands the services that their <c>Run</c> methods ask for.</summary>
    public static Command WithServices(Command command, IServiceProvider? services)
    {
        (command.draft.Binding ??= new BoundType()).Services = services;
        return command;
    }

    /// <summary>A service for a parameter of a handler or a constructor.</summary>
    public static object? Service(ParseResult result, Type type, bool required)
    {
        var provider = result.Services;
        var service = type == typeof(IServiceProvider) ? provider : provider?.GetService(type);
        if (service is not null || !required)
            return service;
        var remedy = provider is null
            ? "pass an IServiceProvider after the arguments, or call UseServices (whose own function can have none)."
            : "register one with the IServiceProvider.";
        throw new DefinitionException($"The command '{result.Chosen}' needs a {type.Name}; {remedy}");
    }

    /// <summary>Has <c>Run</c> dispose the objects that are made for this command and those below it.</summary>
    public static void DisposeObjects(Command command) => command.OpenHandlerSetup();

    /// <summary>Gives a command its handler's description, unless it has one already.</summary>
    public static void Describe(Command command, string description)
    {
        if (command.draft.Open().Entry.Description.Length == 0)
            command.draft.Entry.Description = description;
    }

    /// <summary>Says that the handler which the command has just been given returns a value.</summary>
    /// <param name="command">The command.</param>
    /// <param name="type">The value's type, without any task around it.</param>
    /// <param name="asyncItems">For an async stream, gives its items as objects.</param>
    /// <param name="onlyIfTaken">Whether it is the handler only where something takes the value.</param>
    public static Command Returns(
        Command command, Type type, Func<object, IAsyncEnumerable<object?>>? asyncItems, bool onlyIfTaken)
    {
        var draft = command.draft;
        draft.Returns = new ReturnShape(type, asyncItems) { HandlerIfTaken = onlyIfTaken ? draft.Handler : null };
        draft.Handler = onlyIfTaken ? null : draft.Handler;
        return command;
    }

    /// <summary>Stores a handler's return value, and returns it.</summary>
    public static object? Return(ParseResult result, object? value) => result.run!.Returned = value;

    /// <summary>Stores the result of a handler's task.</summary>
    public static async Task ReturnLater<T>(ParseResult result, Task<T> value) =>
        Return(result, await value.ConfigureAwait(false));

    /// <summary>The items of an async stream as objects.</summary>
    public static async IAsyncEnumerable<object?> Boxed<T>(
        IAsyncEnumerable<T> items, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        await foreach (var item in items.WithCancellation(cancellationToken).ConfigureAwait(false))
            yield return item;
    }

    /// <summary>Casts a handler to the type of <paramref name="like"/>, for a delegate type that has no name.</summary>
    public static T Cast<T>(Delegate handler, T like) where T : Delegate => (T)handler;

    /// <summary>
    /// A set whose defaults come from an object that does not exist until the line is parsed, so
    /// that help cannot state them.
    /// </summary>
    public static OptionSet WithUnknownDefaults(OptionSet set)
    {
        foreach (var member in (set with { Prefix = null, Optional = false }).Parameters)
            set = set.With(member.WithDefault(null, isRequired: member.spec.IsOperand && member.Required));
        return set;
    }

    /// <summary>
    /// As <see cref="WithUnknownDefaults"/>, where a result can still create such an object to read its values.
    /// </summary>
    public static OptionSet WithStart(OptionSet set, Func<MemberValues> start)
    {
        foreach (var member in (set with { Prefix = null, Optional = false }).Parameters)
        {
            var copy = member.WithDefault(null, isRequired: member.spec.IsOperand && member.Required);
            set = set.With(WithInitializer(copy, () => start().ValueOf(member)));
        }
        return set;
    }

    /// <summary>Lets a result show the initial value of a new parameter's member.</summary>
    public static Parameter WithInitializer(Parameter parameter, Func<object?> initializer)
    {
        parameter.initializer = initializer;
        return parameter;
    }

    /// <summary>An option or operand with no settings. A generic one is compiled at start-up for each type.</summary>
    public static Parameter Untyped(Type type, string spec, string description = "") =>
        new InlineParameter(Parameter.ReadSpec(spec), description, type);

    /// <summary>
    /// Registers the factory that recreates the command's untyped parameters with their generic types.
    /// </summary>
    public static void TypeLater(Command command, TypedParameters typed) => command.draft.Binding!.Typed = typed;

    /// <summary>Avoids reflection over an enum when its parameter is given one of these words.</summary>
    /// <param name="parameter">A new parameter.</param>
    /// <param name="members">Pairs of a word and its value.</param>
    public static Parameter WithMembers(Parameter parameter, object[] members)
    {
        parameter.enumMembers = members;
        return parameter;
    }

    /// <summary>Keeps a function for the call of <c>Run</c> that follows, and defines nothing yet.</summary>
    public static Command Hold(Command command, Delegate handler)
    {
        command.draft.Held = handler;
        return command;
    }

    /// <summary>The function that <see cref="Hold"/> has kept.</summary>
    public static Delegate HeldBy(Command command) => command.draft.Held!;

    /// <summary>
    /// Gives a new parameter its default. The typed setter would be compiled at start-up for each type.
    /// </summary>
    public static Parameter WithDefault(Parameter parameter, object? value)
    {
        (parameter.defaultValue, parameter.hasDefault) = (value, value is not null);
        return parameter;
    }

    /// <summary>
    /// Shows a new parameter under a better spelling of the name that was made from its member's. Both work.
    /// </summary>
    public static Parameter Respelled(Parameter parameter, string plain, string natural) =>
        parameter with { Names = parameter.Names.WithRespelling(new Respelling(plain, natural)) };

    /// <summary>
    /// Shows a new subcommand under a better spelling of the name that was made from its type's. Both work.
    /// </summary>
    public static Command Respelled(Command command, string natural)
    {
        command.draft.Entry.NaturalName = natural;
        return command;
    }

    /// <summary>The parser of an enum whose members have custom names or descriptions.</summary>
    /// <param name="labels">Pairs of a member's name and the name that <c>[EnumMember]</c> gives it.</param>
    /// <param name="meanings">Pairs of a member's name and its summary.</param>
    public static ValueParser<T> Labelled<T>(string[] labels, string[] meanings) where T : struct, Enum =>
        new Typed<T>(new EnumParser(typeof(T), labels, meanings));

    /// <summary>
    /// Adds a check whose message is from the library's catalogue, so that a program's wording applies to it.
    /// </summary>
    /// <param name="parser">The parser to add the check to.</param>
    /// <param name="holds">The check.</param>
    /// <param name="expected">A sentence and then its arguments, each of which is a text or such an array.</param>
    public static ValueParser<T> Where<T>(ValueParser<T> parser, Func<T, bool> holds, object[] expected) =>
        new Typed<T>(new PredicateCheck(parser.core, value => holds((T)value), MessageOf(expected)));

    /// <summary>
    /// As <see cref="Where"/>, for a check that a value lies between bounds. A null bound means unbounded.
    /// </summary>
    public static ValueParser<T> Between<T>(
        ValueParser<T> parser, Func<T, bool> holds, object[] expected,
        object? min, bool excludesMin, object? max, bool excludesMax) =>
        new Typed<T>(new PredicateCheck(parser.core, value => holds((T)value), MessageOf(expected))
        {
            Bounds = new ValueRange(min, excludesMin, max, excludesMax),
        });

    /// <summary>As <see cref="Where"/>, for a check of a text's length.</summary>
    public static ValueParser<string> OfLength(ValueParser<string> parser, int min, int max, object[] expected)
    {
        bool Holds(object text) => ((string)text).Length >= min && ((string)text).Length <= max;
        return new Typed<string>(new PredicateCheck(parser.core, Holds, MessageOf(expected))
        {
            Bounds = new ValueRange(min == 0 ? null : min, false, max == int.MaxValue ? null : max, false),
            BoundsLength = true,
        });
    }

    /// <summary>
    /// Throws a <see cref="UsageException"/> if an object's own validation found problems. Nulls are ignored.
    /// </summary>
    public static void Validate(IEnumerable<string?> problems)
    {
        var found = new List<string?>(problems).FindAll(problem => problem is not null);
        if (found.Count > 0)
            throw new UsageException(string.Join('\n', found)) { Problems = found! };
    }

    /// <summary>The failed result for values that the object refused to take.</summary>
    public static ParseResult Refused(ParseResult result, UsageException refusal) =>
        Answers.ToUsageError(result, refusal);

    /// <summary>Prints the error for values that the object refused to take, and exits.</summary>
    /// <returns>The exception to throw if the host does not exit.</returns>
    public static Exception Exit(ParseResult result, UsageException refusal)
    {
        result.Command.Host.Exit(Printer.Print(Refused(result, refusal), withWarnings: false));
        return refusal;
    }

    /// <summary>The pairs as a dictionary, in which the last value of a key wins.</summary>
    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        KeyValuePair<TKey, TValue>[] pairs, IEqualityComparer<TKey>? comparer = null)
        where TKey : notnull
    {
        var dictionary = new Dictionary<TKey, TValue>(comparer);
        foreach (var (key, value) in pairs)
            dictionary[key] = value;
        return dictionary;
    }

    private static Message MessageOf(object[] parts) =>
        new((string)parts[0], Array.ConvertAll(parts[1..], part => part is object[] inner ? MessageOf(inner) : part));
}
