using System.Text.Json;
using ModelContextProtocol.Protocol;

namespace Optline.Mcp;

/// <summary>Turns the end of a call into what the agent gets.</summary>
internal static class Replies
{
    public static CallToolResult Error(string message) => WithTexts([message], isError: true);

    public static CallToolResult To(CommandTool tool, CallOutcome outcome, int mostBytes)
    {
        var (output, error) = (outcome.Output.Text, outcome.Error.Text);
        if (outcome.ExitCode != 0)
        {
            return WithTexts(
                [error, output, $"[The command failed with exit code {outcome.ExitCode}.]"], isError: true);
        }
        if (tool.OutputSchema is null)
            return WithTexts([output, error], isError: false);
        var isCut = outcome.Error.Result.EndsWith('!');
        var value = outcome.Error.Result.TrimEnd('!');
        if (isCut && value.Length == 0)
        {
            return Error(
                $"[The command succeeded, but its result was cut, since it is larger than {mostBytes} bytes.]");
        }
        var json = Structured(value, tool.IsWrapped, isCut);
        var note = isCut ? $"[The list was cut after {mostBytes} bytes. Ask for less.]" : "";
        // A client that does not know structured content reads the same as text.
        var reply = WithTexts([json, note, output, error], isError: false);
        using var document = JsonDocument.Parse(json);
        reply.StructuredContent = document.RootElement.Clone();
        return reply;
    }

    private static string Structured(string value, bool isWrapped, bool isCut) =>
        value is "" || (value is "null" && !isWrapped) ? "{}"
        : !isWrapped ? value
        : $"{{\"{CommandTool.ResultName}\":{value}{(isCut ? $",\"{CommandTool.CutName}\":true" : "")}}}";

    private static CallToolResult WithTexts(string[] texts, bool isError) => new()
    {
        Content = [.. texts.Where(text => text.Length > 0).Select(text => new TextContentBlock { Text = text })],
        IsError = isError,
    };
}
