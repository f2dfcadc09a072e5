using System.Text.RegularExpressions;

namespace Optline.Generator.Diagnostics;

/// <summary>The specs that a malformed one was probably meant to be.</summary>
internal static class SpecRepairs
{
    public static IEnumerable<string> Of(string text, bool? asOperand) =>
        Candidates(text).Where(other => other.AsSpec() is { } spec && asOperand != !spec.IsOperand).Distinct();

    private static IEnumerable<string> Candidates(string text)
    {
        if (Regex.IsMatch(text, @"^\w[\w-]*$"))
            return [(text.Length == 1 ? "-" : "--") + text, $"<{text}>"];
        if (Regex.IsMatch(text, @"^[\w?][\w-]*[|,=:]") && Prototype.AsSpec(text) is { } option)
            return [option];
        // The last candidate fixes a description that follows only one space.
        return [text + ">", text + "]", text + ")",
            Regex.Replace(text, @"^(-[^<]*?(?:<[^>]*>)?) (?=\p{Lu}\p{Ll})", "$1  ")];
    }
}
