using System.Text.Json;
using Optline.Definition;
using Optline.Output.Reference;
using Optline.Text;

namespace Optline.Compatibility;

/// <summary>
/// Compares a command and its subcommands with an earlier release's document. The sentences are for the program's
/// author, and so are not in the catalogue.
/// </summary>
internal sealed class Breaks(BaselineNode was, CommandModel command, Breaks? above)
{
    private readonly List<string> sentences = above?.sentences ?? [];
    private readonly HashSet<string> syntaxChanges = above?.syntaxChanges ?? [];

    public BaselineNode Was => was;

    public CommandModel Command => command;

    /// <summary>
    /// Whether the document records the syntax. The first release's documents do not, and have no "command" member
    /// either.
    /// </summary>
    public bool KnowsSyntax => above?.KnowsSyntax ?? was.Has("command");

    /// <summary>Whether the document has what <see cref="ReadingBreaks"/> compares.</summary>
    public bool KnowsReading => above?.KnowsReading ?? was.NotedObject("edition") is not null;

    /// <summary>Whether the document has defaults, checks and rules as data, and not only in help's words.</summary>
    public bool HasData => above?.HasData ?? was.NotedValues("edition") is [{ Text: not ("2" or "3") }];

    public int Count => sentences.Count;

    public bool HadFiles => was.Notes("optionsFiles").Count + was.Notes("jsonFiles").Count > 0
        || was.Options.Exists(option => option.IsNoted("namesOptionsFile"))
        || above?.HadFiles == true;

    public List<Breaks> Path => [.. above?.Path ?? [], this];

    /// <summary>Whether a word that nothing took was valid, and went to the program.</summary>
    public bool KeptWords => KeptOptions || was.Notes("syntax").Exists(name => name is "gnu" or "ruby");

    public bool KeptOptions => was.Notes("syntax").Contains(nameof(Syntax.KeepUnknown));

    /// <summary>The earlier default subcommand, then that one's default, and so on.</summary>
    public List<BaselineNode> Defaults => DefaultsOf(was);

    /// <summary>The earlier release's options that were valid here, the command's own first.</summary>
    public List<BaselineNode> OptionsInScope =>
        [.. was.Options, .. above?.OptionsInScope.FindAll(option => option.Is("recursive")) ?? []];

    /// <summary>All the options that could be typed here. If two share a name, the first wins.</summary>
    public List<BaselineNode> Reachable => field ??=
        [.. OptionsInScope.Concat(Defaults.SelectMany(below => below.Options)).OrderBy(IsBuiltin)];

    public BaselineNode? Meant(string name) => Reachable.Find(option => option.AllNames.Contains(name));

    // Older documents do not mark built-in options.
    public bool IsBuiltin(BaselineNode option) => KnowsReading
        ? option.IsNoted("builtin")
        : option.Is("recursive") && Path[0].Command.Builtins.ByName.ContainsKey(option.Name);

    public static IReadOnlyList<string> Since(string json, CommandModel command)
    {
        ArgumentNullException.ThrowIfNull(json);
        using var wordingScope = Wording.Use(null);
        try
        {
            using var document = JsonDocument.Parse(json.TrimStart('\uFEFF'));
            var breaks = new Breaks(new BaselineNode(document.RootElement), command, null);
            if (!breaks.Was.Has("opencli"))
                throw new JsonException("It has no member 'opencli'.");
            breaks.Compare();
            return breaks.sentences.AsReadOnly();
        }
        catch (Exception failure) when (IsAboutTheDocument(failure))
        {
            var message = $"This is not what Describe(\"json\") gives. {failure.Message}";
            throw new ArgumentException(message, nameof(json), failure);
        }
    }

    /// <summary>Records a change, given as a sentence without its full stop.</summary>
    public void Add(string change)
    {
        var sentence = Printable.Escape($"In '{command}', {change}.");
        if (!sentences.Contains(sentence))
            sentences.Add(sentence);
    }

    private static List<BaselineNode> DefaultsOf(BaselineNode parent) =>
        parent.Commands.Find(each => each.AllNames.Contains(parent.Note("defaultCommand")!)) is { } below
            ? [below, .. DefaultsOf(below)]
            : [];

    private static bool IsAboutTheDocument(Exception failure) =>
        failure is JsonException or FormatException or (InvalidOperationException and not DefinitionException);

    private void Compare()
    {
        new ParameterBreaks(this).Compare();
        new AbbreviationBreaks(this).Compare();
        new RuleBreaks(this).Compare();
        ResultBreaks.Compare(this);
        CompareEffect();
        CompareSyntax();
        CompareExternals();
        CompareChoiceOfSubcommand();
        if (KnowsReading)
            CompareEmptyLine();
        was.Commands.ForEach(CompareSubcommand);
    }

    private void CompareEffect()
    {
        var now = command.Entry.Effect;
        if (Enum.TryParse(was.Note("effect"), out CommandEffect before) && (now > before || now == default))
            Add($"the effect was {before}, and is now {now}");
    }

    private void CompareSyntax()
    {
        // A syntax change that several commands share is reported once.
        foreach (var change in KnowsSyntax ? new SyntaxBreaks(this).Changes().Where(syntaxChanges.Add) : [])
            Add(change);
    }

    private void CompareExternals()
    {
        var path = command.Path();
        foreach (var variable in was.Notes("optionsVariables").Except(path.SelectMany(Externals.OptionsVariables)))
            Add($"the variable {variable} is gone");
        foreach (var file in was.Notes("optionsFiles").Except(path.SelectMany(Externals.OptionsFilesOf)))
            Add($"the options file '{file}' is no longer read");
        foreach (var file in was.Notes("jsonFiles").Except(path.SelectMany(Externals.JsonFilesOf)))
            Add($"the JSON file '{file}' is no longer read");
        foreach (var key in was.Notes("reservedKeys").Except(command.ReservedKeys.Keys))
            Add($"a settings file can no longer have the key '{key}'");
        if (was.IsNoted("warnsOfUnknownKeys") && !command.WarnsOfUnknownKeys && HadFiles)
            Add("an unknown key in a settings file is now an error");
        if (was.IsNoted("standalone") && !command.IsStandalone)
            Add("the demands of its parents now apply");
        var codes = Externals.ExitStatuses(command).ConvertAll(status => (int?)status.Code);
        foreach (var code in was.ExitCodes.Select(status => status.Number("code")).Except(codes))
            Add($"the exit code {code} is gone");
        if (was.Note("externalCommands") is not null && command.Subcommands?.External is null)
            Add("external commands are no longer run");
        if (was.IsNoted("multicall") && !command.Entry.Multicall)
            Add("the name that the program is started under no longer chooses a subcommand");
    }

    private void CompareChoiceOfSubcommand()
    {
        var fallback = was.Note("defaultCommand");
        if (fallback is not null && (command.Default is null || command.SubcommandNamed(fallback) != command.Default))
            Add($"'{fallback}' is no longer the default subcommand");
        else if (command.NeedsSubcommand && !NeededSubcommand)
            Add("a subcommand is now required");
        else if (fallback is null && command.Default is { } added && !NeededSubcommand)
            Add($"a line with no subcommand now runs '{added.ShownName}'");

        var first = Defaults.Prepend(was).SelectMany(taker => taker.Arguments)
            .FirstOrDefault(each => !each.IsNoted("afterDashes"));
        var wasFree = KeptOptions || (KeptWords && was.Commands.Count == 0);
        var known = was.Commands.SelectMany(subcommand => subcommand.AllNames).ToList();
        foreach (var subcommand in command.Subcommands?.All ?? [])
        {
            string[] names = [subcommand.ShownName, .. subcommand.Aliases, .. subcommand.HiddenAliases];
            var isRespelled = subcommand.Name != subcommand.ShownName && known.Contains(subcommand.Name);
            foreach (var name in names.Except(known).Where(name => !isRespelled && (wasFree || CouldBe(first, name))))
                Add($"'{name}' used to be an operand, and is now a subcommand");
        }
    }

    private bool NeededSubcommand => KnowsReading
        ? was.IsNoted("needsSubcommand")
        : was.Commands.Count > 0 || was.Note("externalCommands") is not null;

    private void CompareEmptyLine()
    {
        var parameters = Defaults.Prepend(was).SelectMany(taker => taker.Options.Concat(taker.Arguments));
        var wasValid = !NeededSubcommand && !parameters.Any(each => each.Is("required"));
        var change = (was.IsNoted("helpWhenEmpty"), was.IsNoted("helpWhenEmptyFails"), command.HelpWhenEmpty) switch
        {
            (false, _, true) when wasValid => "now shows help",
            (true, false, false) => "no longer shows help",
            (true, false, true) when command.HelpWhenEmptyFails => "now fails",
            _ => null,
        };
        if (change is not null)
            Add("an empty line " + change);
        if (was.IsNoted("hasHandler") && command is { Handler: null, NeedsSubcommand: false, Default: null })
            Add("there is no handler any more");
    }

    private static bool CouldBe(BaselineNode? operand, string word) => operand is not null
        && (operand.Choices.Count > 0 ? operand.Choices.Contains(word) : ValueKinds.TakesAnyWord(operand.Note("type")));

    private void CompareSubcommand(BaselineNode subcommand)
    {
        var heir = subcommand.AllNames.Select(command.SubcommandNamed).FirstOrDefault(found => found is not null);
        foreach (var name in heir is null ? [subcommand.Name] : subcommand.AllNames)
        {
            if (command.SubcommandNamed(name) is not { } named)
                Add($"the subcommand '{name}' is gone");
            else if (named != heir)
                Add($"'{name}' used to name '{subcommand.Name}', and now names '{named.ShownName}'");
        }
        if (heir is not null)
            new Breaks(subcommand, heir.Freeze(), this).Compare();
    }
}
