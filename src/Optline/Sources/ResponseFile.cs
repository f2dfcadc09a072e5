using System.Text;
using Optline.Parsing;

namespace Optline.Sources;

/// <summary>The words of one response file. White space splits, double quotes group, <c>""</c> inside them is a quote, and a backslash is a backslash.</summary>
internal sealed class ResponseFile(string path, string text, int argument)
{
    private readonly TextLines lines = new(text);
    private readonly StringBuilder word = new();
    private string line = "";
    private int at;

    public string Path => path;

    /// <summary>Where the word last taken stands.</summary>
    public Source Place { get; private set; } = new(SourceKind.CommandLine) { Name = path, Word = argument };

    public string? Take(Findings findings)
    {
        while (at < line.Length && char.IsWhiteSpace(line[at]))
            at++;
        if (at == line.Length)
        {
            if (lines.Take() is not { } next)
                return null;
            (line, at, Place) = (next, 0, Place with { Line = lines.Number });
        }
        if (!ReadWord())
        {
            findings.Add(ErrorKind.UnreadableSource, "a quote is not closed on this line", null, null, Place);
            findings.IsIncomplete = true;
        }
        return word.ToString();
    }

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
