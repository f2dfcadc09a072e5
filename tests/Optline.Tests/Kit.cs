global using static Optline.Tests.Kit;
using System.Globalization;

namespace Optline.Tests;

/// <summary>Short ways to define a command, type at it and check what comes back.</summary>
static class Kit
{
    public static Command App(params string[] specs) => App(new MemoryHost(), specs);

    public static Command App(MemoryHost host, params string[] specs) => App(Syntax.Default, host, specs);

    public static Command App(Syntax syntax, params string[] specs) => App(syntax, new MemoryHost(), specs);

    public static Command App(Syntax syntax, MemoryHost host, params string[] specs) => Define(new Command("app") { Host = host, Syntax = syntax }, specs);

    public static Command Sub(string name, params string[] specs) => Define(new Command(name), specs);

    /// <summary>Splits at spaces; '' is the empty word.</summary>
    public static string[] Words(string line) => [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word == "''" ? "" : word)];

    public static ParseResult Valid(this Command command, string line = "")
    {
        var result = command.Parse(Words(line));
        Assert.True(result.Success, result.Output);
        return result;
    }

    /// <summary>The only error of a line.</summary>
    public static ParseError Error(this Command command, string line = "") => Assert.Single(command.Parse(Words(line)).Errors);

    /// <summary>What was given, as "key=value key=[a,b]", or the kinds of the errors.</summary>
    public static string Outcome(this Command command, string line = "") => Outcome(command.Parse(Words(line)));

    public static string Outcome(ParseResult result) => !result.Success
        ? result.Errors.Count == 0 ? "answered" : string.Join(" ", result.Errors.Select(error => error.Kind))
        : string.Join(" ", result.ToDictionary().Select(pair => $"{pair.Key}={Show(pair.Value)}").Concat(result.Rest.Count > 0 ? [$"rest={Show(result.Rest.ToArray())}"] : []));

    public static string Show(object? value) => value switch
    {
        null => "null",
        Array items => "[" + string.Join(",", items.Cast<object>().Select(Show)) + "]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    public static void Refused(string remedy, Func<object?> define) => Assert.Contains(remedy, Assert.Throws<DefinitionException>(define).Message);

    public static void InCulture(string name, Action action)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            action();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    static Command Define(Command command, string[] specs) => specs.Aggregate(command, (defined, spec) => defined.On(spec));
}
