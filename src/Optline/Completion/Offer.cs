using System.Text;
using Optline.Conversion;
using Optline.Text;

namespace Optline.Completion;

/// <summary>Collects the completion candidates, and formats them as the records of an answer.</summary>
internal sealed class Offer(string word)
{
    // A HashSet would add 6 KiB to a native program.
    private readonly Dictionary<string, string> seen = [];
    private readonly StringBuilder records = new();
    private int skipped;

    /// <summary>The start of the word that stays as it is, such as <c>--water=</c>.</summary>
    public string Prefix => word[..skipped];

    /// <summary>The start of the candidate, as far as it is typed.</summary>
    public string Typed => word[skipped..];

    public List<string> Words { get; } = [];

    public bool HasPaths { get; private set; }

    public bool IsEmpty => records.Length == 0;

    /// <summary>Moves characters from what is typed to the prefix.</summary>
    public Offer Skip(int characters)
    {
        skipped += characters;
        return this;
    }

    public bool Fits(string name) => name.StartsWith(Typed, StringComparison.Ordinal);

    /// <summary>Offers a name if it fits.</summary>
    public void Add(string name, string description)
    {
        if (Fits(name))
            Add("word", name, description);
    }

    /// <summary>
    /// Offers a value. One that ends like <c>key=</c> or <c>folder/</c> is incomplete, so no space follows it.
    /// </summary>
    public void AddValue(string value, string description) =>
        Add(value is [.., '/' or '=' or ':'] ? "part" : "word", value, description);

    public Offer AddPaths(PathFilter paths)
    {
        HasPaths = true;
        records.Append(paths.FoldersOnly ? "folders" : "files");
        foreach (var extension in paths.Extensions)
            records.Append('\t').Append(Printable.Escape(extension));
        records.Append('\n');
        return this;
    }

    public string Records() => IsEmpty || !IsPrintable(word) ? "" : "prefix\t" + Prefix + "\n" + records.ToString();

    // Skips text with control characters: raw, they would break the record or act on the terminal, and escaped, they
    // would be another value.
    private void Add(string kind, string text, string description)
    {
        if (text.Length == 0 || !IsPrintable(text) || !seen.TryAdd(text, text))
            return;
        Words.Add(text);
        var summary = Printable.Escape(Wrapper.LinesOf(description.Trim())[0]);
        records.AppendJoin('\t', kind, text, summary).Append('\n');
    }

    private static bool IsPrintable(string text) => Printable.Escape(text) == text;
}
