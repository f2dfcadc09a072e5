namespace Optline.FastPath;

using global::Optline.Binding;
using global::System.Collections.Generic;

// Takes a JSON file in which every key is the main name of an option or a subcommand, and every value has the shape
// that its option expects. Any other file is for the engine, which may have something to say about it.
internal abstract partial class Reader
{
    /// <summary>What a folded key stands for among one command's own options.</summary>
    protected enum KeyKind
    {
        Nothing,
        OneValue,
        ManyValues,

        /// <summary>The main name of an option that only the engine can take from a file.</summary>
        UnreadOption,

        /// <summary>An alias, the leading part of a name, or a name that fits two options.</summary>
        Unsure,
    }

    /// <summary>The folded name of this command as a subcommand.</summary>
    protected virtual string? OwnKey => null;

    /// <summary>The names of its subcommands. Null stands for one whose name may be taken for another's.</summary>
    protected virtual string?[] SubcommandNames => [];

    protected virtual KeyKind KindOf(string key) => KeyKind.Nothing;

    protected void ReadJson(Reader chosen, string path, string section) =>
        needsEngine |= FastRuns.ReadJson(path, section) is not { } members || !ReadMembers(chosen, members);

    /// <summary>A value in a subcommand's object wins over one further out, so the objects are read first.</summary>
    private bool ReadMembers(Reader chosen, IReadOnlyList<SettingsNode> members)
    {
        var keys = new List<string>();
        foreach (var member in members)
        {
            var key = FastRuns.FoldKey(member.Key);
            if (keys.Contains(key) || (member.Kind == SettingsNodeKind.Object && !ReadSection(chosen, key, member)))
                return false;
            keys.Add(key);
        }
        for (var i = 0; i < keys.Count; i++)
        {
            var (key, member) = (keys[i], members[i]);
            if (member.Kind == SettingsNodeKind.Object || member.Key == "$schema")
                continue;
            var isKnown = OwnerOf(chosen, key) is { } owner ? owner.Keep(key, member) : IsOptionBelow(key) == true;
            if (!isKnown)
                return false;
        }
        return true;
    }

    private bool ReadSection(Reader chosen, string key, SettingsNode section)
    {
        foreach (var name in SubcommandNames)
        {
            if (name is null || FastRuns.FoldKey(name) != key)
                continue;
            // The object of a command that does not run may still hold the "url" of an option "--remote-url".
            return NextToward(chosen) is { } running && running.OwnKey == key
                ? running.ReadMembers(chosen, section.Items)
                : OwnerOf(chosen, key) is null;
        }
        return false;
    }

    /// <summary>
    /// The running command that knows a key of this command's object: this one, one above, or one below.
    /// </summary>
    private Reader? OwnerOf(Reader chosen, string key)
    {
        for (var owner = this; owner is not null; owner = owner.Parent)
        {
            if (owner.KindOf(key) != KeyKind.Nothing)
                return owner;
        }
        var below = NextToward(chosen);
        while (below is not null && below.KindOf(key) == KeyKind.Nothing)
            below = below.NextToward(chosen);
        return below;
    }

    private Reader? NextToward(Reader chosen)
    {
        var next = chosen;
        while (next is not null && next.Parent != this)
            next = next.Parent;
        return next;
    }

    /// <summary>Whether the key is an option of a command below, which does not run. Null if that is unsure.</summary>
    private bool? IsOptionBelow(string key)
    {
        var isOption = false;
        foreach (var name in SubcommandNames)
        {
            if (name is null || Subcommand(name) is not { } below || below.KindOf(key) == KeyKind.Unsure)
                return null;
            if (below.IsOptionBelow(key) is not { } isFurtherBelow)
                return null;
            isOption |= isFurtherBelow || below.KindOf(key) != KeyKind.Nothing;
        }
        return isOption;
    }

    /// <summary>Stores a value for one of this command's options, unless a higher file has given one.</summary>
    private bool Keep(string key, SettingsNode value)
    {
        var kind = KindOf(key);
        if (kind is not (KeyKind.OneValue or KeyKind.ManyValues))
            return false;
        if (value.Kind == SettingsNodeKind.Null)
            return true;
        var isList = kind == KeyKind.ManyValues && value.Items.Count > 0;
        var texts = new List<string>();
        foreach (var item in isList ? value.Items : new[] { value })
        {
            if (item.Kind is not (SettingsNodeKind.Text or SettingsNodeKind.Literal))
                return false;
            texts.Add(item.Text);
        }
        (settings ??= new()).TryAdd(key, texts);
        return true;
    }
}
