namespace Optline.Text;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    /// <summary>
    /// The candidate with the smallest edit distance, if any is near. Leading dashes and case are ignored.
    /// </summary>
    /// <param name="typed">The word.</param>
    /// <param name="candidates">The words that may have been meant.</param>
    /// <param name="orSameStart">Whether to fall back on a candidate that starts like the word.</param>
    public static string? Nearest(string typed, IEnumerable<string> candidates, bool orSameStart = true)
    {
        typed = Bare(typed);
        var best = typed.Length switch { < 3 => 0, < 6 => 1, < 12 => 2, _ => 3 } + 1;
        string? nearest = null;
        string? completed = null;
        int[][]? rows = null;
        foreach (var candidate in candidates)
        {
            var bare = Bare(candidate);
            var mayBeNearer = Math.Abs(bare.Length - typed.Length) < best;
            var distance = mayBeNearer ? Distance(bare, typed, rows ??= Rows(typed.Length + 1)) : best;
            if (distance < best)
                (best, nearest) = (distance, candidate);
            if (StartAlike(bare, typed))
                completed ??= candidate;
        }
        return nearest ?? (orSameStart ? completed : null);
    }

    private static int[][] Rows(int length) => [new int[length], new int[length], new int[length]];

    private static bool StartAlike(string a, string b) =>
        Math.Min(a.Length, b.Length) >= 3
        && (a.StartsWith(b, StringComparison.Ordinal) || b.StartsWith(a, StringComparison.Ordinal));

    private static string Bare(string word) => word.TrimStart(['-', '/']).ToLowerInvariant();

    /// <summary>
    /// The fewest insertions, deletions, substitutions and swaps of neighbours that turn one word into the other.
    /// </summary>
    private static int Distance(string from, string to, int[][] rows)
    {
        var (beforeLast, last, row) = (rows[0], rows[1], rows[2]);
        for (var j = 0; j <= to.Length; j++)
            row[j] = j;
        for (var i = 1; i <= from.Length; i++)
        {
            (beforeLast, last, row) = (last, row, beforeLast);
            row[0] = i;
            for (var j = 1; j <= to.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    row[j] = Math.Min(row[j], beforeLast[j - 2] + 1);
            }
        }
        return row[to.Length];
    }
}
