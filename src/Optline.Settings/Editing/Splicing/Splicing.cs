namespace Optline.Settings;

/// <summary>
/// Changes to a text that leave the rest of it as it is. The editors of all formats compile this folder.
/// </summary>
internal static class Splicing
{
    /// <summary>A value inside one object for each key.</summary>
    public static SettingsNode Nested(IEnumerable<string> path, SettingsNode value) =>
        path.Reverse().Aggregate(value, (inner, key) => SettingsNode.FromMembers([inner.WithKey(key)]));

    /// <summary>The file's first line ending, or else the system's.</summary>
    public static string NewLineOf(string text) => text.AsSpan(LineEnd(text, 0)) switch
    {
        ['\r', '\n', ..] => "\r\n",
        [var only, ..] => only.ToString(),
        _ => Environment.NewLine,
    };

    public static int LineStart(string text, int at) => text.AsSpan(0, at).LastIndexOfAny('\n', '\r') + 1;

    public static int LineEnd(string text, int at) =>
        text.IndexOfAny(['\n', '\r'], at) is >= 0 and var end ? end : text.Length;

    public static int NextLine(string text, int at) =>
        LineEnd(text, at) is var end && text.AsSpan(end) is ['\r', '\n', ..]
            ? end + 2
            : Math.Min(end + 1, text.Length);

    /// <summary>The white space before a place on its line; null if something else stands there.</summary>
    public static string? IndentBefore(string text, int at) =>
        text[LineStart(text, at)..at] is var before && IsBlank(before) ? before : null;

    public static string Replace(string text, int start, int end, string replacement) =>
        string.Concat(text.AsSpan(0, start), replacement, text.AsSpan(end));

    /// <summary>Adds lines after the line that holds a place.</summary>
    public static string InsertLines(string text, int at, IEnumerable<string> lines) =>
        text.Insert(LineEnd(text, at), string.Concat(lines.Select(line => NewLineOf(text) + line)));

    public static string AppendLines(string text, IEnumerable<string> lines)
    {
        var newLine = NewLineOf(text);
        return text + (text is "" or [.., '\n' or '\r'] ? "" : newLine)
            + string.Concat(lines.Select(line => line + newLine));
    }

    /// <summary>Removes a part with the spaces after it, and its line if nothing else is left there.</summary>
    public static string Remove(string text, int start, int end)
    {
        while (end < text.Length && text[end] is ' ' or '\t')
            end++;
        var isAlone = IndentBefore(text, start) is not null && end == LineEnd(text, end);
        return isAlone ? Replace(text, LineStart(text, start), NextLine(text, end), "") : Replace(text, start, end, "");
    }

    private static bool IsBlank(string text) => text.AsSpan().Trim(" \t").IsEmpty;
}
