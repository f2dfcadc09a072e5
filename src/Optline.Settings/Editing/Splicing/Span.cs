using System.Diagnostics.CodeAnalysis;

namespace Optline.Settings;

/// <summary>Where a key and its value stand in a file's text.</summary>
/// <param name="Key">The key; empty for the whole file.</param>
/// <param name="Start">The key's first character.</param>
/// <param name="ValueStart">The value's first character.</param>
/// <param name="End">The character after the value.</param>
[SuppressMessage("Performance", "CA1852", Justification = "The YAML package derives from it.")]
internal record Span(string Key, int Start, int ValueStart, int End)
{
    /// <summary>Null unless the value is an object.</summary>
    public List<Span>? Members { get; init; }

    public Span? Find(IEnumerable<string> path) =>
        path.Aggregate((Span?)this, (outer, key) => outer?.Members?.Find(member => member.Key == key));
}
