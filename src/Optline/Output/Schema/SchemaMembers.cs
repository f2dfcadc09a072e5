using Optline.Output.Reference;

namespace Optline.Output.Schema;

/// <summary>
/// The keys of one object in a schema: those that editors offer, and the patterns of all that are valid.
/// </summary>
internal sealed class SchemaMembers
{
    private readonly JsonObject properties = new();
    private readonly JsonObject patterns = new();
    private readonly HashSet<string> offered = [];
    private readonly HashSet<string> allowed = [];

    public void Offer(string key, object? schema)
    {
        if (schema is not null && offered.Add(key))
            properties.Always(key, schema);
    }

    public void Allow(string pattern, object? schema)
    {
        if (schema is not null && allowed.Add(pattern))
            patterns.Always($"^({pattern})$", schema);
    }

    // Ajv refuses a property that a pattern beside it matches too, so the properties stand apart.
    public JsonObject ToSchema(bool isClosed) => ValueSchema.OfType("object", "null")
        .Always("allOf", new[] { new JsonObject().Always("properties", properties) })
        .Always("patternProperties", patterns)
        .Always("additionalProperties", !isClosed);
}
