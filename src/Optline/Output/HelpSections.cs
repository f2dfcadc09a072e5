using Optline.Definition;
using Optline.Extending;
using Optline.Text;

namespace Optline.Output;

/// <summary>Decides which rows help has, under which headings, in what order.</summary>
internal sealed class HelpSections
{
    private readonly Dictionary<string, List<HelpRow>> sections = [];
    private readonly List<string> order = [];
    private readonly List<string> optionHeadings = [];
    private readonly CommandModel command;
    private readonly bool showHidden;
    private readonly bool withDetails;

    private HelpSections(CommandModel command, bool showHidden, bool withDetails)
    {
        this.withDetails = withDetails;
        this.command = command;
        this.showHidden = showHidden;
    }

    private IReadOnlyList<Slot> Own => command.Slots.All;

    /// <summary>
    /// The rows of the parameters, subcommands and rules, grouped by heading. Help, unlike a document, also has the
    /// options of a default command, and the extra commands.
    /// </summary>
    public static List<HelpRow> RowsOf(
        CommandModel command, bool showHidden, bool withDetails = true, bool isForHelp = false)
    {
        var help = new HelpSections(command, showHidden, withDetails);
        help.AddOperands();
        if (command.UsesSubcommands is Feature.Subcommands)
            help.AddSubcommands(withExtras: isForHelp);
        help.AddOptions();
        help.AddBuiltins(isForHelp);
        help.AddPinned();
        if (isForHelp && command.UsesSubcommands is Feature.Subcommands)
            help.AddOfDefault();
        help.AddInherited();
        if (command.UsesRules is Feature.Rules)
            help.AddRules();

        var rows = new List<HelpRow>();
        foreach (var heading in help.order)
            rows.AddRange(help.sections[heading]);
        return rows;
    }

    private void AddOperands()
    {
        bool IsListed(Slot slot) => slot.Spec.IsOperand && slot.AppliesTo(command) && Shows(slot);
        foreach (var slot in command.Chain.FindAll(IsListed))
            Add(Row(slot.Settings.Heading ?? Messages.Arguments.Said(), slot));
    }

    private void AddSubcommands(bool withExtras)
    {
        var all = command.Subcommands?.All ?? [];
        var marks = new Queue<HelpMark>(command.Notes.Marks);
        var heading = Messages.Commands.Said();
        for (var i = 0; i <= all.Count; i++)
        {
            while (marks.TryPeek(out var mark) && mark.Subcommands <= i)
                Apply(marks.Dequeue(), ref heading, IsAmongSubcommands(mark));
            if (i < all.Count && (showHidden || !all[i].Hidden))
                Add(Row(heading, all[i]));
        }
        if (withExtras)
            command.Subcommands?.ForEachExtra((name, text) => Add(new HelpRow(Title(heading), name, text)));
        if (command.Subcommands?.External is not null)
            Add(new HelpRow(Title(heading), "", Messages.ExternalCommands.Fill(ExternalCommands.PrefixFor(command))));
        if (command.Entry.Multicall)
            Add(new HelpRow(Title(heading), "", Messages.Multicall.Said()));
    }

    private void AddOptions()
    {
        var marks = new Queue<HelpMark>(command.Notes.Marks);
        var heading = Messages.Options.Said();
        for (var i = 0; i <= Own.Count; i++)
        {
            while (marks.TryPeek(out var mark) && mark.Slots <= i)
                Apply(marks.Dequeue(), ref heading, !IsAmongSubcommands(mark));
            if (i < Own.Count && Own[i].IsOption && Shows(Own[i]) && Own[i].Parameter.settings.Pin == Pin.None)
                AddOption(Row(Own[i].Parameter.settings.Heading ?? heading, Own[i]));
        }
    }

    // A subcommand's help lists no built-in option but help itself.
    private void AddBuiltins(bool isForHelp)
    {
        bool IsListed(Slot slot) => command.IsProgram || slot.Builtin == Builtin.Help;
        foreach (var slot in command.Builtins.All.FindAll(IsListed))
        {
            // A default command's option takes its names from a built-in one.
            var names = slot.Spec.Names.FindAll(name => !isForHelp || command.Scope.Find(name)?.Slot == slot);
            if (names.Count > 0)
                AddOption(Row(Messages.Options.Said(), slot, string.Join(", ", names) + slot.Spec.ValueText));
        }
    }

    private void AddPinned()
    {
        var heads = 0;
        foreach (var slot in Own.FindAll(slot => slot.Settings.Pin != Pin.None && Shows(slot)))
        {
            var isHead = slot.Settings.Pin == Pin.Head;
            var heading = optionHeadings.Count == 0 ? Messages.Options.Said() : optionHeadings[isHead ? 0 : ^1];
            Section(heading).Insert(isHead ? heads++ : Section(heading).Count, Row(heading, slot));
        }
    }

    // The default command's options may be typed without its name.
    private void AddOfDefault()
    {
        for (var below = command.Default?.Freeze(); below is not null; below = below.Default?.Freeze())
        {
            bool CanStandHere(Slot slot) =>
                slot.Spec.Names.Exists(name => command.Scope.Find(name)?.Slot == slot);
            var isNamed = showHidden || !below.IsNameless;
            var heading = isNamed ? Messages.OptionsOfDefault.Fill(below.ShownName) : Messages.Options.Said();
            foreach (var slot in below.Slots.All.FindAll(slot => Shows(slot) && CanStandHere(slot)))
                Add(Row(heading, slot));
        }
    }

    private void AddInherited()
    {
        foreach (var slot in command.Parent?.Chain ?? [])
        {
            if (slot.IsOption && Shows(slot) && command.Scope.FindOwn(slot.Spec.Name)?.Slot == slot)
                Add(Row(Messages.GlobalOptions.Said(), slot));
        }
    }

    private void AddRules()
    {
        foreach (var owner in command.Path())
        {
            foreach (var stated in owner.Rules)
            {
                var rule = stated.In(owner);
                var areAllGlobal = rule.Members.Length > 0 && Array.TrueForAll(rule.Members, slot => slot.IsGlobal);
                var reachesHere = owner == command || areAllGlobal;
                if (reachesHere && rule.DemandsAnything && Shows(rule))
                    Add(new HelpRow(Messages.Rules.Said(), "", RuleText.Of(rule)) { IsRule = true });
            }
        }
    }

    // A set's hidden members are left out of the rule's text.
    private bool Shows(BoundRule rule) => rule.Kind == RuleKind.OptionalSet
        ? Array.TrueForAll(rule.Needed, Shows) && Array.FindAll(rule.Members, Shows).Length > 1
        : rule.Groups.TrueForAll(group => Array.Exists(group, Shows));

    private void Apply(HelpMark mark, ref string heading, bool placeSeparator)
    {
        if (mark.IsHeading)
            heading = mark.Text;
        else if (placeSeparator)
            Add(new HelpRow(Title(heading), "", mark.Text));
    }

    private bool IsAmongSubcommands(HelpMark mark) =>
        mark.Subcommands > 0 && (mark.Subcommands < command.Subcommands!.All.Count || mark.Slots == Own.Count);

    private void AddOption(HelpRow row)
    {
        if (!optionHeadings.Contains(row.Heading))
            optionHeadings.Add(row.Heading);
        Add(row);
    }

    private void Add(HelpRow row) => Section(row.Heading).Add(row);

    private List<HelpRow> Section(string title)
    {
        if (sections.TryAdd(title, []))
            order.Add(title);
        return sections[title];
    }

    private bool Shows(Slot slot) => slot.IsVisible || (showHidden && !slot.Parameter.isConstant);

    private HelpRow Row(string heading, CommandEntry subcommand)
    {
        var summary = Wrapper.FirstLine(subcommand.ShownDescription);
        if (subcommand == command.Default)
            summary += " " + Messages.DefaultCommandTag.Said();
        if (subcommand.Deprecated is { } advice)
            summary += " " + SlotText.DeprecatedTag(advice).ToString();
        if (subcommand.Hidden)
            summary += " " + Messages.HiddenTag.Said();
        var names = string.Join(", ", [subcommand.ShownName, .. subcommand.Aliases]);
        return new HelpRow(Title(heading), names, summary.TrimStart()) { Command = subcommand.Front };
    }

    private HelpRow Row(string heading, Slot slot, string? label = null)
    {
        var details = withDetails && slot.Parameter.Details is { } more ? "\n" + more.TrimEnd() : "";
        var description = (SlotText.Description(slot) + SlotText.Meanings(slot) + details).TrimStart('\n');
        return new(Title(heading), label ?? SlotText.Label(slot), description) { Slot = slot };
    }

    private static string Title(string heading) => heading.TrimEnd(':', ' ');
}
