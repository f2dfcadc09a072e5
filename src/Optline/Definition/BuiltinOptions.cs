namespace Optline.Definition;

/// <summary>An option that the library answers itself.</summary>
internal enum Builtin : byte
{
    None,
    Help,
    Version,
    Completion,
    Describe,
}

/// <summary>
/// Makes the slots of <c>--help</c> and its kin, which give way, name by name, to a program's own options.
/// </summary>
internal static class BuiltinOptions
{
    /// <summary>The names as given, or <see cref="CommandSettings.Off"/> for null.</summary>
    public static string CheckNames(string? names)
    {
        if (names is not null && Parameter.ReadSpec(names) is not { Value: null, Negations: [] })
            throw DefinitionException.In(names, "a built-in option is renamed by its names alone, as in '-?, --help'");
        return names ?? CommandSettings.Off;
    }

    public static SlotTable For(CommandModel command)
    {
        var (slots, settings) = (new List<Slot>(), command.Settings);
        Add(slots, command, Builtin.Help, settings.HelpOption, "");
        Add(slots, command, Builtin.Version, settings.VersionOption, "");
        Add(slots, command, Builtin.Completion, settings.CompletionOption, " (bash|zsh|fish|powershell|nushell)");
        Add(slots, command, Builtin.Describe, settings.Describe?.Names, Formats(command));
        return new SlotTable(slots, slots is [{ Builtin: Builtin.Help } help, ..] ? HabitualHelp(help, command) : null);
    }

    /// <summary>The name to tell a user who needs help, if the command has one.</summary>
    public static string? HelpName(CommandModel command)
    {
        if (command.Slots.ByName.ContainsKey("--help"))
            return "--help";
        if (command.Settings.HelpOption is not { } option)
            return null;
        var (spec, free) = (Parameter.ReadSpec(option), command.Builtins.ByName);
        return free.ContainsKey(spec.Name) ? spec.Name : spec.Names.Find(free.ContainsKey);
    }

    /// <summary>The names for help that people try from habit. Nothing lists them.</summary>
    private static List<OptionName> HabitualHelp(Slot help, CommandModel command) => HabitualNames(command.Syntax)
        .FindAll(name => command.Scope.FindOwn(name) is null)
        .ConvertAll(name => new OptionName(name, help, negates: false, NameKind.Unlisted));

    private static string[] HabitualNames(Syntax syntax)
    {
        if (syntax.helpsAtSlash)
            return ["-?", "/?", "/h"];
        // A wrapper hands them on with all else that it does not know.
        if (!syntax.helpsAtQuestionMark || syntax.keepUnknown)
            return [];
        return OperatingSystem.IsWindows() ? ["-?", "/?"] : ["-?"];
    }

    /// <summary>
    /// Adds an option under those of its names that are still free; <paramref name="value"/> is the rest of its spec.
    /// </summary>
    private static void Add(List<Slot> slots, CommandModel command, Builtin kind, string? names, string value)
    {
        if (names is null)
            return;
        var declared = Parameter.ReadSpec(names);
        bool IsFree(string name) =>
            command.Scope.FindOwn(name) is null && !slots.Exists(slot => slot.Spec.Names.Has(name));
        var free = declared.Names.FindAll(IsFree);
        if (free.Count == 0)
            return;

        var spec = Parameter.ReadSpec(string.Join(", ", free) + value);
        var type = spec.Value is null ? typeof(bool) : typeof(string);
        var draft = new ParameterDraft(new InlineParameter(spec, declared.Description, type));
        draft.Bind(command.Settings.Parsers, binding: null);
        slots.Add(new Slot(draft, command, index: 0, kind));
    }

    // Elsewhere the last one would only make the abbreviations of "json" ambiguous.
    private static string Formats(CommandModel command)
    {
        for (var at = command; at?.UsesLayers is Feature.Layers; at = at.Parent)
        {
            if (new List<Layer>(at.Layers).Exists(layer => layer.JsonSection is not null))
                return " (man|markdown|json|json-schema)";
        }
        return " (man|markdown|json)";
    }
}
