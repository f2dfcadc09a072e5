using Optline.Conversion;
using Optline.Definition;
using Optline.Results;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>Describes a command in OpenCLI 0.1. Facts that the format has no field for go in its metadata.</summary>
internal static class OpenCli
{
    /// <summary>
    /// The document's version, which tells a reader whether an absent member is empty or unknown. Earlier releases
    /// wrote none.
    /// </summary>
    private const int Edition = 4;

    public static string Write(CommandModel command)
    {
        // Programs read this document, so it is the same in every language.
        using var wordingScope = Wording.Use(null);
        var info = new JsonObject()
            .Always("title", command.ToString())
            .With("summary", Wrapper.FirstLine(command.Description))
            .With("description", command.Description)
            .Always("version", command.Settings.Version);
        var document = new JsonObject()
            .Always("opencli", "0.1")
            .Always("info", info)
            .Always("conventions", new JsonObject().Always("groupOptions", true).Always("optionSeparator", " "));
        // OpenCLI's first draft has the root's members at the top level, and later ones under "command". Write both.
        var root = new JsonObject().Always("name", command.ShownName).With("description", command.Description);
        WithContents(document, command, isTop: true).Always("command", WithContents(root, command, isTop: true));
        return document.ToString() + "\n";
    }

    private static JsonObject Subcommand(CommandEntry command)
    {
        var json = new JsonObject()
            .Always("name", command.ShownName)
            .With("aliases", new List<string>(new HashSet<string>(command.Aliases)))
            .With("description", command.Description)
            .With("hidden", command.Hidden);
        return WithContents(json, command.Freeze(), isTop: false);
    }

    private static JsonObject WithContents(JsonObject json, CommandModel command, bool isTop)
    {
        var rows = HelpSections.RowsOf(command, showHidden: true);
        var statuses = isTop ? Externals.ExitStatuses(command) : command.Notes.ExitStatuses;
        var rules = rows.FindAll(row => row.IsRule);
        var options = rows.FindAll(row => row.Slot is { IsOption: true } slot && (isTop || IsOwn(slot, command)));
        var metadata = new JsonObject()
            .With("defaultCommand", command.DefaultName)
            .With("rules", rules.ConvertAll(row => row.Description))
            .With("ruleDefinitions", RuleData.Of(command))
            .With("optionsVariables", Externals.OptionsVariables(command))
            .With("optionsFiles", Externals.OptionsFilesOf(command))
            .With("jsonFiles", Externals.JsonFilesOf(command))
            .With("hiddenAliases", command.Entry.HiddenAliases)
            .With("details", command.Notes.Details)
            .With("deprecated", Advice(command.Entry.Deprecated))
            .With(
                "externalCommands", command.Subcommands?.External is null ? null : ExternalCommands.PrefixFor(command))
            .With("effect", command.Entry.Effect == CommandEffect.Unspecified ? null : command.Entry.Effect.ToString())
            .With("standalone", command.IsStandalone)
            .With("warnsOfUnknownKeys", command.WarnsOfUnknownKeys)
            .With("reservedKeys", command.ReservedKeys.Keys.ToList())
            .With("multicall", command.Entry.Multicall)
            .With("overridingRules", OverridingRules(command))
            .With("syntax", command.Syntax.Features())
            .With("abbreviations", NameOf(command.Syntax.abbreviations))
            .With("edition", isTop ? Edition : null)
            .With("resultSchema", ResultSchema(command))
            .With("hasHandler", command.Handler is not null)
            .With("needsSubcommand", command.NeedsSubcommand)
            .With("helpWhenEmpty", command.HelpWhenEmpty)
            .With("helpWhenEmptyFails", command.HelpWhenEmptyFails);
        var operands = rows.FindAll(row => row.Slot is { Spec.IsOperand: true } slot && slot.Owner == command);
        return json
            .With("arguments", operands.ConvertAll(Operand))
            .With("options", Options(options))
            .With("commands", command.Subcommands?.All.ConvertAll(Subcommand))
            .With("exitCodes", statuses.ConvertAll(ExitCode))
            .With("examples", command.Notes.Examples.ConvertAll(example => example.Line))
            .With("interactive", command.UsesPrompts is not null)
            .With("metadata", metadata.AsPairs());
    }

    private static JsonObject.Raw? ResultSchema(CommandModel command) =>
        (command.Settings.Results as ResultDescription)?.SchemaOf(command) is { } schema ? new(schema) : null;

    private static bool IsOwn(Slot slot, CommandModel command) => slot.Owner == command && !slot.IsBuiltin;

    private static JsonObject ExitCode(ExitStatus status) =>
        new JsonObject().Always("code", status.Code).With("description", status.Meaning);

    // A negation is no alias, as it does the opposite.
    private static List<JsonObject> Options(List<HelpRow> rows)
    {
        var options = new List<JsonObject>();
        foreach (var row in rows)
        {
            var slot = row.Slot!;
            options.Add(Option(row, slot.Spec.Name, slot.Spec.Names)
                .With("required", slot.IsRequired)
                .With("arguments", slot.IsFlag ? null : new[] { Argument(slot, !slot.Spec.HasOptionalValue) })
                .With("description", SlotText.Summary(slot))
                .With("metadata", Metadata(slot)));
            if (slot.Spec.Negations is not [var negation, ..])
                continue;
            var negates = new JsonObject().With("negates", slot.Spec.Name).AsPairs();
            options.Add(Option(row, negation, slot.Spec.Negations).With("metadata", negates));
        }
        return options;
    }

    private static JsonObject Option(HelpRow row, string name, IReadOnlyList<string> names) => new JsonObject()
        .Always("name", name)
        .With("aliases", names.FindAll(other => other != name))
        .With("group", row.Heading == Messages.Options ? null : row.Heading)
        .With("recursive", row.Slot!.IsGlobal || row.Slot.IsBuiltin)
        .With("hidden", row.Slot.Parameter.Hidden);

    private static JsonObject Operand(HelpRow row) => Argument(row.Slot!, row.Slot!.IsRequired)
        .With("group", row.Slot.Settings.Heading)
        .With("description", SlotText.Summary(row.Slot))
        .With("hidden", row.Slot.Parameter.Hidden)
        .With("metadata", Metadata(row.Slot));

    private static JsonObject Argument(Slot slot, bool isRequired)
    {
        var spec = slot.Spec;
        var limits = spec.IsVariadic ? slot.Parameter.arity ?? new Arity(1) : new Arity(spec.Words, spec.Words);
        var arity = new JsonObject()
            .Always("minimum", isRequired ? Math.Max(limits.Min, 1) : 0)
            .With("maximum", limits.Max == int.MaxValue ? null : limits.Max);
        return new JsonObject()
            .Always(
                "name", spec.IsOperand || spec.Value!.Choices is not null ? NameOf(slot.Parameter) : spec.Value.Name)
            .Always("required", isRequired)
            .Always("arity", arity)
            .With("acceptedValues", new List<string>(slot.Parser!.Choices));
    }

    private static bool HasKeyOfItsOwn(Slot slot) =>
        slot.IsOption && slot.Key != slot.Spec.Key && slot.Owner.Scope.Find("--" + slot.Key)?.Slot != slot;

    private static JsonObject? Limits(Arity? arity) => arity is null
        ? null
        : new JsonObject().Always("minimum", arity.Min).With("maximum", arity.Max == int.MaxValue ? null : arity.Max);

    private static object? Advice(string? deprecation) => deprecation is "" ? true : deprecation;

    private static List<string> OverridingRules(CommandModel command) =>
        [.. command.Rules.Where(rule => rule.Overrides).Select(rule => RuleText.Of(rule.In(command)))];

    private static string NameOf(Parameter parameter) =>
        parameter.settings.Respelling?.In(parameter.key) ?? parameter.key;

    private static string? NameOf(Abbreviations style) => style switch
    {
        Abbreviations.None => "none",
        Abbreviations.Words => "words",
        _ => null,
    };

    private static JsonObject? MeaningsOf(Slot slot)
    {
        var meanings = new JsonObject();
        foreach (var choice in slot.Parser?.Choices ?? [])
            meanings.With(choice, slot.Parser!.MeaningOf(choice));
        return SlotText.Meanings(slot) == "" ? null : meanings;
    }

    private static List<JsonObject> Metadata(Slot slot) => WithValues(Settings(slot), slot).AsPairs();

    private static JsonObject WithValues(JsonObject json, Slot slot)
    {
        var checks = new ValueChecks(slot.Parser);
        if (!slot.IsSecret && ValueData.OfDefault(slot) is { } fallback)
            json.Always("defaultValue", fallback);
        return json
            .With("range", ValueData.Of(checks.Range, checks.BoundParser))
            .With("length", ValueData.Of(checks.Length, parser: null))
            .With("patterns", checks.Patterns)
            .With("extensions", new List<string>(checks.Extensions))
            .With("checks", checks.Others);
    }

    private static JsonObject Settings(Slot slot) => new JsonObject()
        .With("type", slot.ItemType.Name + (slot.IsArray ? "[]" : ""))
        .With("default", ValueText.OfDefault(slot))
        .With("variable", slot.Variable)
        .With("constraint", slot.Parser?.Hint)
        .With("repeatable", slot.IsOption && slot.Accumulates)
        .With("attachedOnly", slot.Spec.Mode == ValueMode.Attached)
        .With("secret", slot.IsSecret)
        .With("deprecated", Advice(slot.Settings.Deprecated))
        .With("hiddenAliases", slot.Settings.HiddenAliases)
        .With("details", slot.Parameter.Details)
        .With("meanings", MeaningsOf(slot))
        .With("variableSeparator", slot.Parameter.EnvSeparator == '\0' ? null : slot.Parameter.EnvSeparator.ToString())
        .With("afterDashes", slot.Spec.IsTrailing)
        .With("answers", slot.Parameter.answer is not null)
        .With("builtin", slot.IsBuiltin)
        .With("key", HasKeyOfItsOwn(slot) ? slot.Key : null)
        .With("totalValues", Limits(slot.Parameter.arity))
        .With("refusesRepeat", slot.Settings.Repeat == Repeat.Refuse)
        .With("sources", slot.Settings.Sources == OptionSources.Any ? null : slot.Settings.Sources.ToString())
        .With("joinsSources", slot.Settings.JoinSources)
        .With("endsParsing", slot.Settings.EndsParsing)
        .With("implied", slot.Parameter.implied is not null ? ValueText.Of(slot, slot.Parameter.implied) : null)
        .With("unstatedDefault", ValueData.HasUnstatedDefault(slot))
        .With("listSeparator", slot.Parser?.Separator?.ToString())
        .With("parser", ValueFacts.Steps(slot.Parser))
        .With("reads", ValueFacts.Samples(slot))
        .With("configurationKeys", Externals.ConfigurationKeys(slot))
        .With("namesOptionsFile", slot.NamesOptionsFile)
        .With("namesJsonFile", Externals.JsonPartOf(slot));
}
