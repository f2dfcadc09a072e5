using System.Text.Json;

namespace Optline.Compatibility;

/// <summary>A command, option or argument, as the OpenCLI document of an earlier release has it.</summary>
internal sealed class BaselineNode(JsonElement json)
{
    public string Name => Text("name") ?? "";

    /// <summary>Its name, and its aliases whether listed or hidden.</summary>
    public List<string> AllNames => [.. ListedNames, .. Notes("hiddenAliases")];

    public List<string> ListedNames => [Name, .. Texts(Member("aliases"))];

    public List<BaselineNode> Commands => field ??= Parts("commands");

    public List<BaselineNode> Options => field ??= Parts("options");

    public List<BaselineNode> Arguments => Parts("arguments");

    public List<BaselineNode> ExitCodes => Parts("exitCodes");

    public List<string> Choices => Texts(Member("acceptedValues"));

    public int FewestWords => Member("arity") is { } arity ? new BaselineNode(arity).Number("minimum") ?? 0 : 1;

    public int MostWords =>
        Member("arity") is { } arity ? new BaselineNode(arity).Number("maximum") ?? int.MaxValue : 1;

    /// <summary>Whether it is a command that took words other than options.</summary>
    public bool TookWords => Arguments.Count + Commands.Count > 0;

    public bool Has(string name) => Member(name) is not null;

    public bool Is(string name) => Member(name)?.GetBoolean() == true;

    public string? Text(string name) => Member(name)?.GetString();

    public int? Number(string name) => Member(name)?.GetInt32();

    public List<string> Texts(string name) => Texts(Member(name));

    public BaselineValue? Value(string name) => Member(name) is { } value ? ValueOf(value) : null;

    // These read the metadata.

    public string? Note(string name) => Metadata(name)?.GetString();

    public bool IsNoted(string name) => Metadata(name)?.GetBoolean() == true;

    public List<string> Notes(string name) => Texts(Metadata(name));

    public BaselineNode? NotedObject(string name) => Metadata(name) is { } value ? new BaselineNode(value) : null;

    public List<BaselineNode> NotedObjects(string name) =>
        Items(Metadata(name)).ConvertAll(item => new BaselineNode(item));

    /// <summary>The values of a metadata entry: a single one, or the items of a list.</summary>
    public List<BaselineValue> NotedValues(string name) => Metadata(name) switch
    {
        null => [],
        { ValueKind: JsonValueKind.Array } list => Items(list).ConvertAll(ValueOf),
        { } value => [ValueOf(value)],
    };

    public List<string> MemberNames => [.. json.EnumerateObject().Select(member => member.Name)];

    private static BaselineValue ValueOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.String
            ? new(value.GetString()!, IsTyped: true)
            : new(value.GetRawText(), false);

    private static List<string> Texts(JsonElement? list) => [.. Items(list).Select(item => item.GetString() ?? "")];

    private static List<JsonElement> Items(JsonElement? list) => list is { } items ? [.. items.EnumerateArray()] : [];

    private JsonElement? Member(string name) => json.TryGetProperty(name, out var value) ? value : null;

    public JsonElement? Metadata(string name) => Parts("metadata").Find(pair => pair.Name == name)?.Member("value");

    public List<BaselineNode> Parts(string name) => Items(Member(name)).ConvertAll(item => new BaselineNode(item));
}
