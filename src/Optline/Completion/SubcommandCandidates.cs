using Optline.Definition;
using Optline.Text;

namespace Optline.Completion;

/// <summary>Offers the subcommands that the parser would take at the cursor.</summary>
internal static class SubcommandCandidates
{
    /// <summary>Returns whether a subcommand is allowed at the cursor, even if none fits what is typed.</summary>
    public static bool Add(Offer offer, TypedLine line)
    {
        var scope = line.Start.Scope;
        var takesOne = false;
        // A default command's own subcommands can be named without it.
        for (var command = scope.Command; command?.Depth >= scope.OpenDepth; command = command.Parent)
        {
            var visible = command.Subcommands?.Visible ?? [];
            var external = command.Subcommands?.External?.Names(command) ?? [];
            var first = visible.Count > 0 ? visible[0].Name : external.Count > 0 ? external[0] : null;
            if (first is null || !CanBeNamed(line, command, first))
                continue;
            takesOne = true;
            foreach (var name in external.FindAll(name => command.Subcommands!.Find(name) is null))
                offer.Add(name, "");
            Add(offer, command, visible);
            command.Subcommands!.ForEachExtra(offer.Add);
        }
        return takesOne;
    }

    private static bool CanBeNamed(TypedLine line, CommandModel parent, string name)
    {
        var scope = line.Try(name).Line.Scope;
        var named = scope.Command.Path()[scope.OpenDepth];
        return named.Parent == parent && named.Name == name;
    }

    // Aliases and "help" would only lengthen the list, so they are offered only when no name fits.
    private static void Add(Offer offer, CommandModel parent, List<CommandEntry> subcommands)
    {
        foreach (var subcommand in subcommands)
            offer.Add(subcommand.ShownName, subcommand.ShownDescription);
        if (!offer.IsEmpty)
            return;
        foreach (var subcommand in subcommands)
        {
            foreach (var alias in subcommand.Aliases)
                offer.Add(alias, subcommand.ShownDescription);
        }
        if (parent.HasHelpCommand)
            offer.Add("help", Messages.ShowCommandHelp.Said());
    }
}
