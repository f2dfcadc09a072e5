namespace Optline;

/// <summary>
/// Makes a partial class, record or struct a command. The source generator adds static methods to it, such as
/// <c>ParseOrExit</c>, <c>TryParse</c> and <c>Run</c>. On a method of such a type, it makes a subcommand whose options
/// are the method's parameters.
/// </summary>
/// <param name="name">The command's name.</param>
/// <param name="description">What it does, for help.</param>
/// <example><code>
/// return Greet.Run(args);
///
/// [Command("greet", "Greets someone.")]
/// partial class Greet
/// {
///     [Operand] public required string Name { get; init; }
///
///     public void Run() => Console.WriteLine($"Hello, {Name}");
/// }
/// </code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Method, Inherited = false)]
public sealed class CommandAttribute(string? name = null, string? description = null) : Attribute
{
    /// <summary>
    /// The name of the command. By default, a program has the name that the user typed, and a subcommand is named after
    /// its type or method: <c>AddCommand</c> is <c>add</c>, and <c>ToPowerAsync</c> is <c>to-power</c>.
    /// </summary>
    public string? Name { get; set; } = name;

    /// <summary>What the command does, for help. By default it is the <c>summary</c> comment of the type.</summary>
    public string? Description { get; set; } = description;

    /// <summary>
    /// The <c>[Command]</c> types that are subcommands of this one. Each is set up only when it is used.
    /// </summary>
    /// <example><code>
    /// [Command("git", Subcommands = [typeof(Status)])]
    /// partial class Git;
    ///
    /// [Command("status")]
    /// partial class Status
    /// {
    ///     public void Run() => Console.WriteLine("clean");
    /// }
    /// </code></example>
    public Type[]? Subcommands { get; set; }

    /// <summary>
    /// The rules for reading a command line. Give the <c>nameof</c> of a preset, or of a static member of the type that
    /// returns a <see cref="Optline.Syntax"/>. Subcommands inherit it.
    /// </summary>
    /// <example><code>
    /// [Command(Syntax = nameof(Syntax.DotNet))]
    /// partial record Build([Option] string Configuration = "Debug");
    /// </code></example>
    public string? Syntax { get; set; }

    /// <inheritdoc cref="Command.DefaultCommand"/>
    public string? DefaultCommand { get; set; }

    /// <inheritdoc cref="Command.Aliases"/>
    public string[]? Aliases { get; set; }

    /// <inheritdoc cref="Command.HiddenAliases"/>
    public string[]? HiddenAliases { get; set; }

    /// <inheritdoc cref="Command.Details"/>
    public string? Details { get; set; }

    /// <inheritdoc cref="Command.HelpWhenEmptyFails"/>
    public bool HelpWhenEmptyFails { get; set; }

    /// <inheritdoc cref="Command.Multicall"/>
    public bool Multicall { get; set; }

    /// <inheritdoc cref="Command.UseExternalCommands"/>
    public bool ExternalCommands { get; set; }

    /// <inheritdoc cref="Command.Hidden"/>
    public bool Hidden { get; set; }

    /// <inheritdoc cref="Command.Deprecated"/>
    public string? Deprecated { get; set; }

    /// <inheritdoc cref="Command.Standalone"/>
    public bool Standalone { get; set; }

    /// <inheritdoc cref="Command.Effect"/>
    public CommandEffect Effect { get; set; }

    /// <inheritdoc cref="Command.Version"/>
    public string? Version { get; set; }

    /// <inheritdoc cref="Command.EnvPrefix"/>
    public string? EnvPrefix { get; set; }

    /// <inheritdoc cref="Command.HelpWhenEmpty"/>
    public bool HelpWhenEmpty { get; set; }
}
