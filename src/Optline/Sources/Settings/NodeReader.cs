using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Gives one option the texts of its value in a settings file, unchanged.</summary>
internal sealed class NodeReader(SourceMatches matches, Slot slot, SettingsNode value, Source source)
{
    private readonly OptionName name = slot.MainName;

    public static bool TakesPairs(Slot slot) => slot.IsArray && slot.ItemType.Name == typeof(KeyValuePair<,>).Name;

    public static bool TakesObject(Slot slot) => TakesPairs(slot) || NodeParser.IsBehind(slot.Parser);

    private bool IsObject => value.Kind == SettingsNodeKind.Object;

    public void Read()
    {
        if (slot.NamesOptionsFile)
            Refuse(ErrorKind.UnreadableSource, Messages.NotInFile.With(name.Text), Messages.GiveItOnLine, value);
        else if (!matches.Allows(name, source))
            return;
        else if (NodeParser.IsBehind(slot.Parser))
            AddWhole(slot.IsArray && value.Kind == SettingsNodeKind.List ? value.Items : [value]);
        else if (value.IsScalar)
            Add([value]);
        else if (IsObject ? !TakesPairs(slot) : !slot.IsArray)
            RefuseShape(value);
        else
            ReadItems(value.Items.FindAll(item => item.Kind != SettingsNodeKind.Null));
    }

    private Source At(SettingsNode item) =>
        source.Line is null || item.Line == source.Line ? source : source with { Line = item.Line };

    private void AddWhole(IReadOnlyList<SettingsNode> items)
    {
        if (items.Count == 0)
            matches.AddEmptyArray(name, source);
        for (var i = 0; i < items.Count; i++)
        {
            var origin = (source.Origin ?? new(IsTrusted: true, PathsStartAtFile: false)) with { Node = items[i] };
            matches.AddWord(name, items[i].ToString(), At(items[i]) with { Origin = origin }, isFirst: i == 0);
        }
    }

    private void ReadItems(List<SettingsNode> items)
    {
        if (items.Find(item => !item.IsScalar) is { } nested)
            RefuseShape(nested);
        else if (items.Count == 0)
            matches.AddEmptyArray(name, source);
        else if (!IsObject || HasUsableKeys())
            Add(items);
    }

    private bool HasUsableKeys()
    {
        var seen = new Dictionary<string, object>();
        var wrong = value.Items.Find(pair => pair.Key.Contains('=') || !seen.TryAdd(pair.Key, pair));
        if (wrong is null)
            return true;
        var repeated = Messages.Repeated.With(slot.IsSecret ? name.Text : Phrases.Clip(wrong.Key));
        if (wrong.Key.Contains('='))
            Refuse(ErrorKind.InvalidValue, Messages.InvalidValueUnshown.With(name.Label), Messages.EqualsInKey, wrong);
        else
            Refuse(ErrorKind.RepeatedOption, repeated, Messages.GiveItOnce, wrong);
        return false;
    }

    private void Add(List<SettingsNode> items)
    {
        if (items.Count % slot.Spec.Words != 0)
        {
            matches.WrongCount(name, items.Count, source);
            return;
        }
        for (var i = 0; i < items.Count; i++)
        {
            matches.AddWord(name, IsObject ? AsPair(items[i]) : items[i].Text, At(items[i]), isFirst: i == 0);
            matches.Warn(name, WarningFor(items[i].Text), At(items[i]));
        }
    }

    // A list of pairs would be cut at a separator in the value.
    private string AsPair(SettingsNode pair) =>
        slot.Parser!.Separator is { } separator && pair.Text.Contains(separator)
            ? pair.Key + "=\"" + pair.Text + "\""
            : pair.Key + "=" + pair.Text;

    private Message? WarningFor(string text)
    {
        if (slot.Parser is not null && SeemsEscapedPath(text))
            return Messages.JsonBackslash;
        var isSplit = value.Kind == SettingsNodeKind.List
            && slot.Parser is { yieldsItems: true, Separator: { } separator }
            && text.Contains(separator)
            && !(TakesPairs(slot) && text.Contains('"'));
        return isSplit ? Messages.SplitItem.With(slot.Parser!.Separator.ToString()!) : null;
    }

    /// <summary>"C:\temp\new" is a valid string, with a tab and a line break in it.</summary>
    private bool SeemsEscapedPath(string text)
    {
        var escape = 0;
        while (escape < text.Length && text[escape] is not ('\b' or '\f' or '\n' or '\r' or '\t'))
            escape++;
        if (escape == text.Length)
            return false;
        var start = text[..escape];
        var startsAsPath = start is "." or ".." or "~" or ['\\', _, ..]
            || (start is [var drive, ':'] && char.IsAsciiLetter(drive));
        // Prose has tabs and line breaks, but not the other three, and an item of a list is seldom prose.
        var isInWord = escape + 1 < text.Length && char.IsAsciiLetterOrDigit(text[escape + 1]);
        var isUnlikely = text[escape] is not ('\n' or '\t') || (slot.IsArray && !text.Contains(' '));
        return startsAsPath || (isInWord && isUnlikely) || PathGuess.For(slot) is not null;
    }

    private void RefuseShape(SettingsNode item) =>
        Refuse(ErrorKind.InvalidValue, Messages.InvalidValueUnshown.With(name.Label), Messages.ExpectedScalar, item);

    private void Refuse(ErrorKind kind, Message summary, Message hint, SettingsNode item) =>
        matches.Complain(kind, summary, hint, At(item), slot);
}
