using System.Text.Json.Nodes;
using System.Text.Json.Schema;

namespace Optline.Formats;

/// <summary>The JSON Schema of what <c>--format json</c> prints.</summary>
internal static class Schemas
{
    public static JsonNode Of(Shape shape, string location)
    {
        var start = shape.IsList ? location + "/items" : location;
        var how = new JsonSchemaExporterOptions { TransformSchemaNode = (_, schema) => ForOutput(schema, start) };
        var row = shape.Row?.GetJsonSchemaAsNode(how) as JsonObject ?? [];
        return shape.IsList ? new JsonObject { ["type"] = "array", ["items"] = row } : row;
    }

    /// <summary>The exporter describes what the serializer reads, which is stricter than what it writes.</summary>
    private static JsonNode ForOutput(JsonNode node, string start)
    {
        if (node is not JsonObject schema)
            return node;
        // The chosen fields, and a condition on a property, can leave any out.
        schema.Remove("required");
        // A DateTime without a zone is no "date-time" to a validator. BreaksSince compares the comment.
        if (schema.Remove("format", out var format))
            schema["$comment"] = format;
        if (schema["$ref"] is { } reference)
            schema["$ref"] = start + reference.GetValue<string>()[1..];
        return schema;
    }
}
