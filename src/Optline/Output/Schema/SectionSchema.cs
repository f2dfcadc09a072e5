using Optline.Definition;
using Optline.Output.Reference;
using Optline.Sources;

namespace Optline.Output.Schema;

/// <summary>
/// The schema of one command's object, and of the objects in it that stand for leading parts of names. It indexes the
/// names once, so that its time is linear in their number.
/// </summary>
internal sealed class SectionSchema
{
    private const string Comments = @"(_|#|\x2f\x2f|\$comment)[\s\S]*|comment";

    private readonly SettingsSchema file;
    private readonly CommandModel section;
    private readonly List<CommandModel> below;
    private readonly ILookup<string, CommandModel> ownersByKey;
    private readonly ILookup<string, Spelling> byPrefix;
    private readonly Dictionary<string, JsonObject> objects = [];

    public SectionSchema(SettingsSchema file, CommandModel section)
    {
        (this.file, this.section, below) = (file, section, file.Keys.Below(section));
        var all = (from command in section.Path().Union(below)
                   from slot in command.Slots.All.FindAll(SettingsKeys.HasKey)
                   from name in SettingsKeys.SpellingsOf(slot).Select((text, index) => (text, index))
                   select (slot, Spelling: new Spelling(name.text, slot.IsVisible && name.index == 0))).ToList();
        ownersByKey = all.ToLookup(each => FileKeys.Fold(each.Spelling.Key), each => each.slot.Owner);
        byPrefix = (from each in all
                    where IsForFiles(each.slot)
                    from prefix in FileKeys.PrefixesOf(each.Spelling.Key).Append("")
                    select (prefix, Tail: each.Spelling with { Key = each.Spelling.Key[prefix.Length..] }))
            .Distinct().ToLookup(each => Folded(each.prefix), each => each.Tail);
    }

    /// <summary>The command's object, with any keys that are already among the members.</summary>
    public JsonObject Whole(SchemaMembers members)
    {
        Add(members, "$schema", ValueSchema.OfType("string"));
        foreach (var (key, schema) in section.ReservedKeys)
            Add(members, key, new JsonObject.Raw(schema));
        var subcommands = from subcommand in section.Subcommands?.All ?? []
                          from name in SettingsKeys.SpellingsOf(subcommand)
                          select new Spelling(name, !subcommand.Hidden && name == subcommand.ShownName);
        AddKeys(members, "", subcommands);
        return members.ToSchema(isClosed: true).With("description", section.Description);
    }

    private static bool IsForFiles(Slot option) => option.Sources <= OptionSources.Trusted;

    private static string Folded(string prefix) => FileKeys.Fold(prefix.TrimEnd('.'));

    private static void Add(SchemaMembers members, string key, object schema)
    {
        members.Offer(key, schema);
        members.Allow(Patterns.Escaped(key), true);
    }

    private static JsonObject? Combined(string how, IEnumerable<JsonObject?> all)
    {
        var parts = all.OfType<JsonObject>().DistinctBy(part => part.ToString()).ToList();
        return parts.Count > 1 ? new JsonObject().Always(how, parts) : parts.FirstOrDefault();
    }

    private void AddKeys(SchemaMembers members, string prefix, IEnumerable<Spelling> more)
    {
        var names = byPrefix[Folded(prefix)].Concat(more).ToList();
        var starts = names.SelectMany(name => FileKeys.PrefixesOf(name.Key))
            .Select(start => new Spelling(start[..^1], IsOffered: false));
        var keys = names.Concat(starts).Where(name => prefix.Length > 0 || !section.ReservedKeys.ContainsKey(name.Key));
        foreach (var alike in keys.Distinct().GroupBy(name => FileKeys.Fold(name.Key)))
        {
            // No exact spelling ends in an underscore, so this asks for the folded one.
            var folded = Of(prefix, alike.Key + "_");
            members.Allow(Patterns.Folded(alike.Key), folded);
            foreach (var name in alike.Where(name => name.IsOffered || folded is null))
            {
                var exact = Of(prefix, name.Key);
                members.Offer(name.Key, name.IsOffered ? exact : null);
                members.Allow(Patterns.Escaped(name.Key), folded is null ? exact : null);
            }
        }
        members.Allow(Comments, true);
    }

    /// <summary>The schema of a key's value, whichever subcommand runs; null if the key is not allowed.</summary>
    private JsonObject? Of(string prefix, string key)
    {
        var name = prefix + key;
        var options = file.Keys.AllOptions(name, section, [.. ownersByKey[FileKeys.Fold(name)].Distinct()]);
        var ofOptions = options.TrueForAll(IsForFiles)
            ? Combined("allOf", options.Select(option => file.Refer(option.Key, ValueSchema.Of(option))))
            : null;
        var subcommand = prefix.Length == 0 ? file.Keys.Subcommand(key, section) : null;
        var longer = byPrefix.Contains(Folded(name)) ? file.Keys.Prefix(name, [.. section.Path(), .. below]) : null;
        var ofObject = subcommand is not null ? OfSubcommand(subcommand.Freeze(), longer)
            : longer is null || options.Exists(NodeReader.TakesObject) ? null
            : OfPrefix(longer);
        return Combined("anyOf", [ofOptions, ofObject]);
    }

    private JsonObject OfSubcommand(CommandModel subcommand, string? longer) => Once(" " + subcommand.Name, () =>
    {
        var members = new SchemaMembers();
        var whole = file.Of(subcommand).Whole(members);
        // The schema holds these members, so it gets the further keys too.
        if (longer is not null)
            AddKeys(members, longer, []);
        return whole;
    });

    private JsonObject OfPrefix(string prefix) => Once(prefix, () =>
    {
        var members = new SchemaMembers();
        AddKeys(members, prefix, []);
        return members.ToSchema(isClosed: true);
    });

    private JsonObject Once(string name, Func<JsonObject> write) =>
        objects.GetValueOrDefault(name) ?? (objects[name] = file.Refer(name, write()));

    /// <summary>A key. Editors offer only the one that help shows.</summary>
    private sealed record Spelling(string Key, bool IsOffered);
}
