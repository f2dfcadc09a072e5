namespace Optline.Compatibility;

/// <summary>
/// Finds the changes of syntax under which a line that was valid may be refused, or read in another way. A switch
/// counts only in a command that had something for it to act on.
/// </summary>
internal sealed class SyntaxBreaks(Breaks breaks)
{
    private const string NoClusters = "No" + nameof(Syntax.Clusters);

    private static readonly string[] Presets = ["gnu", "ruby", "dotnet"];

    private readonly BaselineNode was = breaks.Was;

    private List<BaselineNode> OwnOptions => breaks.Reachable.FindAll(option => !breaks.IsBuiltin(option));

    private bool HadOperands => breaks.Defaults.Prepend(was).Any(command => command.Arguments.Count > 0);

    private bool TookAnyWord => TookAnyWordIn(was) || breaks.KeptWords || breaks.Defaults.Exists(TookAnyWordIn);

    private bool ExpandsValues => Sources.ResponseFileLine.ExpandsValues(breaks.Path[0].Command.Syntax);

    public IEnumerable<string> Changes()
    {
        var (before, now) = (was.Notes("syntax"), breaks.Command.Syntax.Features());
        var (oldPreset, preset) = (PresetIn(before), PresetIn(now));
        if (oldPreset != preset)
            return [$"the syntax was the {oldPreset} one, and is now the {preset} one"];
        return before.Except(now).Where(MattersWhenLost).Select(name => $"{name} is turned off")
            .Concat(now.Except(before).Where(MattersWhenGained).Select(Gained));
    }

    private static string Gained(string name) => name == NoClusters ? "Clusters is turned off" : $"{name} is turned on";

    private static string PresetIn(List<string> features) => features.Find(Presets.Contains) ?? "default";

    private static bool TookAnyWordIn(BaselineNode command) =>
        command.Arguments.Exists(IsFreeText) || command.Note("externalCommands") is not null;

    private static bool IsFreeText(BaselineNode value) =>
        value.Choices.Count == 0 && ValueKinds.RangeOf(value.Note("type")?.TrimEnd('[', ']')) is null;

    private static bool IsFlag(BaselineNode option) => option.Arguments.Count == 0;

    private static bool TakesAttachedValue(BaselineNode option) =>
        !IsFlag(option) && option.AllNames.Exists(name => !name.StartsWith("--", StringComparison.Ordinal));

    private static bool TakesWordsUnasked(BaselineNode option) =>
        option.Arguments is [var value, ..] && (value.MostWords > 1 || !value.Is("required"));

    private static bool TakesManyWords(BaselineNode option) => option.Arguments is [{ MostWords: > 1 }, ..];

    private bool MattersWhenLost(string name) => name switch
    {
        NoClusters => false,
        nameof(Syntax.FlagValues) => OwnOptions.Exists(IsFlag),
        nameof(Syntax.FlagSigns) => OwnOptions.Exists(IsFlag),
        nameof(Syntax.ResponseFiles) => breaks.Path.Count == 1,
        _ => MattersEitherWay(name),
    };

    private bool MattersWhenGained(string name) => name switch
    {
        // These only make more lines valid.
        nameof(Syntax.IgnoreCase) or nameof(Syntax.KeepUnknown) => false,
        nameof(Syntax.KeepUnknownValues) => breaks.KeptOptions && was.TookWords,
        nameof(Syntax.ColonValues) => breaks.KeptOptions || OwnOptions.Exists(TakesAttachedValue),
        nameof(Syntax.AnyPrefix) => TookAnyWord || OwnOptions.Exists(TakesAttachedValue),
        nameof(Syntax.FlagSigns) => breaks.KeptOptions && OwnOptions.Exists(IsFlag),
        nameof(Syntax.FlagValues) =>
            OwnOptions.Exists(IsFlag) && (HadOperands || breaks.KeptWords || was.Commands.Exists(IsNamedAsTruth)),
        nameof(Syntax.ResponseFiles) => breaks.Path[0].Command.Syntax.ResponseFiles
            && (TookAnyWord || OwnOptions.Exists(ExpandsValues ? option => !IsFlag(option) : TakesWordsUnasked)),
        _ => MattersEitherWay(name),
    };

    private bool MattersEitherWay(string name) => name switch
    {
        nameof(Syntax.KeepDashes) => breaks.KeptWords,
        nameof(Syntax.SeparatorEndsList) => OwnOptions.Exists(TakesManyWords),
        nameof(Syntax.StopAtOperand) => HadOperands || breaks.KeptWords,
        nameof(Syntax.OperandsBeforeSubcommand) =>
            was.Arguments.Count > 0 && (was.Commands.Count > 0 || was.Note("externalCommands") is not null),
        _ => true,
    };

    private static bool IsNamedAsTruth(BaselineNode command) => command.AllNames.Exists(Parsing.FlagValues.IsTruth);
}
