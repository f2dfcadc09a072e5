using Optline.Definition;

namespace Optline.Completion;

/// <summary>
/// Answers the request that a completion script sends on Tab. Scripts stay installed across releases, so the format in
/// docs/completion.md may only be added to.
/// </summary>
internal static class CompletionRequest
{
    /// <summary>
    /// The first word of a request. It looks like an option so that a program that does not know it refuses the line.
    /// </summary>
    public const string Marker = "--optline-complete";

    private const string Version = "1";

    // The line break separates the header from anything that the program printed before parsing.
    private const string Header = "\noptline-complete " + Version + "\n";

    public static string Answer(CommandModel command, string[] request)
    {
        try
        {
            return Header + (request is [_, Version, ..] ? Records(command, request) : "");
        }
        catch (Exception)
        {
            // The program's callbacks, parsers and deferred definitions may throw on half a line, which must not crash
            // it.
            return Header;
        }
    }

    private static string Records(CommandModel command, string[] request)
    {
        if (Fields(request, "line=") is [var raw])
            return new BashLine(raw, Field(request, "breaks=")).Answer(command, Field(request, "rest="));
        var (before, after) = (Fields(request, "before="), Fields(request, "after="));
        var line = new TypedLine(command, before, Field(request, "word="), after);
        return Completer.Complete(line).Records();
    }

    private static string Field(string[] request, string tag) => Fields(request, tag) is [.., var last] ? last : "";

    private static string[] Fields(string[] request, string tag)
    {
        var tagged = Array.FindAll(request, word => word.StartsWith(tag, StringComparison.Ordinal));
        return Array.ConvertAll(tagged, word => word[tag.Length..]);
    }
}
