using Optline.Text;

namespace Optline.Parsing;

/// <summary>A line after the program has rewritten it, with the typed word that each new word replaces.</summary>
internal sealed class RewrittenWords
{
    public readonly string[] Words;

    /// <summary>The typed word behind each word; null if nothing has changed.</summary>
    public readonly Source[]? Origins;

    private readonly string[] typed;

    public RewrittenWords(string[] typed, Func<string[], IEnumerable<string>> rewrite)
    {
        this.typed = typed;
        string[] rewritten = [.. rewrite([.. typed])];
        Words = Arguments.Items(rewritten);
        var shorter = Math.Min(typed.Length, Words.Length);
        var (head, tail) = (0, 0);
        while (head < shorter && typed[head] == Words[head])
            head++;
        if (head == typed.Length && head == Words.Length)
            return;
        while (head + tail < shorter && typed[^(tail + 1)] == Words[^(tail + 1)])
            tail++;
        var places = PlacesOfKeptWords(head, tail);
        Origins = new Source[Words.Length];
        for (var start = 0; start < Words.Length;)
            start = Trace(places, start);
    }

    /// <summary>For each word, its index among the typed ones, or -1 for a new word.</summary>
    private int[] PlacesOfKeptWords(int head, int tail)
    {
        var unused = new Dictionary<string, Queue<int>>();
        for (var at = head; at < typed.Length - tail; at++)
            (unused.GetValueOrDefault(typed[at]) ?? (unused[typed[at]] = new())).Enqueue(at);
        var places = new int[Words.Length];
        for (var at = 0; at < places.Length; at++)
        {
            places[at] = at < head ? at
                : at >= places.Length - tail ? at + typed.Length - places.Length
                : unused.GetValueOrDefault(Words[at])?.TryDequeue(out var place) == true ? place
                : -1;
        }
        return places;
    }

    /// <summary>
    /// Finds the origin of a kept word, or those of a run of new ones. It returns the index after them.
    /// </summary>
    private int Trace(int[] places, int start)
    {
        if (places[start] >= 0)
        {
            Origins![start] = new Source(SourceKind.CommandLine) { Word = places[start] };
            return start + 1;
        }
        var end = Array.FindIndex(places, start, place => place >= 0) is >= 0 and var next ? next : places.Length;
        // The new words map in order to the typed words between their neighbours. Any extra ones map to the last.
        var (first, last) =
            (start == 0 ? 0 : places[start - 1] + 1, (end < places.Length ? places[end] : typed.Length) - 1);
        for (var at = start; at < end; at++)
        {
            var word = first <= last ? Math.Min(first + at - start, last) : (int?)null;
            Origins![at] = new Source(SourceKind.CommandLine)
            {
                Word = word,
                TypedLength = word is { } i ? typed[i].Length : null,
            };
        }
        return end;
    }
}
