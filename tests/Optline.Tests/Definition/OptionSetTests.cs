namespace Optline.Tests;

public class OptionSetTests
{
    static readonly Option<string> Host = new("-H, --host <name>") { Default = "localhost" };
    static readonly Option<int> Port = new("-p, --port <n>") { Env = "PORT" };
    static readonly Option<bool> Tls = new("--[no-]tls");
    static readonly OptionSet Server = new OptionSet("Server").Add(Host, Port, Tls).Add(Rule.Requires(Tls, Port));

    [Fact]
    public void Changing_a_set_leaves_the_original_alone()
    {
        var varied = App().Add(Server.Without(Port).With(Host with { Default = "db" }));

        Assert.Equal("db", varied.Valid("--tls").Get(Host));
        Assert.Equal("UnknownOption", varied.Outcome("--port=1"));
        Assert.Equal("BrokenRule", App().Add(Server).Outcome("--tls"));
        Refused("no member", () => Server.Without(new Option<bool>("--other")));
    }

    [Fact]
    public void A_prefix_renames_options_keys_variables_and_rules()
    {
        var (source, target) = (Server with { Prefix = "source" }, Server with { Prefix = "target" });
        var command = App(new MemoryHost { Variables = { ["TARGET_PORT"] = "2" } }).Add(source).Add(target);
        var result = command.Valid("--source-host a --no-source-tls --target-tls");

        Assert.Equal(("a", "localhost", 2), (result.Get(source.Member(Host)), result.Get(target.Member(Host)), result.Get(target.Member(Port))));
        Assert.Equal("'--source-tls' (command line) needs '--source-port'", command.Error("--source-tls").Message);
        Assert.Equal("UnknownOption", command.Outcome("-H"));
    }

    [Fact]
    public void A_predicate_in_a_prefixed_set_sees_its_own_members()
    {
        var set = new OptionSet().Add(Port).Add(Rule.Check(result => result.Get(Port) != 23, "no telnet", Port));
        var command = App().Add(new OptionSet { Prefix = "outer" }.Add(set with { Prefix = "a" })).Add(set with { Prefix = "b" });

        Assert.Equal("no telnet; see '--outer-a-port' (command line)", command.Error("--outer-a-port 23 --b-port 22").Message);
    }

    [Fact]
    public void Settings_hold_for_members_that_have_none_of_their_own()
    {
        var set = new OptionSet { Required = true, Repeat = Repeat.Refuse, Arity = new(2, 2), Hidden = true, EnvPrefix = "DB" }
            .Add(new Option<int>("--a <n>"), new Option<int>("--b <n>") { Required = false, Hidden = false, Repeat = Repeat.Replace }, Host)
            .Add(new Option<int[]>("--c x,y") { Required = false });
        var command = App(new MemoryHost { Variables = { ["DB_HOST"] = "db" } }).Add(set);

        Assert.Equal("MissingOption", command.Outcome());
        Assert.Equal("RepeatedOption", command.Outcome("--a 1 --a 2"));
        Assert.Equal("MissingValue", command.Outcome("--a 1 --c 1"));
        Assert.Equal("a=1 b=2 host=db", command.Outcome("--a 1 --b 1 --b 2"));
        Assert.Equal(["--b <n>"], command.HelpRows().Where(row => row.Parameter is Option<int>).Select(row => row.Label));
    }

    [Fact]
    public void Nested_sets_bring_their_help()
    {
        var inner = Server with { Banner = "Inner banner", Footer = "Inner footer" };
        var outer = new OptionSet("Outer") { Footer = "Outer footer" }.Add(new Option<bool>("-q")).Add(inner).With(new Option<string>("--host <h>", "Replaced"));

        Snapshot.Match(App().Add(outer).Help());
    }

    [Fact]
    public void A_member_can_get_a_handler_or_become_a_constant()
    {
        var port = 0;
        var result = App().Add(Server.With(new Constant<string>("host", "fixed"))).On(Port, value => port = value).Valid("-p 1");

        Assert.Equal((1, "fixed"), (port, result.Get(Host)));
        Assert.False(result.Has(Host));
    }
}
