namespace Optline.Generator.Tests;

public sealed partial class ThreeWaysTests
{
    enum Water { Fresh, Salt }

    [Command("fish", "Finds a fish.")]
    sealed partial record Fish
    {
        [Option("-w, --water <kind>", "Where to look")] public Water Water { get; init; }
        [Option("-n, --count <N:1..10>", "How many")] public int Count { get; init; }
        /// <summary>Only pretend</summary>
        [Option] public bool DryRun { get; init; }
        /// <summary>What to catch</summary>
        [Operand] public required string Name { get; init; }
        /// <summary>Nets to cast</summary>
        [Operand] public string[] Nets { get; init; } = [];
    }

    [Theory]
    [InlineData("trout", true)]
    [InlineData("-w salt -n3 --dry trout a b", true)]
    [InlineData("--help", false)]
    [InlineData("", false)]
    [InlineData("--watr salt trout", false)]
    [InlineData("-w wet -n 11 --dry-run=1", false)]
    public void Handlers_definitions_and_a_type_give_the_same_help_values_and_errors(string line, bool isValid)
    {
        var success = Fish.TryParse(line.Words(), out var fish, out var result);
        var typed = fish is null ? result.Output : Show(fish.Water, fish.Count, fish.DryRun, fish.Name, fish.Nets);

        Assert.Equal(isValid, success);
        Assert.Equal(WithHandlers(line.Words()), typed);
        Assert.Equal(WithDefinitions(line.Words()), typed);
    }

    static string WithHandlers(string[] args)
    {
        var (water, count, dryRun, name, nets) = (Water.Fresh, 0, false, "", Array.Empty<string>());
        var result = new Command("fish", "Finds a fish.")
            .On("-w, --water <kind>", "Where to look", (Water value) => water = value)
            .On("-n, --count <N:1..10>", "How many", (int value) => count = value)
            .On("--dry-run", "Only pretend", () => dryRun = true)
            .On("<name>", "What to catch", (string value) => name = value)
            .On("[<nets>...]", "Nets to cast", (string[] value) => nets = value)
            .Parse(args);
        return result.Success ? Show(water, count, dryRun, name, nets) : result.Output;
    }

    static string WithDefinitions(string[] args)
    {
        var water = new Option<Water>("-w, --water <kind>", "Where to look");
        var count = new Option<int>("-n, --count <N>", "How many") { Parser = Values.Int32.InRange(1, 10) };
        var dryRun = new Option<bool>("--dry-run", "Only pretend");
        var name = new Operand<string>("<name>", "What to catch");
        var nets = new Operand<string[]>("[<nets>...]", "Nets to cast");
        var result = new Command("fish", "Finds a fish.").Add(water, count, dryRun, name, nets).Parse(args);
        return result.Success ? Show(result.Get(water), result.Get(count), result.Get(dryRun), result.GetRequired(name), result.GetRequired(nets)) : result.Output;
    }

    static string Show(Water water, int count, bool dryRun, string name, string[] nets) => $"{water} {count} {dryRun} {name} [{string.Join(',', nets)}]";
}
