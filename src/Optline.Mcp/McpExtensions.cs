using Optline.Extending;
using Optline.Mcp;

[assembly: TakesReturnValues("UseMcp")]

namespace Optline;

/// <summary>Serves a tool's commands to AI agents.</summary>
public static class McpExtensions
{
    /// <summary>
    /// Adds the subcommand <c>mcp</c>, which serves the Model Context Protocol on standard input and output. Each
    /// command that declares an <see cref="Command.Effect"/> and is not hidden becomes a tool.
    /// </summary>
    /// <param name="command">The command at the top of what may be served.</param>
    /// <param name="options">Another name for the subcommand, and other limits.</param>
    /// <example><code>
    /// return new Command("pond")
    ///     .Add(new Command("count") { Effect = CommandEffect.ReadOnly }.Handle((string fish) => Console.WriteLine(3)))
    ///     .UseMcp()
    ///     .Run(args);
    /// </code></example>
    public static Command UseMcp(this Command command, McpOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(command);
        return new McpCommand(command, options ?? new McpOptions()).Attach();
    }
}
