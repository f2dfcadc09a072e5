namespace Optline.Mcp;

/// <summary>Finds the commands that may be served, and names them.</summary>
internal static class ToolList
{
    /// <summary>The longest name that every client takes.</summary>
    private const int LongestName = 64;

    public static List<CommandTool> Below(Command part, Command top, ParseResult line)
    {
        var names = new HashSet<string>();
        return [.. Tree(part).Where(IsTool).Select(command =>
        {
            var path = PathOf(command, top);
            return new CommandTool(
                FreeName(path.Count > 0 ? string.Join('_', path) : top.Name, names), path, command, line);
        })];
    }

    /// <summary>
    /// A name with only the characters that every client takes, which keeps its end and is not yet taken.
    /// </summary>
    public static string FreeName(string wanted, HashSet<string> taken)
    {
        var plain = string.Concat(wanted.Select(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' ? c : '_'));
        for (var number = 1; ; number++)
        {
            var start = number == 1 ? "" : $"n{number}_";
            var name = start + plain[Math.Max(plain.Length + start.Length - LongestName, 0)..];
            if (taken.Add(name))
                return name;
        }
    }

    // Values by key would go on to a default subcommand, whose effect may be another.
    private static bool IsTool(Command command) =>
        command is { Effect: not CommandEffect.Unspecified, HasHandler: true, DefaultCommand: null };

    private static IEnumerable<Command> Tree(Command command) =>
        command.Subcommands.Where(each => !each.Hidden).SelectMany(Tree).Prepend(command);

    private static List<string> PathOf(Command command, Command top) =>
        command == top ? [] : [.. PathOf(command.Parent!, top), command.Name];
}
