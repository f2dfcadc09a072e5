namespace Optline.Text;

// Files, variables and streams.
internal static partial class Messages
{
    // Places
    public const string CommandLine = "command line";
    public const string Variable = "variable {0}";
    public const string ConfigurationKey = "configuration key {0}";
    public const string Prompt = "prompt";
    public const string GivenValues = "given values";
    public const string Default = "default";

    // Why a file cannot be used
    public const string CannotReadOptionsFile = "cannot read this options file";
    public const string CannotReadResponseFile = "cannot read the response file '{0}'";
    public const string CannotReadResponseFileUnshown = "cannot read the response file";
    public const string CannotRead = "cannot read {0}: {1}";
    public const string CannotWrite = "cannot write {0}: {1}";
    public const string StandardInput = "standard input";
    public const string StandardOutput = "standard output";
    public const string UnusablePath = "that is not a usable path";
    public const string IsFolder = "it is a folder";
    public const string NoFolderFor = "its folder does not exist";
    public const string IsClosed = "it is closed";
    public const string PermissionDenied = "permission denied";
    public const string BrokenPipe = "Broken pipe";
    public const string SameAsInput = "it is the same file as the input '{0}'; write to another file";
    public const string SameAsOutput = "it is the same file as the output '{0}'; write to another file";
    public const string FilesTooLarge = "the files are larger than 16 MiB in all";
    public const string NotText = "it holds a NUL character, so it is not text";
    public const string NotUtf8 =
        "line {0} is in another encoding than UTF-8, perhaps Windows-1252; save the file as UTF-8";
    public const string BadEncoding = "it is not valid in its encoding, {0}; save it as UTF-8";
    public const string NestedTooDeep = "response files nest more than {0} deep";
    public const string IncludesItself = "it includes itself, in a cycle";

    // Errors in a file
    public const string UnclosedQuoteOnLine = "a quote is not closed on this line";
    public const string OtherFormat = "this looks like JSON, XML, YAML or TOML, and not like an options file";
    public const string FormOfFile =
        "write one option a line, as in 'name = value', with a [section] only for a subcommand";
    public const string IndentedLine = "an indented line does not continue the value above it";
    public const string NotInFile = "'{0}' cannot stand in an options file";
    public const string GiveItOnLine = "give it on the command line";
    public const string WriteItAfterName = "write it after the name";
    public const string SecretInValue = "'{0}' is secret, and would become part of the value of '{1}'";
    public const string OneOptionALine = "put each option on a line of its own with its value, or quote the value";

    // Errors in a settings file of any format
    public const string InvalidFormat = "this is not valid {0}";
    public const string CannotReadFormat = "cannot read this {0} file";
    public const string TooManyValues = "it holds more than {0} values";
    public const string NestsTooDeep = "its values nest more than {0} deep";
    public const string ExpectedNamesWithValues = "expected names of options here, each with its value";
    public const string OperandInFile = "{0} is an argument, and a file can set only options";

    // A value from a source that its option does not allow
    public const string OnlyFromLine = "'{0}' was ignored, since only the command line can give it";
    public const string OnlyFromLineOrVariable =
        "'{0}' was ignored, since only the command line or a variable can give it";
    public const string OnlyFromTrusted =
        "'{0}' was ignored, since a project's file cannot give it; use the command line or your own settings";

    // Errors in a JSON file
    public const string InvalidJson = "this is not valid JSON";
    public const string CannotReadJsonFile = "cannot read this JSON file";
    public const string JsonBackslash =
        "a backslash starts an escape; in a Windows path, write each one twice, or use '/'";
    public const string JsonComma = "a comma is missing before this";
    public const string JsonUnclosed = "the file ends before every quote and bracket is closed";
    public const string JsonTooDeep = "its brackets nest more than {0} deep";
    public const string FormOfJson =
        "write \"name\": value, with double quotes around each name and text, and commas between";
    public const string ExpectedObject = "expected a JSON object with options in it";
    public const string ExpectedScalar = "expected one value here, not an array or an object";
    public const string EqualsInKey = "the key of a pair cannot hold '='";

    // Warnings for text that may have been meant in another way. Each has the cause and the remedy.
    public const string WarningIn = "in {0}, {1}";
    public const string CurlyQuotes =
        "typographic quotes were read as text; write straight ones, or put straight ones around them";
    public const string SingleQuotes =
        "single quotes were read as text, since only double ones group words; write double quotes";
    public const string EscapedQuote =
        "\\\" was read as a backslash and a quote; for a quote inside quotes, write it twice";
    public const string StrayQuote =
        "its quotes were read as text, since they do not enclose the whole value; " +
        "remove them, or quote the whole value";
    public const string DroppedBackslash =
        "a backslash was read as an escape, and dropped; if it belongs to a path, put the path in single quotes";
    public const string EscapedSpace = "a backslash does not join words here; put double quotes around the whole word";
    public const string PathWithSpace = "a path may have been split at a space; put quotes around each path";
    public const string Continuation =
        "the mark that ends the line was read as text, since lines do not continue; remove it, or quote it";
    public const string ListAsText =
        "a list was read as text, with its brackets or commas; give each item a line of its own, or quote the value";
    public const string SpacedList =
        "the space after a comma was read as part of an item; remove it, or quote the value";
    public const string SplitInQuotes =
        "the quoted value was split into words; remove the quotes, or for one word write \"'a b'\"";
    public const string UnexpandedVariable =
        "a variable in a path is not expanded; write the path in full or from '~', or quote it";
    public const string QuotedPath = "the quotes were read as part of the path; set the variable without them";
    public const string NextLineAsValue =
        "this line was read as the value of the option above; give that option a value, or quote this line";
    public const string SplitItem =
        "an item was split at '{0}', since no item of this list can hold that; write its parts as separate items";
    public const string NotAList = "a list was passed over, since the option takes one value; give it one";
    public const string CommentAsText =
        "'{0}' and what follows were read as text; put a comment on a line of its own, or quote the text";
    public const string SeparatorAsText =
        "'{0}' was read as part of the value; write '=' after the name, or quote the value";
    public const string OptionAsText =
        "'{0}' was read as part of the value; put each option on a line of its own, or quote the value";
}
