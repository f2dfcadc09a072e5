namespace Optline.Tests;

/// <summary>A random command with all below it, drawn from every feature that bears on a line.</summary>
sealed class MixedCommand
{
    static readonly string[] OptionNames =
        ["verbose", "verify", "name", "list", "dry-run", "output", "version", "help"];
    static readonly string[][] CommandNames = [["run", "build", "remote"], ["add", "show"]];

    readonly Dice dice;
    readonly MixedWorld world;

    public MixedCommand(Dice dice, MixedWorld world, string name = "app", MixedCommand? parent = null)
    {
        (this.dice, this.world, Name, Parent) = (dice, world, name, parent);
        Path = parent is null ? "" : $"{parent.Path}/{name}";
        Command = new Command(name)
        {
            Aliases = parent is not null && Has("Aliases", 20) ? [name[..2]] : [],
            HiddenAliases = parent is not null && Has("HiddenAliases", 10) ? ["old" + name] : [],
            Hidden = parent is not null && Has("Hidden", 5),
            Standalone = parent is not null && Has("Standalone", 5),
            WarnOfUnknownKeys = Has("WarnOfUnknownKeys", 4),
            Deprecated = parent is not null && Has("Deprecated", 5) ? "" : null,
        };
        AddSettings();
        AddParameters();
        AddRules();
        AddLayers();
        AddSubcommands();
    }

    public string Name { get; }

    public string Path { get; }

    public MixedCommand? Parent { get; }

    public Command Command { get; }

    public List<MixedParameter> Parameters { get; } = [];

    public List<MixedCommand> Subcommands { get; } = [];

    public List<(int Kind, MixedParameter[] Members)> Rules { get; } = [];

    public List<MixedParameter> OptionalSet { get; } = [];

    public bool HasExternal { get; private set; }

    public bool HasHandler { get; private set; }

    public IEnumerable<MixedCommand> Tree => Subcommands.SelectMany(each => each.Tree).Prepend(this);

    public IEnumerable<MixedCommand> Line => Parent is null ? [this] : Parent.Line.Append(this);

    int Depth => Line.Count() - 1;

    bool Has(string setting, int percent)
    {
        foreach (var command in world.IsReadOften && Command is not null ? Tree : [])
            _ = command.Command.Parameters.Select(parameter => parameter.Variables).ToList();
        return dice.Has($"{Path}/{setting}", percent);
    }

    T Pick<T>(string setting, int percent, params T[] choices) => dice.Pick($"{Path}/{setting}", percent, choices);

    void AddSettings()
    {
        if (Parent is null || Has("OwnSyntax", 5))
            Command.Syntax = DrawSyntax();
        Command.HelpWhenEmpty = Has("HelpWhenEmpty", 4);
        Command.HelpWhenEmptyFails = Has("HelpWhenEmptyFails", 3);
        if (HasHandler = Has("Handle", 60))
            Command.Handle(_ => { });
        if (Has("UseParser", 3))
            Command.UseParser(Values.Hex<long>());
        if (Parent is not null)
            return;
        Command.Host = world;
        Command.Multicall = Has("Multicall", 3);
        Command.HelpOption = Pick("HelpOption", 6, "-h, --help", "--usage", null);
        Command.VersionOption = Pick("VersionOption", 6, "--version", "-V", null);
        Command.CompletionOption = Pick("CompletionOption", 6, "--completion", null);
        if (Has("UseNoInput", 5))
            Command.UseNoInput();
        if (Has("UseDescribe", 5))
            Command.UseDescribe();
    }

    Syntax DrawSyntax()
    {
        var preset = Pick("Syntax", 45, Syntax.Default, Syntax.DotNet, Syntax.Gnu, Syntax.Ruby);
        return preset with
        {
            Abbreviations = Pick("Abbreviations", 12, preset.Abbreviations, Abbreviations.None, Abbreviations.Words),
            StopAtOperand = Has("StopAtOperand", 10),
            KeepUnknown = Has("KeepUnknown", 15),
            KeepUnknownValues = Has("KeepUnknownValues", 5),
            KeepDashes = Has("KeepDashes", 10),
            ResponseFiles = preset.ResponseFiles ^ Has("ResponseFiles", 10),
            ColonValues = preset.ColonValues ^ Has("ColonValues", 8),
            FlagValues = preset.FlagValues ^ Has("FlagValues", 8),
            OperandsBeforeSubcommand = preset.OperandsBeforeSubcommand ^ Has("OperandsBeforeSubcommand", 8),
            Clusters = !Has("Clusters", 8),
            IgnoreCase = Has("IgnoreCase", 8),
            AnyPrefix = Has("AnyPrefix", 8),
            FlagSigns = Has("FlagSigns", 8),
            SeparatorEndsList = Has("SeparatorEndsList", 8),
        };
    }

    void AddParameters()
    {
        foreach (var (name, letter) in OptionNames.Zip("vynldoVh"))
        {
            if (Has(name, name is "help" or "version" ? 5 : Parent is null ? 50 : 30))
                Add(new MixedParameter(dice, $"{Path}/{name}", name, letter));
        }
        if (OptionalSet.Count > 0)
            Command.Add(SetOf([.. OptionalSet.Select(each => each.Definition)]) with { Optional = true });
        foreach (var name in new[] { "file", "target" }.Where(name => Has(name, 30)))
            Add(new MixedParameter(dice, $"{Path}/{name}", name + Depth, letter: null));
    }

    // Many mixtures are refused as definitions, and a programmer would then leave one part out.
    void Add(MixedParameter parameter)
    {
        var isInSet = !parameter.IsOperand && Has("OptionalSet", 15) && Has($"{parameter.Name}/InSet", 70);
        if (Record.Exception(() => (isInSet ? new Command() : Command).Add(parameter.Definition))
            is DefinitionException)
        {
            return;
        }
        Parameters.Add(parameter);
        if (isInSet)
            OptionalSet.Add(parameter);
    }

    static OptionSet SetOf(Parameter[] members) => new OptionSet().Add(members);

    void AddRules()
    {
        var known = Line.SelectMany(command => command.Parameters).DistinctBy(parameter => parameter.Name);
        for (var number = 1; number <= 2; number++)
        {
            var kind = dice.Roll($"{Path}/Rule{number}", 11, 18);
            var members = known.Where(each => kind > 0 && Has($"Rule{number}/{each.Name}", 50)).Take(3).ToArray();
            if (members.Length < 2 || (kind == 8 && members[1].TestedValue is null))
                continue;
            Command.Add(RuleOver(kind, [.. members.Select(member => member.Definition)], members[1].TestedValue));
            Rules.Add((kind, members));
        }
    }

    static Rule RuleOver(int kind, Parameter[] members, object? value) => kind switch
    {
        1 => Rule.AtMostOne(members),
        2 => Rule.ExactlyOne(members),
        3 => Rule.AtLeastOne(members),
        4 => Rule.AllOrNone(members),
        5 => Rule.Requires(members[0], members[1..]),
        6 => Rule.AtMostOne(members).HigherSourceWins(),
        8 => Rule.RequiredIf(members[0], members[1], value!),
        9 => Rule.ExactlyOne(members[0], SetOf(members[1..])),
        10 => Rule.AtMostOne(members[0], SetOf(members[1..])).HigherSourceWins(),
        _ => Rule.Check(
            result => !members.All(result.Has), $"not all of {string.Join<Parameter>(" ", members)}", members),
    };

    static Extending.SettingsFile ProjectFile(Extending.SettingsSearch search) =>
        search.Read("app.json", Extending.SettingsFormat.Json) with { IsTrusted = false, PathsStartAtFile = true };

    void AddLayers()
    {
        if (Has("EnvPrefix", 10))
            Command.EnvPrefix = "APP";
        if (Has("UseOptionsFile", 12))
            Command.UseOptionsFile("app.options");
        if (Has("UseJsonFile", 12))
            Command.UseJsonFile("app.json");
        if (Parent is null && Has("UseJsonFileFrom", 5))
            Command.UseJsonFileFrom(new Option<string>("--settings <file>") { Default = "app.json" });
        if (Has("UseSettingsFiles", 5))
            Command.UseSettingsFiles(search => world.FileExists("app.json") ? [ProjectFile(search)] : [], ["app.json"]);
        if (Has("UseOptionsVariable", 8))
            Command.UseOptionsVariable("OPTIONS");
        if (Has("UseConfiguration", 10))
            Command.UseConfiguration(world.Configuration.GetValueOrDefault);
        if (Parent is not null || !Has("UseOptionsFileFrom", 8))
            return;
        var needed = Parameters.Find(parameter => parameter.IsOperand)?.Definition.Key;
        Command.UseOptionsFileFrom(new Option<string>("--config <file>")
        {
            DefaultFrom = result =>
                needed is null || result.GetRequired<object>(needed) is "x" ? "app.options" : "none",
        });
    }

    void AddSubcommands()
    {
        foreach (var name in CommandNames.ElementAtOrDefault(Depth)?.Where(name => Has(name, Depth == 0 ? 30 : 12))
            ?? [])
        {
            Subcommands.Add(new MixedCommand(dice, world, name, this));
            Command.Add(Subcommands[^1].Command);
        }
        if (Subcommands.Count > 0 && Has("DefaultCommand", 30))
            Command.DefaultCommand = Subcommands[0].Name;
        if (HasExternal = Parent is null && Has("UseExternalCommands", 8))
            Command.UseExternalCommands();
    }
}
