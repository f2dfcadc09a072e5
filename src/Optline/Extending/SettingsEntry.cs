using Optline.Definition;
using Optline.Sources;

namespace Optline.Extending;

/// <summary>A key of a settings file, and what it stands for.</summary>
public sealed class SettingsEntry
{
    private SettingsEntry(string[] path, CommandModel section, List<Slot> options)
    {
        (Path, Command) = (path, section.Entry.Front);
        Options = options.ConvertAll(option => new CommandParameter(option));
    }

    /// <summary>The keys that lead to it, as the file spells them.</summary>
    public IReadOnlyList<string> Path { get; }

    /// <summary>The command whose object it stands in, or whose object it is.</summary>
    public Command Command { get; }

    /// <summary>
    /// The options that it sets: one, or several of different subcommands. It has none if it is a command's object.
    /// </summary>
    public IReadOnlyList<CommandParameter> Options { get; }

    internal static IEnumerable<SettingsEntry> In(
        SettingsNode node, CommandModel section, string[] outer, SettingsKeys keys)
    {
        var members = node.Kind == SettingsNodeKind.Object ? node.Items : [];
        foreach (var key in new SectionKeys(keys, section, section).In(members))
        {
            string[] path = [.. outer, .. key.Path];
            if (key.Meant is Slot)
                yield return new(path, section, keys.AllOptions(key.Name, section, keys.Below(section)));
            if (key.Meant is not CommandEntry subcommand)
                continue;
            yield return new(path, subcommand.Freeze(), []);
            foreach (var inner in In(key.Node, subcommand.Freeze(), path, keys))
                yield return inner;
        }
    }
}
