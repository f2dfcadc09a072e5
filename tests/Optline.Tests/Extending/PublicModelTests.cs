using Optline.Extending;

namespace Optline.Tests;

public class PublicModelTests
{
    [Fact]
    public void BreaksSince_reports_an_effect_that_became_more_dangerous_or_is_gone()
    {
        static Command With(CommandEffect effect) => App().Add(new Command("run") { Effect = effect });
        static IReadOnlyList<string> Breaks(CommandEffect before, CommandEffect after) =>
            With(after).BreaksSince(With(before).Describe("json"));

        Assert.Equal(CommandEffect.Writes, With(CommandEffect.Writes).Subcommands[0].Effect);
        Assert.Equal(
            ["In 'app run', the effect was ReadOnly, and is now Writes."],
            Breaks(CommandEffect.ReadOnly, CommandEffect.Writes));
        Assert.Single(Breaks(CommandEffect.Writes, CommandEffect.Unspecified));
        Assert.Empty(Breaks(CommandEffect.Destructive, CommandEffect.Writes));
        Assert.Empty(Breaks(CommandEffect.Unspecified, CommandEffect.Destructive));
    }

    [Fact]
    public void Untrusted_values_cannot_give_what_is_limited_and_keep_the_lines_options()
    {
        var run = Sub("run", "--server <own>");
        var line = App().Add(
            new Option<string>("--server <s>") { Sources = OptionSources.Trusted },
            new Option<string>("--token <t>") { Secret = true })
            .Add(run).Add(Sub("serve")).Valid("--server user --token t serve");
        var result = line.ParseUntrusted(run, new Dictionary<string, object?> { ["server"] = "agent" });

        Assert.Equal(["agent", "user", "t"], result.Occurrences.Select(each => each.Value));
        Assert.Equal(
            "UnknownOption", Outcome(line.ParseUntrusted(run, new Dictionary<string, object?> { ["token"] = "x" })));
    }

    enum Water { Fresh, Salt }

    [Fact]
    public void A_parameter_shows_what_the_engine_resolved()
    {
        var port = new Option<int?>("-p, --port <n:1..99>", "Port, {default} unless set")
        {
            Default = 80,
            Global = true,
        };
        var set = new OptionSet { Prefix = "db" }.Add(port);
        var only = Assert.Single(new Command("app") { EnvPrefix = "APP" }.Add(set).Parameters);

        Assert.Equal(("db-port", "--db-port", "--db-port <n>"), (only.Key, only.Name, only.Label));
        Assert.Equal((typeof(int?), typeof(int), 80), (only.ValueType, only.ItemType, only.Default));
        Assert.Equal((false, false, true, false), (only.IsOperand, only.IsRequired, only.IsGlobal, only.IsFlag));
        Assert.Equal(["--db-port"], only.Names);
        Assert.Equal(["APP_DB_PORT"], only.Variables);
        Assert.Equal<object?>([1, 99, new Arity(1, 1)], [only.Range!.Min, only.Range.Max, only.Arity]);
        Assert.Equal(("Port, 80 unless set", "1 to 99"), (only.Description, only.Hint));
    }

    [Fact]
    public void So_do_operands_flags_choices_and_secrets()
    {
        var token = new Option<string>("--token <t>") { Secret = true, Default = "s3cr3t", Hidden = true };
        var command = App("--[no-]color", "--size <w> <h>", "<files>...").Add(new Option<Water>("--water <w>"), token);
        var (color, size, files, water, secret) = command.Parameters switch
        {
            [var a, var b, var c, var d, var e] => (a, b, c, d, e),
            _ => throw new InvalidOperationException(),
        };

        Assert.Equal((true, null, "--no-color"), (color.IsFlag, color.Arity, Assert.Single(color.Negations)));
        Assert.Equal((new Arity(2), new Arity(1)), (size.Arity, files.Arity));
        Assert.Equal((true, true, "<files>", 0), (files.IsOperand, files.IsRequired, files.Name, files.Names.Count));
        Assert.Equal(["fresh", "salt", "salt"], [.. water.Choices, water.Format(Water.Salt)]);
        Assert.Equal((true, true, true), (secret.IsSecret, secret.IsHidden, secret.HasDefault));
        Assert.Equal((null, null), (secret.Default, secret.DefaultText));
    }

    [Fact]
    public void Rules_are_data_and_may_name_a_parents_option()
    {
        var run = Sub("run", "--csv").Add(Rule.Requires("csv", "out"));
        var app = App("--out <file>").Add(run);
        var rule = Assert.Single(run.Rules);

        Assert.Equal((RuleKind.Requires, "--csv requires --out"), (rule.Kind, rule.Description));
        Assert.Equal([run.Parameters[0], app.Parameters[0]], rule.Parameters);
    }

    [Fact]
    public void Deferred_definitions_run_once_and_only_where_they_are_read()
    {
        var runs = new List<string>();
        Command Later(string name) => new Command(name).Defer(sub => runs.Add(sub.On("--all").Add(Sub("leaf")).Name));
        var app = App().Add(Later("a")).Add(Later("b"));

        Assert.Equal(["a", "b"], app.Subcommands.Select(each => each.Name));
        Assert.Empty(runs);
        Assert.Equal(("all", "leaf"), (app.Subcommands[0].Parameters[0].Key, app.Subcommands[0].Subcommands[0].Name));
        app.Valid("a --all leaf");
        Assert.Equal(["a"], runs);
    }

    [Fact]
    public void Reading_freezes_nothing_and_a_later_reading_shows_the_changes()
    {
        var run = Sub("run", "--jobs <n>");
        var app = App().Add(run);
        Assert.Empty(run.Parameters[0].Variables);

        app.EnvPrefix = "APP";
        app.Add(Sub("stop"));
        run.On("--all");
        Assert.Equal(["APP_RUN_JOBS", "APP_RUN_ALL"], run.Parameters.SelectMany(each => each.Variables));
        Assert.Equal("all=True", app.Outcome("run --all"));
        Assert.Equal(2, run.Parameters.Count);
    }

    [Fact]
    public void No_list_lets_a_reader_change_the_command()
    {
        var app = App().Add(new Option<int[]>("-n, --number <n>") { Default = [1] }).Add(Sub("run"));
        ((int[])app.Parameters[0].Default!)[0] = 5;

        Assert.Equal([1], (int[])app.Parameters[0].Default!);
        Assert.True(((ICollection<string>)app.Parameters[0].Names).IsReadOnly);
        Assert.True(((ICollection<Command>)app.Subcommands).IsReadOnly);
    }

    [Fact]
    public void A_random_program_is_the_same_whether_or_not_it_was_read_after_each_step()
    {
        foreach (var seed in Enumerable.Range(0, 150))
        {
            string Described(bool isRead) =>
                new MixedCommand(new Dice(seed, Dice.Richest), new MixedWorld { IsReadOften = isRead })
                    .Command.Describe("json");
            Assert.Equal(Described(isRead: false), Described(isRead: true));
        }
    }
}
