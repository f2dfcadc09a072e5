using Optline.Text;

namespace Optline.Extending;

/// <summary>Treats text as Optline's own help and errors do, for a package that prints its own.</summary>
public static class TerminalText
{
    /// <summary>Spells out each character that would act on a terminal or break a line, as <c>\n</c>.</summary>
    public static string Escape(string text) => Printable.Escape(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The columns that a text takes. A wide character takes two, and a combining one none.</summary>
    public static int WidthOf(string text) => DisplayWidth.Of(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The longest start of a text that fits in some columns.</summary>
    public static string Fit(string text, int columns) =>
        text is null ? throw new ArgumentNullException(nameof(text)) : text[..DisplayWidth.Fit(text, columns)];

    /// <summary>
    /// Splits a text into words as a POSIX shell would, but keeps a Windows path whole and expands nothing. It is null
    /// if a quote is not closed.
    /// </summary>
    public static string[]? SplitWords(string text) =>
        Sources.WordSplitter.Split(text ?? throw new ArgumentNullException(nameof(text)), out _)?.ToArray();

    /// <summary>The name that a mistyped word most likely stands for; null if none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(typed);
        ArgumentNullException.ThrowIfNull(names);
        return Spelling.Nearest(typed, names);
    }
}
