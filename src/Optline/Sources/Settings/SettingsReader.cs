using Optline.Definition;
using Optline.Extending;
using Optline.Nodes;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Gives each option the value of its key in a settings file, and reports the keys that are wrong.</summary>
internal sealed class SettingsReader(SourceMatches matches, SettingsFile file)
{
    private readonly SettingsKeys keys = new();
    private readonly CommandModel chosen = matches.Command;

    /// <summary>The options that have a value. One in a subcommand's object wins over one further out.</summary>
    private readonly Dictionary<Slot, Slot> given = [];

    /// <summary>Whether another layer reads a key of the top object as its section, among these commands.</summary>
    public Func<string, List<CommandModel>, bool>? IsOtherSection { get; init; }

    public void Read(CommandModel owner, string[] section)
    {
        var node = file.Content;
        foreach (var name in section)
            node = Member(node, name) ?? SettingsNode.Null();
        if (IsObject(node))
            ReadObject(node.Items.FindAll(member => !IsSectionOf(chosen.Path(), member)), owner, isTop: true);
    }

    private Source At(SettingsNode node) => new(SourceKind.File)
    {
        Name = file.Path,
        Line = node.Line,
        Origin = file.IsTrusted && !file.PathsStartAtFile ? null : new(file.IsTrusted, file.PathsStartAtFile),
    };

    private bool IsSectionOf(List<CommandModel> readers, SettingsNode member) =>
        member.Kind == SettingsNodeKind.Object && IsOtherSection?.Invoke(member.Key, readers) == true
        && !chosen.Path().Exists(command => keys.Subcommand(member.Key, command) is not null);

    private SettingsNode? Member(SettingsNode node, string name)
    {
        var members = IsObject(node) ? TreeFormat.Sections(node, name) : [];
        if (members is [_, var second, ..])
            RefuseRepeat(second);
        return members is [var first, ..] ? first : null;
    }

    private bool IsObject(SettingsNode node)
    {
        if (node.Kind is not (SettingsNodeKind.Object or SettingsNodeKind.Null))
        {
            var expected = file.Format is JsonFormat ? Messages.ExpectedObject : Messages.ExpectedNamesWithValues;
            matches.Unreadable(expected, null, At(node));
        }
        return node.Kind == SettingsNodeKind.Object;
    }

    private void ReadObject(IReadOnlyList<SettingsNode> members, CommandModel section, bool isTop)
    {
        var seen = new Dictionary<object, object>();
        var settings = new List<FoundKey>();
        foreach (var key in new SectionKeys(keys, section, chosen).In(members))
        {
            if (key.Meant is null && isTop && IsOtherSection?.Invoke(key.Name, keys.Below(chosen.Root)) == true)
                continue;
            if (key.Meant is null)
                RefuseUnknown(key, section);
            else if (!seen.TryAdd(key.Meant, key))
                RefuseRepeat(key.Node);
            else if (key.Meant is Slot)
                settings.Add(key);
            else if (IsObject(key.Node) && chosen.Path().Find(command => command.Entry == key.Meant) is { } running)
                ReadObject(key.Node.Items, running, isTop: false);
        }
        settings.ForEach(key => ReadValue((Slot)key.Meant!, key.Node));
    }

    private void ReadValue(Slot option, SettingsNode value)
    {
        if (chosen.IsWithin(option.Owner) && value.Kind != SettingsNodeKind.Null && given.TryAdd(option, option))
            new NodeReader(matches, option, value, At(value)).Read();
    }

    private void RefuseRepeat(SettingsNode member) => matches.Complain(
        ErrorKind.RepeatedOption, Messages.Repeated.With(Phrases.Clip(member.Key)), Messages.GiveItOnce, At(member));

    private void RefuseUnknown(FoundKey key, CommandModel section)
    {
        if (OperandNamed(key.Name, section) is { } operand)
        {
            var summary = Messages.OperandInFile.With(operand.Spec.Name);
            matches.UnknownKey(summary, Messages.GiveItOnLine, At(key.Node), meant: operand);
            return;
        }
        var nearest = matches.Findings.MaySuggest
            ? Spelling.Nearest(Naming.Kebab(key.Name), VisibleKeys(section))
            : null;
        var meant = nearest is null ? null : keys.Option(nearest, SettingsKeys.Near(section, chosen));
        matches.UnknownKey(
            Parsing.Errors.UnknownOption(matches.Findings, chosen, string.Join('.', key.Path)),
            nearest is null ? null : Phrases.DidYouMean(nearest),
            At(key.Node),
            meant);
        if (nearest is not null && meant is null && !chosen.WarnsOfUnknownKeys)
            matches.Findings.NoteIncomplete();
    }

    private Slot? OperandNamed(string key, CommandModel section)
    {
        var folded = FileKeys.Fold(key);
        bool Fits(Slot slot) => slot.Spec.IsOperand && FileKeys.Fold(slot.Parameter.key) == folded;
        return chosen.Chain.Find(Fits) ?? (matches.Findings.MaySuggest
            ? keys.Below(section).Find(command => command.Slots.All.Exists(Fits))?.Slots.All.Find(Fits)
            : null);
    }

    private List<string> VisibleKeys(CommandModel section)
    {
        var commands = chosen.IsStandalone ? keys.Below(section) : [];
        var slots = chosen.Chain.Plus(commands.SelectMany(command => command.Slots.All));
        return slots.FindAll(slot => SettingsKeys.HasKey(slot) && slot.IsVisible)
            .ConvertAll(slot => SettingsKeys.SpellingsOf(slot)[0])
            .Plus(section.Subcommands?.VisibleNames() ?? [])
            .Plus(section.ReservedKeys.Keys);
    }
}
