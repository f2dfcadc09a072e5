namespace Optline.Settings;

/// <summary>Adds and removes the members of an object that stands in braces, with commas between them.</summary>
/// <param name="text">The file.</param>
/// <param name="outer">The object.</param>
/// <param name="skipComment">Gives the end of the comment that starts at a place, or else that place.</param>
internal sealed class Brackets(string text, Span outer, Func<string, int, int> skipComment)
{
    public static int SkipHashComment(string text, int at) => text[at] == '#' ? Splicing.LineEnd(text, at) : at;

    /// <summary>Adds a last member, on a line of its own if it has an indent.</summary>
    public string Insert(string member, string? indent)
    {
        var newLine = Splicing.NewLineOf(text);
        if (outer.Members is not [.., var last])
        {
            var isOnOneLine = Splicing.LineEnd(text, outer.ValueStart) >= outer.End;
            var closing = isOnOneLine ? newLine + Splicing.IndentBefore(text, outer.Start) : "";
            return indent is null
                ? text.Insert(outer.ValueStart + 1, " " + member + (text[outer.ValueStart + 1] == '}' ? " " : ""))
                : text.Insert(EndOfLine(outer.ValueStart + 1), newLine + indent + member + closing);
        }
        if (indent is null)
            return text.Insert(last.End, ", " + member);
        // A comment after the last member stays with it.
        var comma = CommaAfter(last);
        var added = text.Insert(
            EndOfLine(comma + 1 ?? last.End), newLine + indent + member + (comma is null ? "" : ","));
        return comma is null ? added.Insert(last.End, ",") : added;
    }

    public string Remove(Span member)
    {
        if (CommaAfter(member) is { } comma)
        {
            return comma == member.End
                ? Splicing.Remove(text, member.Start, comma + 1)
                : Splicing.Remove(Splicing.Remove(text, comma, comma + 1), member.Start, member.End);
        }
        var index = outer.Members!.IndexOf(member);
        if (index == 0 || CommaAfter(outer.Members[index - 1]) is not { } before)
            return Splicing.Remove(text, member.Start, member.End);
        return text.AsSpan((before + 1)..member.Start).Trim(' ').IsEmpty
            ? Splicing.Replace(text, before, member.End, "")
            : Splicing.Remove(text, member.Start, member.End).Remove(before, 1);
    }

    private int? CommaAfter(Span member) => Skip(member.End, " \t\r\n") is var at && text[at] == ',' ? at : null;

    /// <summary>The end of the line after any comments; the place itself if something else follows.</summary>
    private int EndOfLine(int start) => Skip(start, " \t") is var at && text[at] is '\r' or '\n' ? at : start;

    private int Skip(int at, string spaces)
    {
        while (spaces.Contains(text[at]) || skipComment(text, at) > at)
            at = Math.Max(at + 1, skipComment(text, at));
        return at;
    }
}
