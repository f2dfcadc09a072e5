namespace Optline.Text;

/// <summary>
/// The catalogue: every sentence and heading that the person at the terminal can see, with placeholders such as {0}.
/// They are constants, so there is nothing to load. This part is about the command line.
/// </summary>
internal static partial class Messages
{
    // Joins
    public const string Comma = "{0}, {1}";
    public const string Or = "{0} or {1}";
    public const string And = "{0} and {1}";
    public const string More = "{0} more";
    public const string AndMore = "and {0} more";
    public const string Quoted = "'{0}'";
    public const string AtPlace = "{0}: {1}";
    public const string WithHint = "{0}: {1}";
    public const string WithQuestion = "{0}; {1}";
    public const string TryHelp = "Try '{0}'.";

    // Options
    public const string UnknownOption = "unknown option '{0}'";
    public const string UnknownOptionUnshown = "unknown option";
    public const string AmbiguousOption = "ambiguous option '{0}'";
    public const string CouldBe = "it could be {0}";
    public const string DidYouMean = "did you mean '{0}'?";
    public const string TypographicDash = "this is a typographic dash, not a hyphen; did you mean '{0}'?";
    public const string NegativeNumber = "to give a negative number, put '--' before it";
    public const string BelongsAfter = "it belongs after '{0}'";
    public const string BelongsBefore = "it belongs before '{0}'";
    public const string NoVersionHere = "'{0}' has no such option; for the program's version, give it no value";
    public const string Repeated = "'{0}' is given more than once";
    public const string GiveItOnce = "give it only once";
    public const string Deprecated = "{0} is deprecated";
    public const string DeprecatedWithAdvice = "{0} is deprecated; {1}";
    public const string UseInstead = "use {0}";
    public const string ReadAsLetters = "'{0}' was read as single letters; did you mean '{1}'?";
    public const string StartReadAsLetters =
        "a word that starts with '{0}' was read as single letters; did you mean '{1}'?";
    public const string ColonInValue =
        "the colon after '{0}' was read as part of its value; write '{0} {1}', or '{0}=:...' to keep the colon";

    // Flags
    public const string TakesNoValue = "'{0}' takes no value";
    public const string WriteItAlone = "write it alone";
    public const string ExpectedTruth = "expected true or false";
    public const string TurnOffWith = "to turn it off, write '{0}'";
    public const string TurnOnWith = "to turn it on, write '{0}'";
    public const string CannotTurnOff = "it is on by default, and a command line cannot turn it off";
    public const string TurnOffByVariable = "to turn it off, leave it out and set {0}=false";
    public const string TurnOffEverywhere =
        "to turn it off, leave it out here and in any file, setting or variable that gives it";
    public const string TurnOffByLeavingOut = "to turn it off, leave it out";

    // Values
    public const string MissingValue = "missing value for '{0}'";
    public const string NameAsValue = "'{0}' was read as the value of '{1}'; if that is meant, write '{1}={0}'";
    public const string SeparatorInPair =
        "'{0}' starts another pair; to keep it in a value, write KEY=\"VALUE\" so that the quotes reach the program";
    public const string NotPassedOn =
        "'{0}' is not passed on to '{1}'; if it is meant for that command, put it after '{1}'";
    public const string OnlyLastCounts = "only the last '{0}' counts; to give them all, write '{1}'";
    public const string TruthAsPath = "'{0}' was read as a path for {1}, since '{2}' takes no value";
    public const string CommandAsArgument =
        "'{0}' was read as an argument of '{1}'; to run the command '{0}', put it before the options";
    public const string Expected = "expected {0}";
    public const string ExpectedOrAttach = "expected {0}; if '{1}' is the value, write '{2}'";
    public const string InvalidValue = "invalid value '{0}' for {1}";
    public const string InvalidValueUnshown = "invalid value for {0}";
    public const string AmbiguousValue = "ambiguous value '{0}' for {1}";
    public const string AmbiguousValueUnshown = "ambiguous value for {0}";
    public const string Refused = "it was refused";
    public const string Takes = "{0} takes {1}";
    public const string ItHas = "it has {0}";
    public const string OneValue = "1 value";
    public const string Values = "{0} values";
    public const string AtLeastOneValue = "at least 1 value";
    public const string AtLeastValues = "at least {0} values";
    public const string AtMostOneValue = "at most 1 value";
    public const string AtMostValues = "at most {0} values";
    public const string ValuesFromTo = "{0} to {1} values";

    // Operands and subcommands
    public const string UnexpectedArgument = "unexpected argument '{0}'";
    public const string UnexpectedArgumentAt = "unexpected argument at position {0}";
    public const string UnexpectedArgumentUnshown = "unexpected argument";
    public const string OnlyOptions = "only options can be given here";
    public const string UnknownCommand = "unknown command '{0}'";
    public const string UnknownCommandUnshown = "unknown command";
    public const string NoSubcommands = "'{0}' has no subcommands";
    public const string PutAfterDashes = "if it is meant for {0}, put it after '--'";
    public const string CannotRun = "cannot run '{0}': {1}";

    // What is missing
    public const string NoArguments = "no arguments were given";
    public const string MissingCommand = "missing command";
    public const string MissingArgument = "missing argument {0}";
    public const string MissingOption = "missing option '{0}'";
    public const string MissingKey = "missing '{0}'";
    public const string GiveItBefore = "give it before '{0}'";
    public const string GiveItOrSet = "give it, or set {0}";
    public const string GiveItBeforeOrSet = "give it before '{0}', or set {1}";

    // Broken rules
    public const string NotTogether = "{0} cannot be used together";
    public const string IsRequired = "{0} is required";
    public const string OneIsRequired = "one of {0} is required";
    public const string AtLeastOneIsRequired = "at least one of {0} is required";
    public const string OneNeeds = "{0} needs {1}";
    public const string SeveralNeed = "{0} need {1}";
    public const string RuleAbout = "{0}; see {1}";
    public const string GivenAt = "{0} ({1})";

    // Questions
    public const string AnswerNeeded = "an answer is needed";
    public const string ExpectedYesOrNo = "expected yes or no";
    public const string YesOrNo = "y/n";
    public const string YesByDefault = "Y/n";
    public const string NoByDefault = "y/N";
    public const string Yes = "yes";
    public const string No = "no";
    public const string MissingAnswer = "missing answer to '{0}'";
    public const string MissingAnswerNoTerminal = "missing answer to '{0}': there is no terminal to ask at";
}
