using System.Text.Json;
using Optline.Definition;

namespace Optline.Compatibility;

/// <summary>Finds the fields of a command's result that are gone or have another type, from the two schemas.</summary>
internal sealed class ResultBreaks(Breaks breaks, JsonElement oldRoot, JsonElement newRoot)
{
    private static readonly string[] Containers = ["items", "additionalProperties"];

    /// <summary>The pairs of schemas that have been compared, since a type may contain itself.</summary>
    private readonly HashSet<(string, string)> followed = [];

    public static void Compare(Breaks breaks)
    {
        if (breaks.Was.Metadata("resultSchema") is not { } before)
            return;
        var command = breaks.Command;
        if ((command.Settings.Results as ResultDescription)?.SchemaOf(command) is not { } schema)
        {
            breaks.Add("the command no longer gives a result");
            return;
        }
        using var now = JsonDocument.Parse(schema);
        new ResultBreaks(breaks, before, now.RootElement).Compare([before], [now.RootElement], "");
    }

    private static List<JsonElement> Members(IEnumerable<JsonElement> schemas, string name) =>
    [
        .. from schema in schemas
           where schema.ValueKind == JsonValueKind.Object && schema.TryGetProperty(name, out _)
           select schema.GetProperty(name),
    ];

    /// <summary>The schemas themselves, what they refer to, and their alternatives.</summary>
    private static List<JsonElement> Forms(List<JsonElement> schemas, JsonElement root) => schemas is [] ? [] :
    [
        .. schemas,
        .. Forms([.. Members(schemas, "anyOf").SelectMany(list => list.EnumerateArray())], root),
        .. Forms(Members(schemas, "$ref").ConvertAll(pointer => Resolve(pointer.GetString()!, root)), root),
    ];

    private static JsonElement Resolve(string pointer, JsonElement root) => pointer.Split('/').Skip(1)
        .Select(step => step.Replace("~1", "/").Replace("~0", "~"))
        .Aggregate(root, (outer, step) => outer.ValueKind == JsonValueKind.Array
            ? outer[Conversion.Digits.Natural(step)]
            : Members([outer], step) is [var inner] ? inner : throw new JsonException("A $ref leads nowhere."));

    /// <summary>Their JSON types. A comment names the format of a string, and a list of words is of strings.</summary>
    private static List<string> TypesOf(List<JsonElement> forms)
    {
        var declared = Members(forms, "type")
            .SelectMany(type => type.ValueKind == JsonValueKind.Array ? [.. type.EnumerateArray()] : new[] { type })
            .Select(type => type.GetString()!)
            .Concat(Members(forms, "enum").SelectMany(list => list.EnumerateArray())
                .Select(word => word.ValueKind == JsonValueKind.Null ? "null" : "string"));
        var format = Members(forms, "$comment").Select(comment => comment.GetString()).FirstOrDefault();
        return [.. declared.Select(type => type == "string" ? format ?? type : type).Distinct()];
    }

    private static ILookup<string, JsonElement> FieldsOf(List<JsonElement> forms) => Members(forms, "properties")
        .SelectMany(all => all.EnumerateObject())
        .ToLookup(field => field.Name, field => field.Value);

    private void Compare(List<JsonElement> old, List<JsonElement> now, string path)
    {
        var isReference = Members(old, "$ref").Count > 0;
        if (isReference && !followed.Add((string.Concat(old), string.Concat(now))))
            return;
        (old, now) = (Forms(old, oldRoot), Forms(now, newRoot));
        if (!HasSameType(TypesOf(old), TypesOf(now), path))
            return;
        var fields = FieldsOf(now);
        foreach (var field in FieldsOf(old))
        {
            var name = path.Length == 0 ? field.Key : path + "." + field.Key;
            if (fields.Contains(field.Key))
                Compare([.. field], [.. fields[field.Key]], name);
            else
                breaks.Add($"the field '{name}' of the result is gone");
        }
        foreach (var inner in Containers.Where(name => Members(old, name).Count > 0))
            Compare(Members(old, inner), Members(now, inner), path);
    }

    // A reader of the old type can read a narrower one, and a schema without a type promised nothing.
    private bool HasSameType(List<string> before, List<string> now, string path)
    {
        bool IsKnown(string type) => before.Contains(type) || (type == "integer" && before.Contains("number"));
        if (before.Count == 0 || (now.Count > 0 && now.TrueForAll(IsKnown)))
            return true;
        var what = path.Length == 0 ? "the result" : $"the field '{path}' of the result";
        var (was, became) = (string.Join(" or ", before), now.Count == 0 ? "any" : string.Join(" or ", now));
        breaks.Add($"{what} had the type {was}, and now has {became}");
        return false;
    }
}
