using Optline.Definition;
using Optline.Sources;

namespace Optline.Output.Reference;

/// <summary>What a command has to do with besides its line: variables, files and exit codes.</summary>
internal static class Surroundings
{
    public const string Environment = "Environment";
    public const string Files = "Files";

    /// <summary>The variables that the parents of <paramref name="top"/> and the <paramref name="commands"/> read.</summary>
    public static List<HelpRow> Variables(Command top, List<Command> commands)
    {
        var rows = new List<HelpRow>();
        foreach (var command in WithParents(top, commands))
        {
            foreach (var name in OptionsVariables(command))
                rows.Add(new HelpRow(Environment, name, "Options for " + command.ToString() + ", split into words as a shell would"));
            foreach (var slot in command.settled.Slots.All.FindAll(slot => slot.Variable is not null && slot.IsVisible))
                rows.Add(new HelpRow(Environment, slot.Variable!, "Sets " + slot.Spec.Name + (command == top ? "" : " of " + command.ToString()) + " when the line does not"));
        }
        return rows;
    }

    public static List<HelpRow> OptionsFiles(Command top, List<Command> commands)
    {
        var rows = new List<HelpRow>();
        foreach (var command in WithParents(top, commands))
        {
            foreach (var place in Places(command))
                rows.Add(new HelpRow(Files, place, "Options for " + command.ToString() + ", one a line"));
        }
        return rows;
    }

    public static List<string> OptionsVariables(Command command) =>
        command.layers?.FindAll(layer => layer is OptionsVariableLayer).ConvertAll(layer => ((OptionsVariableLayer)layer).Name) ?? [];

    public static List<string> Places(Command command)
    {
        var places = new List<string>();
        foreach (var layer in command.layers ?? [])
            places.AddRange((layer as FileLayer)?.Places ?? []);
        return places;
    }

    /// <summary>The documented codes, and the two that every program has.</summary>
    public static List<ExitStatus> ExitStatuses(Command command)
    {
        var statuses = new List<ExitStatus>(command.Notes.ExitStatuses);
        foreach (var usual in new ExitStatus[] { new(0, "Success"), new(command.ErrorExitCode, "The command line is wrong") })
        {
            if (!statuses.Exists(status => status.Code == usual.Code))
                statuses.Insert(statuses.FindLastIndex(status => status.Code < usual.Code) + 1, usual);
        }
        return statuses;
    }

    private static List<Command> WithParents(Command top, List<Command> commands) => [.. top.parent?.Path() ?? [], .. commands];
}
