using Optline.Definition;
using Optline.Output.Reference;
using Optline.Sources;

namespace Optline.Output.Schema;

/// <summary>Writes the JSON Schema of a command's settings file, in draft 7, which editors support best.</summary>
internal sealed class SettingsSchema
{
    private readonly Dictionary<string, string> namesByContent = [];
    private readonly Dictionary<CommandModel, SectionSchema> sections = [];
    private readonly JsonObject definitions = new();

    public SettingsKeys Keys { get; } = new();

    /// <summary>
    /// Describes the file of the nearest command that reads one, or else a file that this command could read.
    /// </summary>
    public static string Write(CommandModel command)
    {
        var schema = new SettingsSchema();
        var top = schema.Refer("settings", schema.Object(PartsOfFile(command), depth: 0));
        // VS Code finds its two keywords here. Ajv, which refuses unknown ones, skips a mere reference unread.
        var lenient = schema.Refer("file", top.Always("allowComments", true).Always("allowTrailingCommas", true));
        return new JsonObject()
            .Always("$schema", "http://json-schema.org/draft-07/schema#")
            .Always("title", ReaderOf(command).ToString())
            .Always("allOf", new[] { lenient })
            .Always("definitions", schema.definitions) + "\n";
    }

    public SectionSchema Of(CommandModel section) =>
        sections.GetValueOrDefault(section) ?? (sections[section] = new SectionSchema(this, section));

    /// <summary>A reference to a definition. Equal definitions are written once.</summary>
    public JsonObject Refer(string word, JsonObject definition)
    {
        var content = definition.ToString();
        if (!namesByContent.TryGetValue(content, out var name))
        {
            name = string.Concat(word.Where(char.IsAsciiLetterOrDigit)) + "-"
                + Text.Invariant.Text(namesByContent.Count);
            namesByContent[content] = name;
            definitions.Always(name, definition);
        }
        return new JsonObject().Always("$ref", "#/definitions/" + name);
    }

    private static Layer? LayerOf(CommandModel reader) =>
        reader.Layers.LastOrDefault(layer => layer.JsonSection is not null);

    private static CommandModel ReaderOf(CommandModel command) =>
        command.Path().FindLast(each => LayerOf(each) is not null) ?? command;

    /// <summary>Each section of the file that some command reads.</summary>
    private static List<Part> PartsOfFile(CommandModel command)
    {
        var owner = ReaderOf(command);
        return LayerOf(owner) is not { } file
            ? [new Part([], owner)]
            : [.. from reader in owner.Root.Tree()
                  from layer in reader.Layers
                  where layer.JsonSection is not null && file.ReadsSameFile(layer)
                  select new Part(TreeFormat.KeysOf(layer.JsonSection), reader)];
    }

    /// <summary>The object that the first keys of these sections lead to.</summary>
    private JsonObject Object(List<Part> parts, int depth)
    {
        var members = new SchemaMembers();
        var inner = parts.Where(part => part.Keys.Length > depth)
            .GroupBy(part => part.Keys[depth], StringComparer.OrdinalIgnoreCase);
        foreach (var group in inner)
        {
            var schema = Refer(group.Key, Object([.. group], depth + 1));
            members.Offer(group.Key, schema);
            members.Allow(Patterns.InAnyCase(group.Key), schema);
        }
        return parts.Find(part => part.Keys.Length == depth) is { } own
            ? Of(own.Reader).Whole(members)
            : members.ToSchema(isClosed: false);
    }

    private sealed record Part(string[] Keys, CommandModel Reader);
}
