using Optline.Definition;
using Optline.Sources;

namespace Optline.Output.Reference;

/// <summary>Writes the JSON Schema of a command's JSON file, in draft 7, which editors support best.</summary>
internal sealed class SettingsSchema
{
    private readonly JsonKeys keys = new();
    private readonly Dictionary<object, string> names = [];
    private readonly JsonObject definitions = new();

    /// <summary>Writes the schema for the nearest command that reads a JSON file, or else for this command.</summary>
    public static string Write(CommandModel command)
    {
        static string? SectionOf(CommandModel reader) =>
            reader.Layers.LastOrDefault(layer => layer.JsonSection is not null)?.JsonSection;
        var owner = command.Path().FindLast(each => SectionOf(each) is not null) ?? command;
        var schema = new SettingsSchema();
        var top = schema.Reference(owner);
        var sections = (SectionOf(owner) ?? "").Split(':', StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in Enumerable.Reverse(sections))
            top = Around(top, name);
        return new JsonObject()
            .Always("$schema", "http://json-schema.org/draft-07/schema#")
            .Always("title", owner.ToString())
            .Always("allOf", new[] { top })
            .Always("definitions", schema.definitions) + "\n";
    }

    private static JsonObject AnObject() => ValueSchema.OfType("object", "null");

    private static JsonObject Around(JsonObject inner, string section) => AnObject()
        .Always("properties", new JsonObject().Always(section, inner))
        .Always("patternProperties", new JsonObject().Always($"^{ValueSchema.InAnyCase(section)}$", inner));

    private static JsonObject? Combined(string how, List<JsonObject> parts) =>
        parts.Count > 1 ? new JsonObject().Always(how, parts) : parts.FirstOrDefault();

    /// <summary>
    /// Refers to the definition of a command's object or an option's value, and writes that on first need.
    /// </summary>
    private JsonObject Reference(object thing)
    {
        if (!names.TryGetValue(thing, out var name))
        {
            var word = (thing as Slot)?.Key ?? ((CommandModel)thing).Name;
            name = string.Concat(word.Where(char.IsAsciiLetterOrDigit)) + "-" + Text.Invariant.Text(names.Count);
            names[thing] = name;
            definitions.Always(name, thing is Slot option ? ValueSchema.Of(option) : Section((CommandModel)thing));
        }
        return new JsonObject().Always("$ref", "#/definitions/" + name);
    }

    // Editors suggest the properties. The patterns accept every other spelling, and hidden names.
    private JsonObject Section(CommandModel section)
    {
        var options = section.Path().Concat(section.Tree()).SelectMany(command => command.Slots.All)
            .Where(slot => slot.IsOption).ToList();
        var subcommands = section.Subcommands?.All ?? [];
        var offered = options.Where(option => option.IsVisible).Select(option => JsonKeys.SpellingsOf(option)[0])
            .Concat(subcommands.Where(each => !each.Hidden).Select(each => each.ShownName));
        var properties = new JsonObject().Always("$schema", new JsonObject().Always("type", "string"));
        foreach (var key in offered.Distinct())
            properties.With(key, Of(key, section));
        var spellings = options.SelectMany(JsonKeys.SpellingsOf).Concat(subcommands.SelectMany(JsonKeys.SpellingsOf));
        return AnObject()
            .With("description", section.Description)
            .Always("properties", properties)
            .Always("patternProperties", Patterns(spellings, section))
            .Always("additionalProperties", false);
    }

    private JsonObject Patterns(IEnumerable<string> spellings, CommandModel section)
    {
        var patterns = new JsonObject();
        foreach (var alike in spellings.Distinct().GroupBy(JsonKeys.Fold))
        {
            // No exact spelling starts with an underscore, so this asks for the folded one.
            var folded = Of("_" + alike.Key, section);
            var letters = alike.Key.Select(letter => ValueSchema.InAnyCase(letter.ToString()) + "[-_]*");
            patterns.With($"^[-_]*{string.Concat(letters)}$", folded);
            foreach (var spelling in alike.Where(_ => folded is null))
                patterns.With($"^{ValueSchema.Escaped(spelling)}$", Of(spelling, section));
        }
        return patterns;
    }

    /// <summary>The schema of a key's value, whichever subcommand runs; null if the key is not allowed there.</summary>
    private JsonObject? Of(string key, CommandModel section)
    {
        var options = section.Tree().Select(chosen => keys.Option(key, section, chosen))
            .OfType<Slot>().Distinct().ToList();
        var ofOption = options.Exists(option => option.NamesOptionsFile)
            ? null
            : Combined("allOf", options.ConvertAll(Reference));
        var ofSubcommand = keys.Subcommand(key, section) is { } subcommand ? Reference(subcommand.Freeze()) : null;
        return Combined("anyOf", [.. new[] { ofOption, ofSubcommand }.OfType<JsonObject>()]);
    }
}
