using Optline.Definition;

namespace Optline.Sources;

/// <summary>A key of a settings file, and what it stands for.</summary>
/// <param name="node">Its value.</param>
/// <param name="path">The keys that lead to it from its section, as they are written.</param>
/// <param name="name">The key after any leading parts that outer objects stand for.</param>
/// <param name="meant">A <see cref="Slot"/>, a <see cref="CommandEntry"/>, or null if it is unknown.</param>
internal sealed class FoundKey(SettingsNode node, string[] path, string name, object? meant)
{
    public readonly SettingsNode Node = node;
    public readonly string[] Path = path;
    public readonly string Name = name;
    public readonly object? Meant = meant;
}

/// <summary>Lists the keys in the object of one command, through the objects that stand for parts of names.</summary>
/// <param name="keys">Looks keys up.</param>
/// <param name="section">The command whose object it is.</param>
/// <param name="chosen">The command that runs.</param>
internal sealed class SectionKeys(SettingsKeys keys, CommandModel section, CommandModel chosen)
{
    private readonly List<CommandModel> near = SettingsKeys.Near(section, chosen);
    private readonly List<FoundKey> found = [];

    public List<FoundKey> In(IReadOnlyList<SettingsNode> members)
    {
        foreach (var member in members)
        {
            if (member.Key != "$schema" && !section.ReservedKeys.ContainsKey(member.Key))
                Add(member, [], "");
        }
        return found;
    }

    private void Add(SettingsNode member, string[] outer, string prefix)
    {
        string[] path = [.. outer, member.Key];
        var meant = Meant(member, prefix);
        if (meant is CommandEntry subcommand && member.Kind == SettingsNodeKind.Object)
        {
            found.Add(new FoundKey(WithoutLongerNames(member, subcommand), path, member.Key, meant));
        }
        else if (meant is string longer)
        {
            foreach (var inner in member.Items)
                Add(inner, path, longer);
        }
        else if (meant is not null || !SettingsKeys.IsComment(member.Key))
        {
            found.Add(new FoundKey(member, path, prefix + member.Key, meant));
        }
    }

    /// <summary>
    /// An option, a subcommand, or as a string the leading part of a name. Where they share a key, an object is the
    /// subcommand's. The commands that do not run are asked last, since that runs their definitions.
    /// </summary>
    private object? Meant(SettingsNode member, string prefix)
    {
        var (name, kind) = (prefix + member.Key, member.Kind);
        var subcommand = prefix.Length == 0 ? keys.Subcommand(name, section) : null;
        var ofObject = kind == SettingsNodeKind.Object
            ? subcommand ?? ObjectIn(near, name) ?? ObjectIn(keys.Below(section), name)
            : null;
        return ofObject ?? keys.Option(name, near) ?? keys.Option(name, keys.Below(section)) ?? subcommand
            ?? (kind == SettingsNodeKind.Null ? (object?)PrefixNamed(name) : null);
    }

    private object? ObjectIn(List<CommandModel> commands, string name) =>
        keys.Option(name, commands) is { } option && NodeReader.TakesObject(option)
            ? option
            : keys.Prefix(name, commands);

    private string? PrefixNamed(string name) => keys.Prefix(name, near) ?? keys.Prefix(name, keys.Below(section));

    /// <summary>
    /// The object of the subcommand <c>remote</c> may also hold the <c>url</c> of <c>--remote-url</c>, which counts
    /// whichever command runs. This adds such keys, and returns the rest.
    /// </summary>
    private SettingsNode WithoutLongerNames(SettingsNode member, CommandEntry subcommand)
    {
        if (keys.Prefix(member.Key, near) is null && !near.Exists(command => command.Entry == subcommand))
            return member;
        var inside = new SectionKeys(keys, subcommand.Freeze(), chosen);
        var own = new List<SettingsNode>();
        foreach (var inner in member.Items)
        {
            var prefix = inside.Meant(inner, "") is null ? PrefixNamed(member.Key) : null;
            if (prefix is not null && Meant(inner, prefix) is not null)
                Add(inner, [member.Key], prefix);
            else
                own.Add(inner);
        }
        return SettingsNode.FromMembers(own).WithKey(member.Key, member.Line);
    }
}
