using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace Optline.Generator.Diagnostics;

/// <summary>
/// A code fix, serialized into a diagnostic's properties. The rule that finds a mistake also builds the fix, so the
/// code-fix assembly, which compiles this file too, only has to apply it.
/// </summary>
/// <param name="Title">What the editor's menu shows.</param>
/// <param name="Path">The file to change.</param>
/// <param name="Changes">The changes to its text.</param>
/// <param name="IsRename">Whether the one change gives a symbol a new name, which its uses must get too.</param>
internal sealed record PackedFix(string Title, string Path, TextChange[] Changes, bool IsRename)
{
    /// <summary>No source text or path has this character.</summary>
    private const string Separator = "\uFFFF";
    private const int Head = 3;
    private const int FieldsOfChange = 3;

    public static ImmutableDictionary<string, string?> Pack(IEnumerable<PackedFix> fixes) =>
        fixes.Select((fix, index) => (fix, index))
            .ToImmutableDictionary(each => Key(each.index), each => each.fix.Pack());

    public static IEnumerable<PackedFix> Unpack(ImmutableDictionary<string, string?> properties)
    {
        for (var index = 0; properties.TryGetValue(Key(index), out var packed); index++)
            yield return Unpack(packed!.Split(Separator[0]));
    }

    private static string Key(int index) => "Fix" + Text(index);

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static PackedFix Unpack(string[] fields)
    {
        var changes = new List<TextChange>();
        for (var at = Head; at < fields.Length; at += FieldsOfChange)
            changes.Add(new TextChange(new TextSpan(Number(fields[at]), Number(fields[at + 1])), fields[at + 2]));
        return new PackedFix(fields[0], fields[1], [.. changes], bool.Parse(fields[2]));
    }

    private static string[] Fields(TextChange change) =>
        [Text(change.Span.Start), Text(change.Span.Length), change.NewText!];

    private string? Pack() => string.Join(Separator, [Title, Path, IsRename.ToString(), .. Changes.SelectMany(Fields)]);
}
