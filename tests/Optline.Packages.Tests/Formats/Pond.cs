using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Optline.Formats;

namespace Optline.Packages.Tests;

enum Water { Fresh, Salt }

sealed record Fish(string Name, Water Water, int? AgeInDays, [property: JsonPropertyName("kg")] double Weight)
{
    [JsonIgnore] public string Private { get; } = "private";

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] public string[]? Tags { get; init; }
}

[JsonDerivedType(typeof(Frog), "frog")]
record Animal(string Name);

sealed record Frog(string Name, bool Sings) : Animal(Name);

sealed record Family(string Name, DateTime Born, Family[] Young);

[JsonSerializable(typeof(Fish))]
sealed partial class PondJson : JsonSerializerContext;

[Command("pond", EnvPrefix = "POND")]
sealed partial class Pond
{
    static readonly Fish[] All =
        [new("cod", Water.Salt, 3, 1.5) { Tags = ["a", "b"] }, new("鯉 koi", Water.Fresh, null, 12)];

    [Option(Global = true, Secret = true)] public int Pin { get; init; }

    [Option(Global = true, Deprecated = "")] public bool Old { get; init; }

    public static Outcome Try(string line, MemoryHost? host = null, FormatOptions? options = null) =>
        Try(CreateCommand().UseFormats(options ?? new()).UseJsonFile("pond.json"), line, host);

    public static Outcome Try(Command command, string line, MemoryHost? host = null)
    {
        host ??= new MemoryHost();
        var code = command.Run(line.Split(' '), host);
        return new(code, host.OutputText, host.ErrorText);
    }

    [Command] static IEnumerable<Fish> List([Option("--count <n:0..2>")] int count = 2) => All.Take(count);

    [Command] static Task<List<Fish>> Later() => Task.FromResult(All.ToList());

    [Command] static Fish? Show(bool none = false) => none ? null : All[0];

    [Command] static Fish[] Named([Operand] string name) => [All[0] with { Name = name, Tags = null }];

    [Command] static string[] Names() => ["a", "b\tc"];

    [Command] static string Text() => "one\ntwo\u001b";

    [Command] static Animal[] Animals() => [new("newt"), new Frog("toad", true)];

    [Command] static Family Tree() => new("a", new DateTime(2024, 3, 1), [new("b", default, [])]);

    [Command] static Dictionary<string, int>[] Counts() => [new() { ["a"] = 1 }, new() { ["b"] = 2 }];

    [Command] static object Anonymous() => All.Select(fish => new { fish.Name });

    [Command] static int Code() => 7;

    [Command]
    static Fish Missing() =>
        throw new CommandException("no such fish", 4) { Code = "not_found", Hint = "see 'list'" };

    [Command] static Fish Refused() => throw new UsageException("not today");

    [Command]
    static async IAsyncEnumerable<Fish> Stream(
        Command command, string end = "", [EnumeratorCancellation] CancellationToken token = default)
    {
        foreach (var fish in All)
        {
            await Task.Delay(1, token);
            yield return fish;
        }
        if (end == "fail")
            command.Fail("dried up", 5);
        if (end == "throw")
            throw new CommandException("dried up", 5);
    }
}
