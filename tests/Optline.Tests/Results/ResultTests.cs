namespace Optline.Tests;

public class ResultTests
{
    [Fact]
    public void Given_differs_from_defaulted()
    {
        var (count, quiet, maybe, tags) = (new Option<int>("-n N") { Default = 1 }, new Option<bool>("-q"), new Option<bool?>("--[no-]x"), new Option<string[]>("-t T"));
        var command = App().Add(count, quiet, maybe, tags);
        var (none, given) = (command.Valid(), command.Valid("-q -n 1"));

        Assert.Equal((1, false, SourceKind.Default), (none.Get(count), none.Has(count), none.SourceOf(count).Kind));
        Assert.Equal((true, SourceKind.CommandLine, 1), (given.Has("n"), given.SourceOf(count).Kind, given.SourceOf(count).Word));
        Assert.Equal((false, null, 0), (none.Get(quiet), none.Get(maybe), none.Get(tags)!.Length));
        Assert.Equal(1, command.Valid("-n 5").GetDefault(count));
        Assert.Empty(none.ToDictionary());
    }

    [Fact]
    public void Keys_serve_near_types_and_refuse_others()
    {
        var result = App("--n <n:int>", "--x <x:float>", "--day <d:date>", "--none <n:int>").Valid("--n 1 --x 0.5 --day 2024-03-01");

        Assert.Equal((1L, 0.5f, 0.5m, new DateTime(2024, 3, 1)), (result.Get<long>("n"), result.Get<float>("x"), result.Get<decimal?>("x"), result.Get<DateTime>("day")));
        Assert.Null(result.Get<int?>("none"));
        Assert.Equal("missing option '--none'", Assert.Throws<UsageException>(() => result.GetRequired<int>("none")).Message);
        Refused("not a String", () => result.Get<string>("n"));
        Refused("did you mean 'day'?", () => result.Get<string>("dya"));
    }

    [Fact]
    public void A_dictionary_of_defaults_is_written_over()
    {
        var settings = new Dictionary<string, object?> { ["a"] = "old", ["b"] = "old" };
        App("--a <x>", "--b <x>").Valid("--b new").CopyTo(settings);

        Assert.Equal(["old", "new"], settings.Values);
    }

    [Fact]
    public void A_lazy_default_is_computed_once_and_only_when_needed()
    {
        var calls = 0;
        var jobs = new Option<int>("-j N", "Jobs") { DefaultFactory = () => ++calls, DefaultText = "one a core" };
        var command = App().Add(jobs);

        Assert.Contains("Jobs [default: one a core]", command.Help());
        Assert.Equal(5, command.Valid("-j 5").Get(jobs));
        var result = command.Valid();
        Assert.Equal((0, 1, 1), (calls, result.Get(jobs), result.Get(jobs)));
    }

    [Fact]
    public void Occurrences_keep_their_order_and_shape()
    {
        var result = App("--[no-]c", "-l a,b", "-s <w> <h>", "[<f>]").Add(new Option<int>("-v")).Valid("-v --no-c f -l 1,2 -s 3 4 -v -s 5 6");

        Assert.Equal("v=1 c=False l=[1,2] s=[3,4] v=2 s=[5,6]", string.Join(" ", result.Occurrences.Select(each => $"{each.Key}={Show(each.Value)}")));
    }

    [Fact]
    public void A_request_for_help_has_no_values() => Assert.Empty(App("--ints <n:int>...").Parse(Words("--ints x --help")).Occurrences);

    [Fact]
    public void Options_and_operands_can_be_put_back_in_order()
    {
        var result = App("-C, --directory <d>", "-0, -1", "[<f>...]").Valid("-C x a -10 --dir y b");

        Assert.Equal("-C=x <f>=a -1=true -0=true --directory=y <f>=b", string.Join(" ", result.Occurrences.Concat(result.Operands).OrderBy(each => each.Source.Word)));
        Assert.Equal("--token=********", App().Add(new Option<string>("--token <t>") { Secret = true }).Valid("--token hunter2").Occurrences[0].ToString());
    }

    [Fact]
    public void Handlers_run_for_lower_layers_first_then_in_line_order_and_never_for_defaults()
    {
        var log = new List<string>();
        var command = App(new MemoryHost { Variables = { ["E"] = "env" } })
            .On("-a <x>", (string value) => log.Add("a" + value))
            .On("-t <x>", (string[] values) => log.Add("t" + string.Concat(values)))
            .On("-f", () => log.Add("f"))
            .On(new Option<string>("-d <x>") { Default = "default" }, log.Add)
            .On(new Option<string>("-e <x>") { Env = "E" }, log.Add)
            .On("[<file>]", (string file) => log.Add(file));

        command.Parse(Words("-a 1 --bad"));
        command.Parse(Words("-a 1 --help"));
        Assert.Empty(log);
        command.Valid("-a 1 -t x file -f -t y -a 2");
        Assert.Equal(["env", "a1", "file", "f", "txy", "a2"], log);
    }

    [Fact]
    public void A_UsageException_stops_the_handlers_and_points_at_its_option()
    {
        var later = false;
        var error = App().On("-a", () => throw new UsageException("not today")).On("-b", () => later = true).Error("-a -b");

        Assert.Equal((ErrorKind.Usage, "not today", 0, false), (error.Kind, error.Message, error.Source!.Word, later));
        Assert.Throws<IOException>(() => App().On("-a", () => throw new IOException()).Parse("-a"));
    }

    [Theory]
    [InlineData("sub -x -- -f", "sub -x -- -f")]
    [InlineData("sub -v --greet", "-v sub --greet")]
    [InlineData("sub --greet -- a", "sub --greet -- a")]
    [InlineData("sub -s 1 2 -l a,b", "sub -s=1 2 -l=a,b")]
    [InlineData("sub a -c x -y z", "sub a -c=x -y z")]
    [InlineData("sub a --other b", "sub a --other b")]
    [InlineData("sub -- a -x", "sub -- a -x")]
    public void ToArgs_writes_subcommands_and_the_rest(string line, string words)
    {
        var sub = Sub("sub", "-x", "--greet [U]", "-s <w> <h>", "-l a,b", "[<f>]").Add(new Option<string>("-c <c>") { EndsParsing = true });
        var command = App(Syntax.Default with { KeepUnknown = true }).Add(new Option<bool>("-v") { Global = true }).Add(sub);

        Assert.Equal(Words(words), command.Valid(line).ToArgs());
        Assert.Equal(command.Outcome(line), command.Outcome(words));
    }

    [Fact]
    public void The_report_shows_every_source_and_no_secret()
    {
        var host = new MemoryHost { Variables = { ["APP_TOKEN"] = "hunter2", ["OPTS"] = "--b 2" }, Files = { ["app.conf"] = "\nc = 3" } };
        var command = App(host, "--a <n>", "--b <n>", "--c <n>", "--d <n>", "--unset <n>", "-q", "[<f>...]")
            .Add(new Option<string>("--token <t>") { Secret = true, Env = "APP_TOKEN" }, new Option<TimeSpan>("--wait <t>") { Default = TimeSpan.FromSeconds(90) }, new Constant<int>("level", 3))
            .UseOptionsVariable("OPTS").UseOptionsFile("app.conf").UseConfiguration(key => key == "d" ? "4" : null);
        var result = command.Parse("--a", "\u001b[2J", "x", "日本");

        Snapshot.Match(result.Report());
        Assert.Contains("--token=hunter2", result.ToArgs());
    }
}
