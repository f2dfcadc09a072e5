namespace Optline.Definition;

/// <summary>The built-in options, which the library handles itself.</summary>
internal enum Builtin : byte
{
    None,
    Help,
    Version,
    Completion,
    Describe,
}

/// <summary>
/// Creates the slots of the built-in options, such as <c>--help</c>. They lose any name that the program uses itself.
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
        return new SlotTable(
            slots, slots is [{ Builtin: Builtin.Help } help, ..] ? UnlistedHelpNames(help, command) : null);
    }

    /// <summary>The name of the help option to suggest to the user; null if the command has none.</summary>
    public static string? HelpName(CommandModel command)
    {
        if (command.Slots.ByName.ContainsKey("--help"))
            return "--help";
        if (command.Settings.HelpOption is not { } option)
            return null;
        var (spec, free) = (Parameter.ReadSpec(option), command.Builtins.ByName);
        return free.ContainsKey(spec.Name) ? spec.Name : spec.Names.Find(free.ContainsKey);
    }

    /// <summary>The unlisted names for help that users commonly try, such as <c>-?</c>.</summary>
    private static List<OptionName> UnlistedHelpNames(Slot help, CommandModel command) =>
        CommonHelpNames(command.Syntax)
            .FindAll(name => command.Scope.FindOwn(name) is null)
            .ConvertAll(name => new OptionName(name, help, negates: false, NameKind.Unlisted));

    private static string[] CommonHelpNames(Syntax syntax)
    {
        if (syntax.helpsAtSlash)
            return ["-?", "/?", "/h"];
        // A wrapper program passes these names on, like any other unknown option.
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

    // Without a JSON file, "json-schema" would only make the abbreviations of "json" ambiguous.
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
