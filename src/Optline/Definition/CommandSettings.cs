using Optline.Extending;
using Optline.Platform;
using Optline.Text;

namespace Optline.Definition;

/// <summary>The settings that pass down to subcommands. Null stands for one that is not set.</summary>
internal struct CommandSettings
{
    /// <summary>Stands for a built-in option that is turned off.</summary>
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
    public Registered<Func<ReturnValue, CancellationToken, Task>>? ValueTakers;

    /// <summary>
    /// Wraps a handler in the <see cref="ValueTakers"/>. As a delegate, it links nothing into other programs.
    /// </summary>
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

    /// <summary>These settings, with a parent's in the gaps.</summary>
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
        ValueTakers = ValueTakers?.Over(parent.ValueTakers) ?? parent.ValueTakers,
        TakeValue = TakeValue ?? parent.TakeValue,
        Wording = Wording is null ? parent.Wording : Wording.Over(parent.Wording),
    };

    private static string? NullIfOff(string names) => names == Off ? null : names;
}

/// <summary>
/// The names of <c>--describe</c> and what answers it: a delegate, so that other programs link no renderer.
/// </summary>
internal sealed record DescribeOption(string Names, Func<CommandModel, string, string> Write);

/// <summary>Something that a command has registered, and those before it, its parents' included.</summary>
internal sealed class Registered<T>(T item, Registered<T>? earlier) where T : class
{
    public readonly T Item = item;
    public readonly Registered<T>? Earlier = earlier;

    public T? Last(Predicate<T> fits) => fits(Item) ? Item : Earlier?.Last(fits);

    /// <summary>These, with a parent's before them all.</summary>
    public Registered<T> Over(Registered<T>? inherited) => new(Item, Earlier?.Over(inherited) ?? inherited);
}
