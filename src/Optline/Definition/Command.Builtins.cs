using Optline.Definition;
using Optline.Output;

namespace Optline;

public sealed partial class Command
{
    // Null is "as the parent has it", and the empty string is "off".
    private string? helpOption;
    private string? versionOption;
    private SlotTable? builtins;

    /// <summary>The names that ask for help, as a spec; null turns it off. Unless set, the parent's, or <c>-h, --help</c>.</summary>
    public string? HelpOption
    {
        get => helpOption is null ? parent is null ? "-h, --help" : parent.HelpOption : NullIfOff(helpOption);
        set => Open().helpOption = Builtins.CheckNames(value);
    }

    /// <summary>The names that ask for the version, as a spec; null turns it off. Unless set, the parent's, or <c>--version</c>.</summary>
    public string? VersionOption
    {
        get => versionOption is null ? parent is null ? "--version" : parent.VersionOption : NullIfOff(versionOption);
        set => Open().versionOption = Builtins.CheckNames(value);
    }

    /// <summary>The options that the library answers itself. They are made on the first name that is not the program's own.</summary>
    internal SlotTable BuiltinSlots => builtins ??= MakeBuiltins();

    private SlotTable MakeBuiltins()
    {
        var table = new SlotTable();
        Builtins.Add(table, this, HelpOption, "", "Show this help", (command, _) => HelpWriter.Write(command));
        Builtins.Add(table, this, VersionOption, "", "Show the version", (command, _) => new Page().AddLines(command.Root.Name + " " + command.Version).EndLine());
        return table;
    }

    private static string? NullIfOff(string names) => names.Length == 0 ? null : names;
}
