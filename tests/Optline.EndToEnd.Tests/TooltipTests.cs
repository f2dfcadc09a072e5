using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Optline.EndToEnd.Tests;

public sealed class TooltipTests
{
    const string Usings = "global using Microsoft.Extensions.DependencyInjection; global using Optline;";

    static readonly Dictionary<string, string> Examples = Directory.GetFiles(AppContext.BaseDirectory, "Optline*.xml")
        .SelectMany(file => XDocument.Load(file).Descendants("example"))
        .ToDictionary(example => example.Parent!.Attribute("name")!.Value, example => example.Value);

    public static TheoryData<string> Members => [.. Examples.Keys];

    [Fact]
    public void What_a_newcomer_meets_first_has_an_example()
    {
        string[] types = ["CommandAttribute", "OptionAttribute", "OperandAttribute", "Command", "Option`1", "Operand`1", "ParseResult", "MemoryHost"];

        Assert.All(types, type => Assert.Contains("T:Optline." + type, Examples.Keys));
        Assert.InRange(Examples.Count, 20, int.MaxValue);
    }

    [TheoryNeeding("bash")]
    [MemberData(nameof(Members))]
    public void An_example_compiles_without_a_warning(string member)
    {
        var isOnlyTypes = Regex.IsMatch(Examples[member], @"\A\s*\[");

        // Making the program asserts that.
        using var program = new QuickProgram("example", Usings, (isOnlyTypes ? "return;" : "") + Examples[member]);
    }
}
