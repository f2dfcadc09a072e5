using Optline.Definition;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Gives one option the texts of its value in a JSON file, unchanged.</summary>
internal sealed class JsonValueReader(SourceMatches matches, Slot slot, JsonItem value, string path)
{
    private readonly OptionName name = slot.MainName;

    public static bool TakesPairs(Slot slot) => slot.IsArray && slot.ItemType.Name == typeof(KeyValuePair<,>).Name;

    public void Read()
    {
        if (slot.NamesOptionsFile)
            Refuse(ErrorKind.UnreadableSource, Messages.NotInFile.With(name.Text), Messages.GiveItOnLine, value);
        else if (value.Kind == JsonKind.Text)
            Add([value]);
        else if (value.Kind == JsonKind.Array ? !slot.IsArray : !TakesPairs(slot))
            RefuseShape(value);
        else
            ReadItems([.. value.Items.Where(item => item.Kind != JsonKind.Null)]);
    }

    private Source At(JsonItem item) => new(SourceKind.File) { Name = path, Line = item.Line };

    private void ReadItems(List<JsonItem> items)
    {
        if (items.Find(item => item.Kind != JsonKind.Text) is { } nested)
            RefuseShape(nested);
        else if (items.Count == 0)
            matches.AddEmptyArray(name, At(value));
        else if (value.Kind == JsonKind.Array || HasUsableKeys())
            Add(items);
    }

    private bool HasUsableKeys()
    {
        var seen = new HashSet<string>();
        var wrong = value.Items.FirstOrDefault(pair => pair.Key.Contains('=') || !seen.Add(pair.Key));
        if (wrong is null)
            return true;
        if (wrong.Key.Contains('='))
        {
            Refuse(ErrorKind.InvalidValue, Messages.InvalidValueUnshown.With(name.Label), Messages.EqualsInKey, wrong);
        }
        else
        {
            Refuse(
                ErrorKind.RepeatedOption,
                Messages.Repeated.With(slot.IsSecret ? name.Text : Phrases.Clip(wrong.Key)),
                Messages.GiveItOnce, wrong);
        }
        return false;
    }

    private void Add(List<JsonItem> items)
    {
        if (items.Count % slot.Spec.Words != 0)
        {
            matches.WrongCount(name, items.Count, At(value));
            return;
        }
        for (var i = 0; i < items.Count; i++)
        {
            matches.AddWord(
                name, value.Kind == JsonKind.Object ? AsPair(items[i]) : items[i].Text, At(items[i]), isFirst: i == 0);
            if (SeemsEscapedPath(items[i].Text))
                matches.Warn(name, Messages.JsonBackslash, At(items[i]));
        }
    }

    // A list of pairs would be cut at a separator in the value.
    private string AsPair(JsonItem pair) => slot.Parser!.Separator is { } separator && pair.Text.Contains(separator)
        ? $"{pair.Key}=\"{pair.Text}\""
        : $"{pair.Key}={pair.Text}";

    /// <summary>"C:\temp\new" is valid JSON, with a tab and a line break in it.</summary>
    private bool SeemsEscapedPath(string text)
    {
        var escape = text.IndexOfAny(['\b', '\f', '\n', '\r', '\t']);
        if (escape < 0 || slot.Parser is null)
            return false;
        var start = text[..escape];
        var startsAsPath = start is "." or ".." or "~" or ['\\', _, ..]
            || (start is [var drive, ':'] && char.IsAsciiLetter(drive));
        return startsAsPath || PathGuess.For(slot) is not null;
    }

    private void RefuseShape(JsonItem item) =>
        Refuse(ErrorKind.InvalidValue, Messages.InvalidValueUnshown.With(name.Label), Messages.ExpectedScalar, item);

    private void Refuse(ErrorKind kind, Message summary, Message hint, JsonItem item) =>
        matches.Complain(kind, summary, hint, At(item), slot);
}
