using Optline.Conversion;
using Optline.Definition;
using Optline.Platform;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Works around Windows shells, which expand no wildcards and mangle a quoted path's last backslash.</summary>
internal static class WindowsPaths
{
    /// <summary>Replaces each pattern among the words of a many-path operand by the paths that it fits.</summary>
    public static void ExpandWildcards(MatchList matches, CommandHost host)
    {
        var (written, count) = (matches.Items, matches.Count);
        (matches.Items, matches.Count) = (new Match[written.Length], 0);
        for (var i = 0; i < count; i++)
        {
            var match = written[i];
            if (!IsPattern(match) || PathsThatFit(match, host) is not [_, ..] paths)
            {
                matches.Add(match.Role, match.Name, match.Text, match.Place, match.TextPlace);
                continue;
            }
            foreach (var path in paths)
                matches.Add(match.Role, match.Name, path, match.Place, match.TextPlace);
        }
    }

    /// <summary>
    /// Refuses <c>"C:\my dir\" --dry-run</c>, which arrives as one word with a quote where the backslash was. Other
    /// systems allow a quote in a file name, so there the path must also have a drive letter.
    /// </summary>
    public static Refusal? RefuseEscapedQuote(in Match match)
    {
        var (text, slot) = (match.Text!, match.Name!.Slot);
        var quote = text.IndexOf('"');
        var endsPath = quote > 0 && (quote + 1 == text.Length || text[quote + 1] == ' ');
        var isOfWindows = OperatingSystem.IsWindows() || text is [_, ':', '\\', ..];
        var isTyped = match.TextPlace.Source is { Kind: SourceKind.CommandLine, Name: null };
        return endsPath && isOfWindows && isTyped && slot.Parser is not null && PathGuess.For(slot) is not null
            ? new Refusal(Messages.BackslashBeforeQuote) { Offset = quote, Length = 1 }
            : null;
    }

    private static bool IsPattern(in Match match) =>
        match.Name?.Slot
            is { Spec: { IsOperand: true, IsVariadic: true }, Parser: { Paths: not null, yieldsItems: false } }
        && Wildcards.FirstIn(match.Text!) >= 0;

    private static List<string> PathsThatFit(in Match match, CommandHost host)
    {
        var slot = match.Name!.Slot;
        var suited = slot.Parser!.Paths!;
        var start = suited.StartsAtFile ? Path.GetDirectoryName(match.TextPlace.File) : null;
        var takesEither = slot.ItemType == typeof(string) || slot.ItemType == typeof(FileSystemInfo);
        var takesFolders = suited.FoldersOnly || (takesEither && suited.Extensions is []);
        return new Wildcards(host, start is null or "" ? "." : start)
            .Expand(match.Text!, !suited.FoldersOnly, takesFolders);
    }
}
