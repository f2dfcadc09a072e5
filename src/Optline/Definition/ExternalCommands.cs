namespace Optline.Definition;

/// <summary>
/// Subcommands that are separate programs. The code that runs one is trimmed from programs that have none.
/// </summary>
internal abstract class ExternalCommands
{
    /// <summary>The prefix of the external programs' names, such as <c>git-</c>.</summary>
    public static string PrefixFor(CommandModel parent) => parent.ToString().Replace(' ', '-') + "-";

    /// <summary>A command that runs the program of this name, if there is one.</summary>
    public abstract CommandEntry? Find(CommandModel parent, string name);

    /// <summary>The names of the installed external commands, sorted.</summary>
    public abstract List<string> Names(CommandModel parent);
}
