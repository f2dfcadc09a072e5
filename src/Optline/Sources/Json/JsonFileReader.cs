using Optline.Definition;
using Optline.Text;

namespace Optline.Sources;

/// <summary>A JSON file of settings, or one section of it, such as <c>Tools:Build</c>.</summary>
internal sealed class JsonFormat(string section) : FileFormat
{
    public override string JsonSection => section;

    public override string CannotRead => Messages.CannotReadJsonFile;

    public override void Read(SourceMatches matches, CommandModel owner, string path, string text) =>
        new JsonFileReader(matches, path).Read(new JsonText(text), owner, section);
}

/// <summary>Finds the option that each key of a JSON file gives.</summary>
internal sealed class JsonFileReader(SourceMatches matches, string path)
{
    private const string SchemaKey = "$schema";

    private readonly JsonKeys keys = new();
    private readonly List<CommandModel> chosen = matches.Command.Path();

    /// <summary>The options that have a value. One in a subcommand's object wins over one further out.</summary>
    private readonly HashSet<Slot> given = [];

    public void Read(JsonText text, CommandModel owner, string section)
    {
        if (text.Read() is not { } item)
        {
            matches.Unreadable(Messages.InvalidJson, text.Fault, At(text.Line));
            return;
        }
        foreach (var name in section.Split(':', StringSplitOptions.RemoveEmptyEntries))
            item = Member(item, name) ?? new JsonItem(name, item.Line, JsonKind.Null);
        if (IsObject(item))
            ReadObject(item, owner);
    }

    private Source At(int line) => new(SourceKind.File) { Name = path, Line = line };

    /// <summary>Sections are found in any case, as <c>IConfiguration</c> finds them.</summary>
    private JsonItem? Member(JsonItem item, string name)
    {
        var members = IsObject(item)
            ? item.Items.Where(each => each.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).ToList()
            : [];
        if (members is [_, var second, ..])
            RefuseRepeat(second);
        return members.FirstOrDefault();
    }

    private bool IsObject(JsonItem item)
    {
        if (item.Kind is JsonKind.Text or JsonKind.Array)
            matches.Unreadable(Messages.ExpectedObject, null, At(item.Line));
        return item.Kind == JsonKind.Object;
    }

    private void ReadObject(JsonItem item, CommandModel section)
    {
        var seen = new HashSet<object>();
        var settings = new List<(Slot Option, JsonItem Value)>();
        foreach (var member in item.Items.Where(member => member.Key != SchemaKey))
        {
            var meant = Meant(member, section);
            if (meant is null)
                RefuseUnknown(member, section);
            else if (!seen.Add(meant))
                RefuseRepeat(member);
            else if (meant is Slot option)
                settings.Add((option, member));
            else if (IsObject(member) && chosen.Find(command => command.Entry == meant) is { } running)
                ReadObject(member, running);
        }
        foreach (var (option, value) in settings)
        {
            if (chosen.Contains(option.Owner) && value.Kind != JsonKind.Null && given.Add(option))
                new JsonValueReader(matches, option, value, path).Read();
        }
    }

    /// <summary>Where an option and a subcommand share a name, an object is the subcommand's.</summary>
    private object? Meant(JsonItem member, CommandModel section)
    {
        var subcommand = keys.Subcommand(member.Key, section);
        return subcommand is not null && member.Kind == JsonKind.Object
            ? subcommand
            : (object?)keys.Option(member.Key, section, matches.Command) ?? subcommand;
    }

    private void RefuseRepeat(JsonItem member) => matches.Complain(
        ErrorKind.RepeatedOption,
        Messages.Repeated.With(Phrases.Clip(member.Key)),
        Messages.GiveItOnce,
        At(member.Line));

    private void RefuseUnknown(JsonItem member, CommandModel section)
    {
        var nearest = matches.Findings.MaySuggest
            ? Spelling.Nearest(Naming.Kebab(member.Key), VisibleKeys(section))
            : null;
        var summary = Parsing.Errors.UnknownOption(matches.Findings, matches.Command, member.Key);
        matches.Complain(
            ErrorKind.UnknownOption, summary, nearest is null ? null : Phrases.DidYouMean(nearest), At(member.Line));
        if (nearest is null)
            return;
        // What it was meant to give is not also missing.
        if (keys.Option(nearest, section, matches.Command) is { } meant)
            matches.Findings.MarkAttempted(meant);
        else
            matches.Findings.NoteIncomplete();
    }

    private List<string> VisibleKeys(CommandModel section) =>
    [
        .. matches.Command.Chain.Where(slot => slot is { IsOption: true, IsVisible: true })
        .Select(slot => JsonKeys.SpellingsOf(slot)[0]),
        .. section.Subcommands?.VisibleNames() ?? [],
    ];
}
