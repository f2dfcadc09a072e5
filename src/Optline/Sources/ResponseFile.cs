using System.Text;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>
/// The words of one response file.
/// White space splits, double quotes group, <c>""</c> inside them is a quote, and a backslash is a backslash.
/// </summary>
internal sealed class ResponseFile(string path, string text, int? argument)
{
    private readonly TextLines lines = new(text);
    private readonly StringBuilder word = new();
    private readonly Source whole = new(SourceKind.CommandLine) { Name = path, Word = argument, Lines = new() };
    private string line = "";
    private int at;
    private bool hasWarned;

    public string Path => path;

    private Source ThisLine => whole with { Line = lines.Number, Lines = null };

    /// <summary>The place of the word last taken.</summary>
    public Place PlaceOf(string taken, int order)
    {
        whole.Lines!.Add(order, lines.Number);
        return new Place(taken, whole, order);
    }

    public string? Take(Findings findings, bool isValueDue)
    {
        while (at < line.Length && char.IsWhiteSpace(line[at]))
            at++;
        if (at == line.Length || (!isValueDue && IsAtComment))
        {
            if (lines.Take() is not { } next)
                return null;
            (line, at, hasWarned) = (next, 0, false);
        }
        var start = at;
        if (!ReadWord())
        {
            findings.AddUnreadable(Messages.UnclosedQuoteOnLine, null, findings.MarkAll(ThisLine));
        }
        else if (!hasWarned && new ResponseWord(line, start, at).Warning(isValueDue) is { } warning)
        {
            hasWarned = true;
            findings.Warn(warning, ThisLine);
        }
        return word.ToString();
    }

    private bool IsAtComment => line[at] == '#' && (at + 1 == line.Length || char.IsWhiteSpace(line[at + 1]));

    private bool ReadWord()
    {
        var quoted = false;
        word.Clear();
        for (; at < line.Length && (quoted || !char.IsWhiteSpace(line[at])); at++)
        {
            if (line[at] != '"')
                word.Append(line[at]);
            else if (quoted && at + 1 < line.Length && line[at + 1] == '"')
                word.Append(line[at++]);
            else
                quoted = !quoted;
        }
        return !quoted;
    }
}
