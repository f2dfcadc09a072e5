using Optline.Definition;

namespace Optline;

/// <summary>
/// The definition of an option, such as <c>-n, --count &lt;N&gt;</c>. Add it to a command, and read its value from the
/// result.
/// </summary>
/// <typeparam name="T">The type of the value. A flag is a <c>bool</c>, or an <c>int</c> that counts.</typeparam>
/// <example><code>
/// var count = new Option&lt;int>("-n, --count &lt;N>", "How many") { Default = 1 };
/// var result = new Command().Add(count).ParseOrExit(args);
/// Console.WriteLine(result.Get(count));
/// </code></example>
public sealed record Option<T> : Parameter<T>
{
    /// <summary>Defines an option by the line that help shows for it.</summary>
    public Option(string spec, string description = "") : base(ReadSpec(spec, asOperand: false), description)
    {
    }

    /// <summary>Whether subcommands accept the option too, before or after the subcommand's name.</summary>
    public bool Global { get => settings.Global == true; init => Settings = settings with { Global = value }; }

    /// <summary>The value when the option is given but its optional value is left out.</summary>
    public T? Implied { get => implied is null ? default : (T?)Arrays.Copy(implied); init => ImpliedValue = value; }

    /// <summary>What happens when the user gives the option more than once.</summary>
    public Repeat Repeat { get => settings.Repeat ?? default; init => Settings = settings with { Repeat = value }; }

    /// <summary>
    /// Whether the words after the option go to <see cref="ParseResult.Rest"/> unread. A line that has the option is
    /// not checked for missing parameters or broken rules.
    /// </summary>
    public bool EndsParsing { get => settings.EndsParsing; init => Settings = settings with { EndsParsing = value }; }

    /// <summary>Further names, such as former ones. They work only in full, and nothing lists them.</summary>
    public IReadOnlyList<string> HiddenAliases
    {
        get => new List<string>(Names.Aliases).AsReadOnly();
        init => Settings = settings with { HiddenAliases = new List<string>(value) };
    }

    /// <summary>
    /// Makes the option print a text and end the program, as <c>--version</c> does. Errors elsewhere on the line are
    /// ignored, no handler runs, and the exit code is 0.
    /// </summary>
    public Func<ParseResult, string>? Answer { get => answer; init => OwnAnswer = value; }

    /// <summary>Whether help lists the option before or after all the others.</summary>
    public Pin Pin { get => settings.Pin; init => Settings = settings with { Pin = value }; }

    /// <summary>
    /// Where its value may come from. A value from any other source is not used, and the user gets a warning.
    /// </summary>
    public OptionSources Sources { get => settings.Sources; init => Settings = settings with { Sources = value }; }

    /// <summary>
    /// Whether a list has the items of all its sources, the lowest source's first. Otherwise the highest one's list
    /// replaces the others.
    /// </summary>
    public bool JoinSources { get => settings.JoinSources; init => Settings = settings with { JoinSources = value }; }

    private protected override void DeriveOnlyInOptline()
    {
    }
}
