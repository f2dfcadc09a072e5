using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Optline.Extending;

namespace Optline.Formats;

/// <summary>Writes errors and warnings as one JSON document on one line.</summary>
internal static class ErrorJson
{
    private const int MostListed = 100;

    public static string Of(ErrorReport report)
    {
        var document = new JsonObject();
        if (report.Errors.Count > 0)
            document["errors"] = new JsonArray([.. report.Errors.Take(MostListed).Select(error => Of(error, report))]);
        if (report.Warnings.Count > 0)
            document["warnings"] = new JsonArray([.. report.Warnings.Take(MostListed).Select(OfWarning)]);
        var omitted = Math.Max(report.Errors.Count - MostListed, 0) + Math.Max(report.Warnings.Count - MostListed, 0);
        if (omitted > 0)
            document["omitted"] = omitted;
        return document.ToJsonString(
            new JsonSerializerOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    private static JsonObject OfWarning(string warning) => new() { ["code"] = "warning", ["message"] = warning };

    private static JsonObject Of(ParseError error, ErrorReport report)
    {
        var json = new JsonObject { ["code"] = error.Code, ["message"] = error.Summary, ["hint"] = error.Hint };
        if (NameOf(error.Key, report.Command) is { } option)
            json["option"] = option;
        if (error.Source is { } source)
            json["source"] = Of(source);
        return json;
    }

    private static JsonObject Of(Source source)
    {
        var json = new JsonObject { ["kind"] = JsonNamingPolicy.SnakeCaseLower.ConvertName(source.Kind.ToString()) };
        (string Name, JsonNode? Value)[] parts = [("name", source.Name), ("line", source.Line), ("word", source.Word)];
        foreach (var (name, value) in parts.Where(part => part.Value is not null))
            json[name] = value;
        return json;
    }

    private static string? NameOf(string? key, Command? command) => key is null || command is null
        ? null
        : command.Parameters.FirstOrDefault(parameter => parameter.Key == key)?.Name ?? NameOf(key, command.Parent);
}
