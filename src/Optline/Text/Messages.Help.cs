namespace Optline.Text;

// Help, completion, reports and reference documents.
internal static partial class Messages
{
    // Headings
    public const string Heading = "{0}:";
    public const string Usage = "Usage:";
    public const string OrUsage = "or:";
    public const string Arguments = "Arguments";
    public const string Commands = "Commands";
    public const string Options = "Options";
    public const string GlobalOptions = "Global options";
    public const string OptionsOfDefault = "Options of '{0}', the default command";
    public const string Rules = "Rules";
    public const string Examples = "Examples";
    public const string ExitStatus = "Exit status";
    public const string Name = "Name";
    public const string Synopsis = "Synopsis";
    public const string Description = "Description";
    public const string Environment = "Environment";
    public const string Files = "Files";
    public const string Fields = "Fields";
    public const string NoColorOption = "Print without color";
    public const string NoInputOption = "Never prompt, and fail where an answer is needed";
    public const string Notes = "Notes";
    public const string UserCommands = "User Commands";

    // The usage line
    public const string AnyOptions = "[options]";
    public const string AnyCommand = "<command>";
    public const string AnyShell = "<shell>";
    public const string AnyFormat = "<format>";
    public const string SeeHelpCommand = "See '{0} help <command>' for more on a command.";
    public const string SeeLongHelp = "See '{0}' for more details.";
    public const string ExternalCommands = "A program on PATH whose name starts with '{0}' is a command too.";
    public const string Multicall = "Started under a command's name, this program runs that command.";

    // Built-in options and commands
    public const string ShowHelp = "Show this help";
    public const string ShowVersion = "Show the version";
    public const string PrintCompletion = "Print a tab completion script";
    public const string PrintReference = "Print a reference document";
    public const string ShowCommandHelp = "Show a command's help";
    public const string OppositeOf = "The opposite of {0}";

    // Tags after a description
    public const string ChoicesTag = "[choices: {0}]";
    public const string RepeatableTag = "[repeatable]";
    public const string OppositeTag = "[opposite: {0}]";
    public const string RequiredTag = "[required]";
    public const string DefaultTag = "[default: {0}]";
    public const string AloneTag = "[alone: {0}]";
    public const string VariableTag = "[env: {0}]";
    public const string ListVariableTag = "[env: {0}, split at '{1}']";
    public const string DeprecatedTag = "[deprecated]";
    public const string DeprecatedWithAdviceTag = "[deprecated: {0}]";
    public const string HiddenTag = "[hidden]";
    public const string DefaultCommandTag = "[default]";
    public const string Aside = "{0} ({1})";

    // Values
    public const string Meaning = "{0}: {1}";
    public const string Automatic = "automatic";
    public const string None = "none";
    public const string Constant = "constant";
    public const string NoValue = "(no value)";
    public const string NotSet = "(not set)";

    // Rules
    public const string AtMostOneOf = "At most one of {0}";
    public const string ExactlyOneOf = "Exactly one of {0}";
    public const string AtLeastOneOf = "At least one of {0}";
    public const string AllOrNoneOf = "All or none of {0}";
    public const string Requires = "{0} requires {1}";
    public const string RequiredWhen = "{0} is required when {1} is {2}";
    public const string OnlyWith = "{0}, when {1} is given";

    // Reference documents
    public const string UndescribedCommand = "a command";
    public const string OptionsVariable = "Options for {0}, split into words as a shell would";
    public const string OptionsFile = "Options for {0}, one a line";
    public const string Sets = "Sets {0} when the line does not";
    public const string SetsOfCommand = "Sets {0} of {1} when the line does not";
    public const string Success = "Success";
    public const string WrongLine = "The command line is wrong";
}
