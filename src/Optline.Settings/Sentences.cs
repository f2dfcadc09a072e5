namespace Optline.Settings;

/// <summary>
/// The English sentences of this package. A program replaces one by its text, with <c>UseWording</c>.
/// </summary>
internal static class Sentences
{
    // Help
    public const string ConfigOption = "Read this settings file in place of the project's";
    public const string NoConfigOption = "Read none of the usual settings files";
    public const string ProfileOption = "Use this profile of the settings";
    public const string AliasFor = "Alias for '{0}'";
    public const string Config = "Show and change the settings";
    public const string Get = "Print a setting's value";
    public const string List = "List the settings, and where each comes from";
    public const string ShowPaths = "List the settings files";
    public const string Set = "Change a setting";
    public const string Unset = "Remove a setting";
    public const string KeyOperand = "An option's name, after any subcommands, with dots between them";
    public const string ValueOperand = "The value, or the items of a list";
    public const string UserOption = "Use your own file";
    public const string ProjectOption = "Use the project's file";
    public const string NotFound = "not found";

    // Reading
    public const string DidYouMean = "did you mean '{0}'?";
    public const string OtherOwner = "'{0}' was skipped, since another user owns it";
    public const string ExpectedNames = "'{0}' was ignored, since it must hold names, each with its value";
    public const string UnknownProfile = "unknown profile '{0}'";
    public const string KnownProfiles = "the profiles are: {0}";
    public const string NoProfiles = "no settings file has any profile";
    public const string MisplacedAliases = "'{0}' was ignored, since only the top level of your own file can hold it";
    public const string BadAlias = "the alias '{0}' must hold the words of a command, with every quote closed";
    public const string AliasCycle = "the alias '{0}' leads back to itself, in a cycle: {1}";

    // The config command
    public const string UnknownKey = "unknown setting '{0}'";
    public const string UnknownKeyUnshown = "unknown setting";
    public const string NoPlainValue =
        "the value is missing, or an option is unknown; put '--' before a value that starts with a dash";
    public const string UseProfileOption = "for a profile's setting, add '{0}'";
    public const string SetWhole = "'{0}' can only be set as a whole";
    public const string NotForFiles = "no settings file can give '{0}'";
    public const string NotForProject = "a project's file cannot give '{0}'";
    public const string NotForProfile = "a profile cannot hold an alias";
    public const string BadAliasName = "'{0}' cannot be an alias, since it is a command or is not one word";
    public const string NotJson = "the value of '{0}' must be JSON";
    public const string NotSet = "'{0}' is not set";
    public const string NotSetInFile = "'{0}' is not set in '{1}'";
    public const string DependsOnCommand =
        "'{0}' differs between the subcommands; put a subcommand before it, as in '{1}'";
    public const string CannotEdit = "cannot change '{0}' safely in '{1}', so nothing was changed";
    public const string EditByHand = "edit the file by hand";
    public const string Hidden = "the new value of '{0}' has no effect here, since {1} wins over it";
    public const string ReadableSecret = "other users can read '{0}', which now holds a secret";
}
