namespace Optline.Tests;

public class RuleTests
{
    static Command With(Rule rule, MemoryHost? host = null) => App(host ?? new(), "-a", "-b", "--[no-]c", "-n <n:int>").Add(rule);

    [Theory]
    [InlineData("", true, false, true, true)]
    [InlineData("-a", true, true, false, false)]
    [InlineData("-b", true, true, false, true)]
    [InlineData("-a --no-c", true, true, false, false)]
    [InlineData("-a -b", false, false, false, false)]
    [InlineData("-a -b --c", false, false, true, true)]
    public void Each_rule_holds_where_it_should(string line, bool atMostOne, bool exactlyOne, bool allOrNone, bool requires)
    {
        Rule[] rules = [Rule.AtMostOne("a", "b", "c"), Rule.ExactlyOne("a", "b", "c"), Rule.AllOrNone("a", "b", "c"), Rule.Requires("a", "b", "c")];

        Assert.Equal([atMostOne, exactlyOne, allOrNone, requires], rules.Select(rule => With(rule).Parse(Words(line)).Success));
    }

    [Theory]
    [InlineData("false", "fast=False safe=True")]
    [InlineData("true", "BrokenRule")]
    public void A_flag_that_a_variable_turns_off_conflicts_with_nothing(string value, string outcome)
    {
        var (fast, safe) = (new Option<bool>("--fast") { Env = "APP_FAST" }, new Option<bool>("--safe"));
        var result = App(new MemoryHost { Variables = { ["APP_FAST"] = value } }).Add(fast, safe).Add(Rule.AtMostOne(fast, safe)).Parse("--safe");

        Assert.Equal(outcome, Outcome(result));
        Assert.All(result.Errors, error => Assert.Equal("'--fast' (variable APP_FAST) and '--safe' (command line) cannot be used together", error.Message));
    }

    [Fact]
    public void A_rule_is_judged_beside_other_errors_but_not_because_of_them()
    {
        Assert.Equal("InvalidValue BrokenRule", With(Rule.AtMostOne("a", "b")).Outcome("-ab -n x"));
        Assert.Equal("InvalidValue", With(Rule.ExactlyOne("a", "n")).Outcome("-n x"));
        Assert.Equal("InvalidValue", With(Rule.Check(_ => throw new InvalidOperationException(), "never run")).Outcome("-n x"));
    }

    [Fact]
    public void A_broken_rule_uses_the_words_that_were_typed()
    {
        Assert.Equal("'-a' (command line) and '--be' (command line) cannot be used together", App("-a, --all", "-b, --bb, --be").Add(Rule.AtMostOne("all", "bb")).Error("-a --be").Message);
        Assert.Equal("'for' (command line) needs <end>", App("[(to|for)]", "[<end>]").Add(Rule.Requires("to|for", "end")).Error("for").Message);
    }

    [Fact]
    public void A_predicate_sees_the_result() =>
        Assert.Equal("-n must be odd", With(Rule.Check(result => result.Get<int>("n") % 2 == 1, "-n must be odd")).Error("-n 2").Message);

    [Fact]
    public void A_rule_must_name_real_parameters()
    {
        Refused("names 'z'", () => With(Rule.AtMostOne("a", "z")).Parse());
        Refused("two or more", () => Rule.AtMostOne("a", "a"));
    }
}
