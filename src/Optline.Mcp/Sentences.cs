namespace Optline.Mcp;

/// <summary>
/// The English sentences of this package that a person sees. A program replaces one by its text, with
/// <c>UseWording</c>.
/// </summary>
internal static class Sentences
{
    public const string Serve = "Serve the commands to an AI agent, over MCP";
    public const string ReadOnlyOption = "Serve only the commands that change nothing";
    public const string PartOperand = "Serve only this subcommand and those below it";
    public const string UnknownCommand = "unknown command '{0}'";
    public const string DidYouMean = "did you mean '{0}'?";
    public const string NoTools = "there is nothing to serve, since no visible command of '{0}' declares its effect";
    public const string NoReadOnlyTools = "there is nothing to serve, since no command of '{0}' is read-only";
}
