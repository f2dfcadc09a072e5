using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>Tells a typo in a name such as <c>/nologo</c> from a path.</summary>
internal static class SlashMistakes
{
    private const int ShortestNameWithSlip = 5;

    /// <summary>Reports a word that is nearly a declared name, unless there is such a file or folder.</summary>
    public static bool IsMistypedName(Reading reading, string word)
    {
        var (scope, host) = (reading.Scope, reading.Scope.Command.Host);
        var typed = word[..scope.EndOfName(word)];
        if (scope.Syntax.keepUnknown || typed.IndexOfAny(['/', '\\', '.'], 1) > 0)
            return false;
        var meant = Meant(scope, typed, hasValue: typed.Length < word.Length);
        if (meant is null || host.FileExists(word) || host.DirectoryExists(word))
            return false;
        var summary = Errors.UnknownOption(reading.Findings, scope.Command, typed);
        var mark = reading.Line.Here.MarkPart(0, typed.Length);
        reading.Findings.Add(ErrorKind.UnknownOption, summary, Phrases.DidYouMean(meant.Text), mark);
        OptionMistakes.ReadOnAs(reading, meant, hasValue: typed.Length < word.Length);
        return true;
    }

    /// <summary>The same name, where it is declared only with dashes.</summary>
    private static string? WithDashes(Scope scope, string typed) =>
        scope.Suggestible.Find(name => name.TrimStart('-').Equals(typed[1..], StringComparison.OrdinalIgnoreCase));

    private static OptionName? Meant(Scope scope, string typed, bool hasValue)
    {
        var names = scope.Suggestible.FindAll(name => name[0] == '/');
        var meant = names.Find(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase));
        // The path "/opt" is one typo away from "/out", so a short word counts only if it has a value.
        if (meant is null && (hasValue || typed.Length >= ShortestNameWithSlip))
            meant = WithDashes(scope, typed) ?? Spelling.Nearest(typed, names, orSameStart: hasValue);
        return meant is null ? null : scope.Find(meant);
    }
}
