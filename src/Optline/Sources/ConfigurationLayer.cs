using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;

namespace Optline.Sources;

/// <summary>A store of settings that is asked key by key, in the style of Microsoft.Extensions.Configuration.</summary>
internal sealed class ConfigurationLayer(Command owner, Func<string, string?> lookup) : Layer(SourceKind.Configuration)
{
    // Ends the search even when a lookup answers every key.
    private const int MostItems = 100_000;

    protected override void Fill(Reading reading, Cell[] cells, FileReader files)
    {
        var first = reading.Count;
        foreach (var slot in reading.Scope.Command.settled.Chain)
        {
            // A "Version" setting is about something else than --version.
            if (cells[slot.Index].Last > 0 || !slot.IsOption || slot.LiftsChecks)
                continue;
            var key = SectionOf(slot.Owner) + slot.Key;
            if (!TryFill(reading, slot, key) && Pascal(key) is var pascal && pascal != key)
                TryFill(reading, slot, pascal);
        }
        Converter.Convert(reading, cells, first);
    }

    private string SectionOf(Command command) => command.settled.Depth <= owner.settled.Depth ? "" : SectionOf(command.parent!) + command.Name + ":";

    private bool TryFill(Reading reading, Slot slot, string key)
    {
        // An empty JSON array or object reads as the empty string.
        if (lookup(key) is { } text && (text.Length > 0 || slot.Parameter.type == typeof(string)))
        {
            Supplied.Add(reading, slot.MainName, text, SourceOf(key));
            return true;
        }
        var count = 0;
        for (; slot.IsArray && count < MostItems && key + ":" + Invariant.Text(count) is var itemKey && lookup(itemKey) is { } item; count++)
            Supplied.AddWord(reading, slot.MainName, item, SourceOf(itemKey), isFirst: count == 0);
        if (count % slot.Spec.Words != 0)
            Supplied.WrongCount(reading, slot.MainName, count, SourceOf(key));
        return count > 0;
    }

    private static Source SourceOf(string key) => new(SourceKind.Configuration) { Name = key };

    private static string Pascal(string key) => string.Join(':', Array.ConvertAll(key.Split(':'), section =>
        string.Concat(Array.ConvertAll(section.Split('-', StringSplitOptions.RemoveEmptyEntries), word => char.ToUpperInvariant(word[0]) + word[1..]))));
}
