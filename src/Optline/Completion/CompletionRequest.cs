using Optline.Conversion;
using Optline.Output;
using Optline.Parsing;

namespace Optline.Completion;

/// <summary>What a script asks when Tab is pressed. Scripts stay installed across releases, so the format in docs/completion.md may only be added to.</summary>
internal static class CompletionRequest
{
    /// <summary>The first word of a request. It looks like an option so that a program that does not know it refuses the line.</summary>
    public const string Marker = "--optline-complete";

    private const string Version = "1";

    public static ParseResult Answer(Command command, string[] request)
    {
        // The line break parts the header from whatever the program has printed before parsing.
        var answer = "\noptline-complete " + Version + "\n" + (request is [_, Version, ..] ? RecordsOrNone(command, request) : "");
        return new ParseResult(new Reading(command, new Line([], null)), new Cell[command.settled.Chain.Length], Page.Verbatim(answer));
    }

    private static string RecordsOrNone(Command command, string[] request)
    {
        try
        {
            return Fields(request, "line=") is [var line]
                ? new BashLine(line, Field(request, "breaks=")).Answer(command, Field(request, "rest="))
                : Completer.Complete(new TypedLine(command, Fields(request, "before="), Field(request, "word="), Fields(request, "after="))).Records();
        }
        catch (Exception)
        {
            // Callbacks, parsers and deferred definitions are the program's code, and half a line is no reason to crash it.
            return "";
        }
    }

    private static string Field(string[] request, string tag) => Fields(request, tag) is [.., var last] ? last : "";

    private static string[] Fields(string[] request, string tag) =>
        Array.ConvertAll(Array.FindAll(request, word => word.StartsWith(tag, StringComparison.Ordinal)), word => word[tag.Length..]);
}
