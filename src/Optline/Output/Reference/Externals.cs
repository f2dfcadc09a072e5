using Optline.Definition;
using Optline.Sources;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>Lists a command's environment variables, files and exit codes for the reference documents.</summary>
internal static class Externals
{
    /// <summary>
    /// The variables that the parents of <paramref name="top"/> and the <paramref name="commands"/> read.
    /// </summary>
    public static List<HelpRow> Variables(CommandModel top, List<CommandModel> commands)
    {
        var rows = new List<HelpRow>();
        foreach (var command in WithParents(top, commands))
        {
            foreach (var name in OptionsVariables(command))
                rows.Add(new HelpRow(Messages.Environment.Said(), name, Messages.OptionsVariable.Fill(command)));
            var sets = command == top ? Messages.Sets : Messages.SetsOfCommand;
            foreach (var slot in command.Slots.All.FindAll(slot => slot.Variable is not null && slot.IsVisible))
                rows.Add(new HelpRow(Messages.Environment.Said(), slot.Variable!, sets.Fill(slot.Spec.Name, command)));
        }
        return rows;
    }

    public static List<HelpRow> OptionsFiles(CommandModel top, List<CommandModel> commands)
    {
        var rows = new List<HelpRow>();
        foreach (var command in WithParents(top, commands))
        {
            foreach (var file in Files(command))
                rows.Add(new HelpRow(Messages.Files.Said(), file, Messages.OptionsFile.Fill(command)));
        }
        return rows;
    }

    public static List<string> OptionsVariables(CommandModel command) =>
        new List<Layer>(command.Layers)
            .FindAll(layer => layer.Variable is not null)
            .ConvertAll(layer => layer.Variable!);

    public static List<string> Files(CommandModel command)
    {
        var files = new List<string>();
        foreach (var layer in command.Layers)
            files.AddRange(layer.Files(command));
        return files;
    }

    public static List<string> OptionsFilesOf(CommandModel command) =>
        [.. command.Layers.Where(layer => layer.JsonSection is null).SelectMany(layer => layer.Files(command))];

    /// <summary>The JSON files' paths, each with <c>#</c> and the section if only one section is read.</summary>
    public static List<string> JsonFilesOf(CommandModel command) =>
    [
        .. from layer in command.Layers
           where layer.JsonSection is not null
           from path in layer.Files(command)
           select layer.JsonSection is "" ? path : $"{path}#{layer.JsonSection}",
    ];

    /// <summary>For an option that names a JSON file: <c>#</c> and the section, if there is one.</summary>
    public static string? JsonPartOf(Slot slot) => slot.JsonSection is null ? null : "#" + slot.JsonSection;

    public static List<string> ConfigurationKeys(Slot slot)
    {
        bool HasStore(CommandModel command) =>
            new List<Layer>(command.Layers).Exists(layer => layer is ConfigurationLayer);
        var owners = slot.IsOption && !slot.SkipsValidation && !slot.IsBuiltin
            ? slot.Owner.Path().FindAll(HasStore)
            : [];
        return owners.ConvertAll(owner => ConfigurationLayer.KeysOf(slot, owner, slot.Owner)[0]);
    }

    /// <summary>The documented codes, and the two that every program has.</summary>
    public static List<ExitStatus> ExitStatuses(CommandModel command)
    {
        var statuses = new List<ExitStatus>(command.Notes.ExitStatuses);
        ExitStatus[] usuals =
            [new(0, Messages.Success.Said()), new(command.Settings.ErrorExitCode, Messages.WrongLine.Said())];
        foreach (var usual in usuals)
        {
            if (!statuses.Exists(status => status.Code == usual.Code))
                statuses.Insert(statuses.FindLastIndex(status => status.Code < usual.Code) + 1, usual);
        }
        return statuses;
    }

    private static List<CommandModel> WithParents(CommandModel top, List<CommandModel> commands) =>
        [.. top.Parent?.Path() ?? [], .. commands];
}
