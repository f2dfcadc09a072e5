using Optline.Definition;

namespace Optline;

/// <summary>The rules by which a command line is read. Start from a preset, and change it with <c>with</c>.</summary>
/// <example><code>
/// var command = new Command { Syntax = Syntax.Default with { IgnoreCase = true } };
/// </code></example>
public sealed record Syntax
{
    internal readonly Abbreviations abbreviations = Abbreviations.Prefix;
    internal readonly bool stopAtOperand;
    internal readonly bool keepUnknown;
    internal readonly bool keepUnknownValues;
    internal readonly bool keepDashes;
    internal readonly Feature? responseFiles;
    internal readonly bool colonValues;
    internal readonly bool flagValues;
    internal readonly bool operandsBeforeSubcommand;
    internal readonly bool clusters = true;
    internal readonly bool ignoreCase;
    internal readonly NameAdder? anyPrefix;
    internal readonly NameAdder? flagSigns;
    internal readonly bool separatorEndsList;

    // The switches in which the presets differ. Each is read in one place.

    /// <summary><c>-5</c> is a number, unless a digit is an option.</summary>
    internal readonly bool readsNegativeNumbers;

    /// <summary><c>-o --verbose</c> lacks a value.</summary>
    internal readonly bool noticesForgottenValue;

    /// <summary>An option name after a typographic dash is an error, not an operand.</summary>
    internal readonly bool noticesPastedDash;

    /// <summary>A valid cluster that spells a long name gets a warning.</summary>
    internal readonly bool warnsOfNameAsCluster;

    /// <summary><c>-o:out</c> gets a warning.</summary>
    internal readonly bool warnsOfColon;

    /// <summary><c>-n=5</c> gives <c>5</c>, not <c>=5</c>.</summary>
    internal readonly bool dropsEqualsAfterLetter;

    /// <summary><c>-v=x</c> gives a flag a value, and is not a cluster.</summary>
    internal readonly bool endsClusterAtEquals;

    /// <summary>A word that no operand takes is kept, and is not an error.</summary>
    internal readonly bool keepsSpareWords;

    /// <summary>Where <c>POSIXLY_CORRECT</c> is set, options end at the first operand.</summary>
    internal readonly bool obeysPosixlyCorrect;

    /// <summary><c>--=x</c> abbreviates every name.</summary>
    internal readonly bool abbreviatesToNothing;

    /// <summary><c>--sha2</c> may stand for <c>--sha256</c>.</summary>
    internal readonly bool cutsNumbersInNames;

    /// <summary><c>2</c> may stand for the choice <c>256</c>.</summary>
    internal readonly bool cutsNumbersInChoices;

    /// <summary><c>-?</c> asks for help, and on Windows so does <c>/?</c>.</summary>
    internal readonly bool helpsAtQuestionMark;

    /// <summary><c>-?</c>, <c>/?</c> and <c>/h</c> ask for help on every system.</summary>
    internal readonly bool helpsAtSlash;

    /// <summary>
    /// <c>-o --verbose</c> has a value, which gets a warning; <c>-o --count=5</c> and <c>-o --</c> have none.
    /// </summary>
    internal readonly bool takesBareNameAsValue;

    /// <summary><c>-c: Release</c> gives <c>Release</c>, not the empty string.</summary>
    internal readonly bool looksPastEmptyValue;

    /// <summary><c>--tag=a b</c> gives a many-word option both.</summary>
    internal readonly bool readsOnAfterAttachedValue;

    /// <summary>A subcommand's name is never taken as an optional value, and ends a many-word option.</summary>
    internal readonly bool endsValuesAtSubcommand;

    /// <summary><c>-gv</c> is two options, although the value of <c>-g</c> is optional.</summary>
    internal readonly bool prefersLetterToOptionalValue;

    /// <summary>A subcommand needs none of its parent's parameters but the global ones.</summary>
    internal readonly bool waivesParentsDemands;

    /// <summary><c>@path</c> is expanded even where an option's value is expected.</summary>
    internal readonly bool expandsFilesInValues;

    /// <summary>An enum member may be given by its number.</summary>
    internal readonly bool readsEnumNumbers;

    /// <summary>
    /// The GNU style, except that negative numbers are values, and a forgotten value or an extra word is an error.
    /// </summary>
    public static Syntax Default => field ??= new();

    /// <summary>Reads a line as glibc's <c>getopt_long</c> does.</summary>
    public static Syntax Gnu => field ??= new(Preset.Gnu);

    /// <summary>Reads a line as Ruby's <c>OptionParser</c> does.</summary>
    public static Syntax Ruby => field ??= new(Preset.Ruby);

    /// <summary>Reads a line as System.CommandLine, and so the <c>dotnet</c> command, does.</summary>
    public static Syntax DotNet => field ??= new(Preset.DotNet) { ResponseFiles = true };

    /// <summary>The same rules as <see cref="Default"/>.</summary>
    public Syntax()
    {
        readsNegativeNumbers = true;
        noticesForgottenValue = true;
        noticesPastedDash = true;
        warnsOfNameAsCluster = true;
        warnsOfColon = true;
        dropsEqualsAfterLetter = true;
        endsClusterAtEquals = true;
        helpsAtQuestionMark = true;
    }

    private Syntax(Preset preset)
    {
        if (preset == Preset.Gnu)
        {
            keepsSpareWords = true;
            obeysPosixlyCorrect = true;
            abbreviatesToNothing = true;
            cutsNumbersInNames = true;
        }
        else if (preset == Preset.Ruby)
        {
            abbreviations = Abbreviations.Words;
            endsClusterAtEquals = true;
            keepsSpareWords = true;
            obeysPosixlyCorrect = true;
            cutsNumbersInNames = true;
            cutsNumbersInChoices = true;
        }
        else
        {
            abbreviations = Abbreviations.None;
            colonValues = true;
            flagValues = true;
            operandsBeforeSubcommand = true;
            readsNegativeNumbers = true;
            noticesPastedDash = true;
            warnsOfNameAsCluster = true;
            dropsEqualsAfterLetter = true;
            endsClusterAtEquals = true;
            helpsAtSlash = true;
            takesBareNameAsValue = true;
            looksPastEmptyValue = true;
            readsOnAfterAttachedValue = true;
            endsValuesAtSubcommand = true;
            prefersLetterToOptionalValue = true;
            waivesParentsDemands = true;
            expandsFilesInValues = true;
            readsEnumNumbers = true;
        }
    }

    private enum Preset { Gnu, Ruby, DotNet }

    /// <summary>Equal syntaxes have equal abbreviations.</summary>
    public override int GetHashCode() => (int)abbreviations;

    /// <summary>
    /// The names of its preset, unless that is the default, and of the settings that differ from the default.
    /// </summary>
    internal List<string> Features()
    {
        string?[] names =
        [
            HasSwitchesOf(Gnu) ? "gnu" : HasSwitchesOf(Ruby) ? "ruby" : HasSwitchesOf(DotNet) ? "dotnet" : null,
            stopAtOperand ? nameof(StopAtOperand) : null,
            keepUnknown ? nameof(KeepUnknown) : null,
            keepUnknownValues ? nameof(KeepUnknownValues) : null,
            keepDashes ? nameof(KeepDashes) : null,
            ResponseFiles ? nameof(ResponseFiles) : null,
            colonValues ? nameof(ColonValues) : null,
            flagValues ? nameof(FlagValues) : null,
            operandsBeforeSubcommand ? nameof(OperandsBeforeSubcommand) : null,
            ignoreCase ? nameof(IgnoreCase) : null,
            AnyPrefix ? nameof(AnyPrefix) : null,
            FlagSigns ? nameof(FlagSigns) : null,
            separatorEndsList ? nameof(SeparatorEndsList) : null,
            clusters ? null : "No" + nameof(Clusters),
        ];
        return [.. names.OfType<string>()];
    }

    // These three switches tell the presets apart, and no public property changes them.
    private bool HasSwitchesOf(Syntax preset) =>
        (keepsSpareWords, cutsNumbersInChoices, helpsAtSlash)
        == (preset.keepsSpareWords, preset.cutsNumbersInChoices, preset.helpsAtSlash);

    /// <summary>Whether and how the user may abbreviate long names and choices.</summary>
    public Abbreviations Abbreviations { get => abbreviations; init => abbreviations = value; }

    /// <summary>Whether every word from the first operand on is an operand.</summary>
    public bool StopAtOperand { get => stopAtOperand; init => stopAtOperand = value; }

    /// <summary>
    /// Whether unknown options and spare words go to <see cref="ParseResult.Rest"/> instead of being errors.
    /// </summary>
    public bool KeepUnknown { get => keepUnknown; init => keepUnknown = value; }

    /// <summary>
    /// Whether the word after an unknown option goes to <see cref="ParseResult.Rest"/> with it, where it could be that
    /// option's value. Turning this on turns <see cref="KeepUnknown"/> on.
    /// </summary>
    public bool KeepUnknownValues
    {
        get => keepUnknownValues;
        init => (keepUnknownValues, keepUnknown) = (value, keepUnknown || value);
    }

    /// <summary>
    /// Whether a <c>--</c> that follows a word in <see cref="ParseResult.Rest"/> goes there too, so that a wrapped
    /// program gets <c>log -- -p</c> as it was typed.
    /// </summary>
    public bool KeepDashes { get => keepDashes; init => keepDashes = value; }

    /// <summary>Whether <c>@path</c> stands for the words in that file.</summary>
    public bool ResponseFiles
    {
        get => responseFiles is not null;
        init => responseFiles = value ? Feature.ResponseFiles.On : null;
    }

    /// <summary>Whether a colon may stand between a name and its value: <c>--name:value</c>, <c>-n:5</c>.</summary>
    public bool ColonValues { get => colonValues; init => colonValues = value; }

    /// <summary>Whether a flag takes <c>true</c> or <c>false</c>, attached or as the next word.</summary>
    public bool FlagValues { get => flagValues; init => flagValues = value; }

    /// <summary>Whether a command's operands may be followed by a subcommand: <c>report FILE top</c>.</summary>
    public bool OperandsBeforeSubcommand { get => operandsBeforeSubcommand; init => operandsBeforeSubcommand = value; }

    /// <summary>
    /// Whether <c>-vn5</c> is read letter by letter, as in every preset. If not, a word with one dash is one name.
    /// </summary>
    public bool Clusters { get => clusters; init => clusters = value; }

    /// <summary>Whether options and subcommands may be typed in any case. A name that fits exactly wins.</summary>
    public bool IgnoreCase { get => ignoreCase; init => ignoreCase = value; }

    /// <summary>
    /// Whether every option's name may follow one dash, two dashes or a slash: <c>-verbose</c>, <c>--v</c>, <c>/v</c>.
    /// </summary>
    public bool AnyPrefix
    {
        get => anyPrefix is not null;
        init => anyPrefix = value ? SyntaxNames.AddPrefixes : null;
    }

    /// <summary>Whether <c>--flag-</c> turns a flag off, and <c>--flag+</c> turns it on.</summary>
    public bool FlagSigns
    {
        get => flagSigns is not null;
        init => flagSigns = value ? SyntaxNames.AddSigns : null;
    }

    /// <summary>
    /// Whether an option such as <c>--tags a,b...</c> takes no more words if its first has the separator, so that
    /// <c>--tags x,y file</c> ends in an operand.
    /// </summary>
    public bool SeparatorEndsList { get => separatorEndsList; init => separatorEndsList = value; }
}
