namespace Optline.Generator.Tests;

/// <summary>
/// Types a line for an old library. A slip is what its manual does not offer, such as a forgotten value; it is marked
/// when it is drawn, whatever either library then makes of it. Any other line is ordinary.
/// </summary>
abstract class PortTypist(Random random)
{
    static readonly string[] CommonTexts =
        ["a.txt", "src/b", "C:\\my dir", "two words", "k=v", "http://host:80/", "@scope/name", "12", "/usr/bin", "é"];

    static readonly string[] RareTexts = ["", "-", "-5", "true", "false", "a,b", ":", "list", "*.cs", "/tmp"];

    public bool HasSlip { get; private set; }

    protected Random Dice => random;

    protected bool OneIn(int count) => random.Next(count) == 0;

    protected bool Rarely() => OneIn(30);

    protected T Slip<T>(T words)
    {
        HasSlip = true;
        return words;
    }

    protected static IEnumerable<T> Times<T>(int count, Func<T> draw) =>
        Enumerable.Range(0, count).Select(_ => draw());

    /// <summary>The options in any order, with the operands in their order among them, but most often last.</summary>
    protected List<string> Mix(IEnumerable<string[]> options, List<string> operands)
    {
        List<string[]> groups = [.. options.OrderBy(_ => random.Next())];
        var place = OneIn(2) ? groups.Count : 0;
        foreach (var operand in operands)
        {
            place = OneIn(2) ? place : random.Next(place, groups.Count + 1);
            groups.Insert(place++, [operand]);
        }
        return [.. groups.SelectMany(group => group)];
    }

    protected string Text() => random.Pick(OneIn(15) ? RareTexts : CommonTexts);

    protected string Integer() => Rarely()
        ? Slip(random.Pick(["0x10", " 5", "1,000", "#10"]))
        : random.Pick(["5", "0", "-3", "+7", "007", "8080"]);

    protected string Real() =>
        Rarely() ? Slip(random.Pick(["1,5", "NaN", " 2"])) : random.Pick(["1.5", "-0.25", "3", "1e3", ".5"]);

    protected string Choice() => random.Next(90) switch
    {
        0 => "1",
        1 => Slip("7"),
        2 => Slip("Info,Warning"),
        _ => random.Pick(["Info", "Warning", "DryRun", "warning"]),
    };
}
