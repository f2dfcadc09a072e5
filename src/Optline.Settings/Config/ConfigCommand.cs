namespace Optline.Settings;

/// <summary>Defines <c>config</c> and its subcommands.</summary>
internal sealed class ConfigCommand(ToolSettings settings)
{
    private readonly Option<bool> user = new("--user", Sentences.UserOption) { Sources = OptionSources.CommandLine };

    private readonly Option<bool> project =
        new("--project", Sentences.ProjectOption) { Sources = OptionSources.CommandLine };

    private Operand<string> Key => field ??= new("<key>", Sentences.KeyOperand)
    {
        Complete = (_, _) => ConfigKey.Offered(settings),
    };

    private Operand<string[]> Value => field ??= new("<value>...", Sentences.ValueOperand)
    {
        Complete = (line, _) => ConfigKey.Find(settings, line.Get(Key) ?? "")?.Choices ?? [],
    };

    public static Command Create(ToolSettings settings, string name) =>
        new Command(name, Sentences.Config) { Standalone = true }
            .TranslateDescriptions(Sentences.Config)
            .Defer(config => new ConfigCommand(settings).Define(config));

    private void Define(Command config) => config
        .TranslateDescriptions(Sentences.Get, Sentences.List, Sentences.ShowPaths, Sentences.Set, Sentences.Unset)
        .TranslateDescriptions(
            Sentences.KeyOperand, Sentences.ValueOperand, Sentences.UserOption, Sentences.ProjectOption)
        .Add(new Command("get", Sentences.Get).Add(Key).Handle(line => Report(line).Get(KeyOf(line))))
        .Add(new Command("list", Sentences.List).Handle(line => Report(line).List()))
        .Add(WithScope("path", Sentences.ShowPaths).Handle(ShowPaths))
        .Add(WithScope("set", Sentences.Set).Defer(DefineSet))
        .Add(WithScope("unset", Sentences.Unset).Add(Key).Handle(line => Change(line).Unset(line.GetRequired(Key))));

    // An error would quote an unknown option, which here may be a secret that starts with a dash.
    private void DefineSet(Command set)
    {
        var value = Value;
        if (ConfigKey.HasSecrets(settings))
        {
            set.Syntax = settings.Command.Syntax with { KeepUnknown = true, KeepDashes = false };
            set.Usage("[options] <key> <value>...");
            value = value with { Required = false };
        }
        set.Add(Key, value).Handle(line => Change(line).Set(KeyOf(line), ValuesOf(line)));
    }

    private string[] ValuesOf(ParseResult line) => line.Rest.Count == 0 && line.Has(Value)
        ? line.GetRequired(Value)
        : throw new UsageException(settings.Say(Sentences.NoPlainValue));

    private Command WithScope(string name, string description) =>
        new Command(name, description).Add(user, project).Add(Rule.AtMostOne(user, project));

    private ConfigKey KeyOf(ParseResult line) => ConfigKey.Require(settings, line.GetRequired(Key));

    private ConfigReport Report(ParseResult line) => new(settings, line);

    private ConfigChange Change(ParseResult line) =>
        new(settings, line, PathOf(line), isProject: line.Get(project) && settings.NamedPath(line) is null);

    private string PathOf(ParseResult line) => line.Get(user)
        ? settings.Places.User
        : line.Get(project) ? settings.NamedPath(line) ?? settings.Places.Project()
        : line.SourceOf(settings.Named).Kind == SourceKind.CommandLine ? settings.NamedPath(line)!
        : settings.Places.User;

    private void ShowPaths(ParseResult line)
    {
        if (line.Get(user) || line.Get(project))
            Report(line).Print(PathOf(line));
        else
            Report(line).Paths();
    }
}
