namespace Optline.FastPath;

using global::System;
using global::System.Collections.Generic;

// Gives the options that the line has left out their values from variables and JSON files.
internal abstract partial class Reader
{
    /// <summary>Whether this command or one above it has an <c>EnvPrefix</c> or a JSON file.</summary>
    protected bool HasSources;

    /// <summary>What the command's variables start with: the plain prefix, and then any respelled ones.</summary>
    private string[]? prefixes;

    /// <summary>The texts that files have given, by folded key.</summary>
    private Dictionary<string, List<string>>? settings;

    /// <summary>Calls <see cref="ReadJson"/> for each of the command's files, the one that wins first.</summary>
    protected virtual void ReadFiles(Reader chosen)
    {
    }

    /// <summary>Sets the prefix, and asks the variables and the files for each option that has no value.</summary>
    protected virtual void ReadSources()
    {
    }

    /// <summary>The chosen command calls this at the end of the line.</summary>
    protected void FillGaps()
    {
        // The engine would read the files again.
        if (needsEngine)
            return;
        for (var owner = this; owner is not null; owner = owner.Parent)
            owner.ReadFiles(this);
        ReadSourcesFromTop();
    }

    protected void SetPrefix(string prefix) => prefixes = [prefix];

    /// <summary>Adds the command's name, in each of its spellings, to its parent's prefix.</summary>
    protected void ExtendPrefix(params string[] names)
    {
        if (Parent?.prefixes is not { } above)
            return;
        prefixes = new string[above.Length * names.Length];
        for (var i = 0; i < prefixes.Length; i++)
            prefixes[i] = above[i / names.Length] + names[i % names.Length];
    }

    /// <summary>The text of an option's variable under the command's prefix, if it is set.</summary>
    protected string? Prefixed(string plain, string respelled)
    {
        if (prefixes is null)
            return null;
        var text = Variable(prefixes[0] + plain);
        for (var i = plain == respelled ? 1 : 0; text is null && i < prefixes.Length; i++)
            text = Respelled(prefixes[i] + respelled);
        return text;
    }

    /// <summary>Only the engine knows whether such a variable is this option's.</summary>
    protected string? Respelled(string variable) => Variable(variable) is null ? null : HandOver();

    // The test spares a run without a file the compilation of SettingItems.
    protected string? Setting(string key) => settings is null ? null : SettingItems(key)?[0];

    protected List<string>? SettingItems(string key) =>
        settings is not null && settings.TryGetValue(key, out var texts) ? texts : null;

    private void ReadSourcesFromTop()
    {
        Parent?.ReadSourcesFromTop();
        ReadSources();
    }
}
