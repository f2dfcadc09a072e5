using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Reads the environment variables that each set one parameter.</summary>
internal static class OwnVariables
{
    public static ValueTable Fill(SourceMatches matches)
    {
        foreach (var slot in matches.Command.Chain)
        {
            var hasVariable = (slot.Variable ?? slot.PlainVariable) is not null;
            var isOpen = hasVariable && matches.Above.IsOpen(slot) && slot.AppliesTo(matches.Command);
            if (isOpen && !TryFill(matches, slot, slot.PlainVariable))
                TryFill(matches, slot, slot.Variable);
        }
        return matches.Finish();
    }

    /// <summary>
    /// Removes the space that cmd's <c>set X=1 &amp;&amp; app</c> leaves, and the quotes that it keeps, unless they may
    /// be intended.
    /// </summary>
    public static string Tidy(OptionName name, string text)
    {
        var trimmed = text.Trim();
        var bare = trimmed is ['"' or '\'', _, ..] && trimmed[^1] == trimmed[0] ? trimmed[1..^1] : trimmed;
        if (bare.Length == text.Length)
            return text;
        if (IsPath(name.Slot))
            return Exists(text, name.Slot.Owner.Host) ? text : trimmed;
        if (SourceMatches.IsValue(name, text))
            return text;
        if (SourceMatches.IsValue(name, trimmed))
            return trimmed;
        return bare.Length == 0 || SourceMatches.IsValue(name, bare) ? bare : text;
    }

    private static bool TryFill(SourceMatches matches, Slot slot, string? variable)
    {
        var name = slot.MainName;
        var given = variable is null ? null : matches.Command.Host.GetVariable(variable);
        if (given is null or "" || Tidy(name, given) is not { Length: > 0 } text)
            return false;
        var source = new Source(SourceKind.Environment) { Name = variable };
        if (slot.Parameter.EnvSeparator == '\0')
            matches.Add(name, text, source);
        else
            AddSeveral(matches, name, text, source);
        if (text is ['"', .., '"'] && IsPath(slot))
            matches.Warn(name, Messages.QuotedPath, source);
        return true;
    }

    // As in PATH, an extra separator is common and is ignored.
    private static void AddSeveral(SourceMatches matches, OptionName name, string text, Source source)
    {
        const StringSplitOptions Tidily = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var items = text.Split(name.Slot.Parameter.EnvSeparator, Tidily);
        for (var i = 0; i < items.Length; i++)
            matches.AddWord(name, items[i], source, isFirst: i == 0);
        if (items.Length % name.Slot.Spec.Words != 0)
            matches.WrongCount(name, items.Length, source);
    }

    private static bool IsPath(Slot slot) =>
        slot.Parser?.Paths is not null && slot.ItemType != typeof(string) && !slot.Spec.TakesManyWords;

    private static bool Exists(string path, CommandHost host) => host.FileExists(path) || host.DirectoryExists(path);
}
