using Optline.Extending;
using Optline.Platform;
using Optline.Text;

namespace Optline.Definition;

/// <summary>The settings that subcommands inherit. Null means unset.</summary>
internal struct CommandSettings
{
    /// <summary>The name of a built-in option that is turned off.</summary>
    public const string Off = "";

    public Syntax? OwnSyntax;
    public CommandHost? OwnHost;
    public string? OwnVersion;
    public int OwnErrorExitCode;
    public HelpLayout? OwnLayout;
    public string? HelpNames;
    public string? VersionNames;
    public string? CompletionNames;
    public DescribeOption? Describe;
    public string? EnvPrefix;
    public Registered<ValueParser>? Parsers;
    public Wording? Wording;
    public Registered<Action<ErrorReport>>? ErrorPrinters;
    public Feature? UsesErrorPrinters;

    /// <summary>A <see cref="ResultDescription"/>.</summary>
    public Feature? Results;

    // Each is a RunSwitch.
    public Feature? NoColor;
    public Feature? NoInput;

    public Registered<Func<ReturnValue, CancellationToken, Task>>? ValueTakers;

    /// <summary>Wraps a handler in the <see cref="ValueTakers"/>. A delegate, so that unused code is trimmed.</summary>
    public Func<CommandHandler, CommandModel, CommandHandler>? TakeValue;

    public readonly Syntax Syntax => OwnSyntax ?? Syntax.Default;

    public readonly string Version => OwnVersion ?? ProgramIdentity.Version();

    public readonly int ErrorExitCode => OwnErrorExitCode == 0 ? 1 : OwnErrorExitCode;

    public readonly HelpLayout HelpLayout => OwnLayout ?? new HelpLayout();

    public readonly string? HelpOption => NullIfOff(HelpNames ?? "-h, --help");

    public readonly string? VersionOption => NullIfOff(VersionNames ?? "--version");

    public readonly string? CompletionOption => NullIfOff(CompletionNames ?? "--completion");

    public readonly bool RenamesBuiltin =>
        (HelpNames ?? VersionNames ?? CompletionNames ?? Describe?.Names) is not null;

    /// <summary>These settings, with the unset ones taken from the parent.</summary>
    public readonly CommandSettings Under(CommandSettings parent) => new()
    {
        OwnSyntax = OwnSyntax ?? parent.OwnSyntax,
        OwnHost = OwnHost ?? parent.OwnHost,
        OwnVersion = OwnVersion ?? parent.OwnVersion,
        OwnErrorExitCode = OwnErrorExitCode != 0 ? OwnErrorExitCode : parent.OwnErrorExitCode,
        OwnLayout = OwnLayout ?? parent.OwnLayout,
        HelpNames = HelpNames ?? parent.HelpNames,
        VersionNames = VersionNames ?? parent.VersionNames,
        CompletionNames = CompletionNames ?? parent.CompletionNames,
        Describe = Describe ?? parent.Describe,
        EnvPrefix = EnvPrefix ?? parent.EnvPrefix,
        Parsers = Parsers?.Over(parent.Parsers) ?? parent.Parsers,
        ErrorPrinters = ErrorPrinters?.Over(parent.ErrorPrinters) ?? parent.ErrorPrinters,
        UsesErrorPrinters = UsesErrorPrinters ?? parent.UsesErrorPrinters,
        Results = Results ?? parent.Results,
        NoColor = NoColor ?? parent.NoColor,
        NoInput = NoInput ?? parent.NoInput,
        ValueTakers = ValueTakers?.Over(parent.ValueTakers) ?? parent.ValueTakers,
        TakeValue = TakeValue ?? parent.TakeValue,
        Wording = Wording is null ? parent.Wording : Wording.Over(parent.Wording),
    };

    private static string? NullIfOff(string names) => names == Off ? null : names;
}

/// <summary>The names of <c>--describe</c>, and its writer: a delegate, so that unused renderers are trimmed.</summary>
internal sealed record DescribeOption(string Names, Func<CommandModel, string, string> Write);

/// <summary>A linked list of the items that a command and its parents have registered, newest first.</summary>
internal sealed class Registered<T>(T item, Registered<T>? earlier) where T : class
{
    public readonly T Item = item;
    public readonly Registered<T>? Earlier = earlier;

    public T? Last(Predicate<T> fits) => fits(Item) ? Item : Earlier?.Last(fits);

    /// <summary>This list, with the parent's items as the earliest.</summary>
    public Registered<T> Over(Registered<T>? inherited) => new(Item, Earlier?.Over(inherited) ?? inherited);
}
