namespace Optline.Tests;

public class DefinitionTests
{
    [Fact]
    public void Duplicates_name_both_definitions()
    {
        Refused("'-v, --verbose' and '-v, --version-of <x>' both have the name '-v'", () => App("-v, --verbose", "-v, --version-of <x>"));
        Refused("'--a' and '--b' both have the key 'a'", () => App("--a").Add(new Option<bool>("--b") { Key = "a" }));
        Refused("both have the key", () => App("<x>", "<x>"));
        Refused("both have the name '--no-x'", () => App("--no-x", "--[no-]x"));
    }

    [Fact]
    public void A_refused_definition_leaves_no_trace()
    {
        var command = App("-v");
        Refused("both have", () => command.On("--other, -v"));

        Assert.Equal("other=True", command.On("--other").Outcome("--other"));
    }

    [Fact]
    public void A_spec_must_fit_its_type()
    {
        Refused("write '--name <value>'", () => App().On("--name", (string _) => { }));
        Refused("must be an array", () => App().On("<file>...", (string _) => { }));
        Refused("nullable or set Implied", () => App().On("--level[=N]", (int _) => { }));
        Refused("nullable or remove", () => App().On("--[no-]level N", (int _) => { }));
        Refused("':int' does not describe a String", () => App().On("--n <n:int>", (string _) => { }));
        Refused("would lose the value", () => App().On("--n <n>", () => { }));
        Refused("(bool value)", () => App().On("--[no-]x", () => { }));
        Refused("no parser reads a Command", () => App().On("--x <x>", (Command _) => { }));
        Refused("the choice 'many'", () => App().On("--n (1|many)", (int _) => { }));
        Refused("use Operand<T>", () => new Option<string>("<file>"));
        Refused("use Option<T>", () => new Operand<string>("--file <f>"));
    }

    [Fact]
    public void Settings_must_fit_their_parameter()
    {
        Refused("reads a Int32", () => App().Add(new Option<string>("--x <x>") { Parser = Values.Int32 }));
        Refused("no value to parse", () => App().Add(new Option<int>("-v") { Parser = Values.Int32 }));
        Refused("needs an optional value", () => App().Add(new Option<int>("-n N") { Implied = 1 }));
        Refused("Arity counts", () => App().Add(new Option<int>("-n N") { Arity = new(1, 2) }));
        Refused("can append", () => App().Add(new Option<int>("-n N") { Repeat = Repeat.Append }));
        Refused("name of a variable", () => App().Add(new Option<int>("-n N") { Env = "" }));
        Refused("smaller first", () => new Arity(3, 1));
        Refused("InRange(1, 9)", () => Values.Int32.InRange(9, 1));
        Refused("no regular expression", () => Values.String.Matching("a)(b"));
    }

    [Fact]
    public void A_default_must_pass_its_own_check()
    {
        Refused("expected 1 to 10", () => App().Add(new Option<int>("-n N") { Default = 0, Parser = Values.Int32.InRange(1, 10) }));
        Refused("expected 1 to 3", () => App().Add(new Option<int[]>("-n <n:1..3>") { Default = [1, 4] }));
        Refused("expected a or b", () => App().Add(new Option<string>("-x (a|b)") { Default = "c" }));
        Refused("implied value", () => App().Add(new Option<string>("-x[(a|b)]") { Implied = "c" }));
        Assert.Equal(0, App().Add(new Option<int>("-n <n:1..3>")).Valid().Get<int>("n"));
    }

    [Fact]
    public void Operands_must_be_able_to_share_the_words()
    {
        Refused("already takes any number", () => App("<a>...", "<b>..."));
        Refused("would take its word", () => App("<a>...", "[<b>]"));
    }

    [Fact]
    public void The_first_parse_or_help_freezes_a_command_and_its_subcommands()
    {
        var sub = Sub("sub");
        var command = App().Add(sub);
        command.Help();

        Refused("can no longer change", () => command.On("-x"));
        Refused("can no longer change", () => command.Version = "2");
        Refused("can no longer change", () => sub.Footer("x"));
    }

    [Fact]
    public void Definitions_keep_their_secrets_and_their_arrays()
    {
        string[] tags = ["a"];
        var option = new Option<string[]>("--tag <t>") { Default = tags };
        tags[0] = option.Default![0] = "changed";
        var result = App().Add(option).Valid();
        result.Get(option)![0] = "changed";

        Assert.Equal(["a"], result.Get(option)!);
        Assert.Equal("--token <t>", new Option<string>("--token <t>") { Secret = true, Default = "hunter2" }.ToString());
    }

    [Fact]
    public void Outsiders_cannot_derive_from_Parameter() =>
        Assert.Contains(typeof(Parameter<int>).GetMethods(System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic), method => method.IsAbstract && method.IsFamilyAndAssembly);

    [Fact]
    public void A_parser_registered_once_serves_the_type_everywhere()
    {
        var command = App().On("--a <n>", (int _) => { }).Add(Sub("sub", "--b <n:int>..."))
            .UseParser(Values.Hex<int>())
            .Add(new Option<int>("--c <n>") { Parser = Values.Int32 });

        Assert.Equal("a=16 c=10 b=[255]", command.Outcome("--a 10 --c 10 sub --b ff"));
    }

    [Fact]
    public void A_variant_is_found_by_its_key()
    {
        var path = new Operand<string>("<path>");

        Assert.Equal(".", App().Add(path with { Required = false, Default = "." }).Valid().Get(path));
        Assert.Equal("MissingOperand", App().Add(path).Outcome());
    }
}
