using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>A store of settings that is asked key by key, in the style of Microsoft.Extensions.Configuration.</summary>
internal sealed class ConfigurationLayer(Func<string, string?> lookup) : SourceLayer(SourceKind.Configuration)
{
    // Ends the search even when a lookup answers every key.
    private const int MostItems = 100_000;

    // A lookup cannot list its keys, and a null item or an override such as TAG__99 leaves a gap.
    private const int WidestGap = 100;

    protected override ValueTable Fill(SourceMatches matches, CommandModel owner, FileReader files)
    {
        foreach (var slot in matches.Command.Chain)
        {
            // A "Version" setting is not meant as --version.
            if (matches.Above.IsOpen(slot) && slot.IsOption && !slot.SkipsValidation)
                Fill(matches, slot, KeysOf(slot, owner, matches.Command));
        }
        return matches.Finish();
    }

    private void Fill(SourceMatches matches, Slot slot, List<string> keys)
    {
        if (keys.Exists(key => TryFill(matches, slot, key)))
            return;
        // An empty JSON array reads as the empty string.
        if (slot.IsArray && keys.Find(key => lookup(key) is "") is { } emptied)
            matches.AddEmptyArray(slot.MainName, SourceOf(emptied));
        else if (!slot.IsArray && keys.Find(key => lookup(key + ":0") is { Length: > 0 }) is { } list)
            matches.Warn(slot.MainName, Messages.NotAList, SourceOf(list));
    }

    private bool TryFill(SourceMatches matches, Slot slot, string key)
    {
        var text = lookup(key) is { } given ? OwnVariables.Tidy(slot.MainName, given) : null;
        if (text is null || (text.Length == 0 && slot.Parameter.type != typeof(string)))
            return slot.IsArray && TryFillItems(matches, slot, key);
        matches.Add(slot.MainName, text, SourceOf(key));
        return true;
    }

    private bool TryFillItems(SourceMatches matches, Slot slot, string key)
    {
        var count = 0;
        for (int index = 0, last = -1; count < MostItems && index <= last + 1 + WidestGap; index++)
        {
            var itemKey = key + ":" + Invariant.Text(index);
            if (lookup(itemKey) is not { } item)
                continue;
            matches.AddWord(slot.MainName, item, SourceOf(itemKey), isFirst: count++ == 0);
            last = index;
        }
        if (count % slot.Spec.Words != 0)
            matches.WrongCount(slot.MainName, count, SourceOf(key));
        return count > 0;
    }

    public static List<string> KeysOf(Slot slot, CommandModel owner, CommandModel chosen)
    {
        var sections = slot.Owner.Path().FindAll(command => command.Depth > owner.Depth);
        var fullKey = slot.Parameter.Names.FullKey is { } full && chosen.FindSlot(full) == slot ? full : slot.Key;
        var plain = string.Concat(sections.ConvertAll(command => command.Name + ":")) + slot.Key;
        var shown = string.Concat(sections.ConvertAll(command => command.ShownName + ":")) + fullKey;
        var seen = new HashSet<string>();
        return new List<string> { plain, Pascal(plain), shown, Pascal(shown) }.FindAll(seen.Add);
    }

    private static Source SourceOf(string key) => new(SourceKind.Configuration) { Name = key };

    private static string Pascal(string key) => string.Join(':', Array.ConvertAll(key.Split(':'), PascalSection));

    private static string PascalSection(string section)
    {
        var words = section.Split('-', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(Array.ConvertAll(words, word => char.ToUpperInvariant(word[0]) + word[1..]));
    }
}
