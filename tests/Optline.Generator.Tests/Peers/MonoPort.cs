using System.Globalization;
using Mono.Options;

namespace Optline.Generator.Tests;

enum MonoKind { Flag, Counter, Text, Number, Real, Choice, OptionalText, Pair, TwoWords }

/// <summary>An option of Mono.Options, whose names have no dashes.</summary>
sealed record MonoOption(MonoKind Kind, string[] Names)
{
    public bool IsFlag => Kind is MonoKind.Flag or MonoKind.Counter;

    public string? Letter => Array.Find(Names, name => name.Length == 1);

    public string Prototype => string.Join('|', Names) + Kind switch
    {
        MonoKind.OptionalText => ":",
        MonoKind.TwoWords => "={}",
        _ => IsFlag ? "" : "=",
    };
}

/// <summary>Builds a random program with Mono.Options, and with Optline as the migration page says to.</summary>
static class MonoPort
{
    public const string SyntaxCode = "Syntax.Default with { AnyPrefix = true, FlagSigns = true, ColonValues = true, " +
        "KeepUnknown = true, Abbreviations = Abbreviations.None }";

    const int ProgramCount = 200;
    const int LinesEach = 100;

    static readonly Syntax AsBefore = Syntax.Default with
    {
        AnyPrefix = true,
        FlagSigns = true,
        ColonValues = true,
        KeepUnknown = true,
        Abbreviations = Abbreviations.None,
    };

    static readonly string[] LongNames =
    [
        "verbose", "out", "logLevel", "dry-run", "count", "nologo", "Include", "port", "Define", "force", "debug", "nc",
    ];

    static readonly MonoKind[] Kinds = [.. Enum.GetValues<MonoKind>(), MonoKind.Flag, MonoKind.Flag, MonoKind.Text];

    public enum Level { Info, Warning, DryRun }

    public static IEnumerable<PortedLine> ReadRandomLines(Random random) =>
        Enumerable.Range(0, ProgramCount).Select(_ => DrawProgram(random))
            .SelectMany(program => Enumerable.Repeat(program, LinesEach))
            .Select(program => ReadLine(random, program))
            .OfType<PortedLine>();

    static List<MonoOption> DrawProgram(Random random)
    {
        var options = new List<MonoOption>();
        foreach (var name in LongNames.OrderBy(_ => random.Next()).Take(random.Next(1, 9)).ToList())
        {
            var letter = name[..1];
            string[] names = options.Exists(option => option.Letter == letter)
                ? [name]
                : random.Pick<string[]>([[letter, name], [letter, name], [name, letter], [name], [letter]]);
            options.Add(new MonoOption(random.Pick(Kinds), names));
        }
        return options;
    }

    static PortedLine? ReadLine(Random random, List<MonoOption> program)
    {
        var typist = new MonoTypist(random);
        var words = typist.Type(program);
        if (ReadByTheirs(program, words) is not { } expected)
            return null;
        var notes = new Notes();
        var command = new Command("app") { Syntax = AsBefore, Host = new MemoryHost() };
        program.ForEach(option => AddOurs(command, option, value => notes.Add(option, value)));
        var result = command.Parse(words);
        var actual = result.Success ? notes.Show(result.Rest) : null;
        var shown = string.Join(" ", program.Select(option => option.Prototype));
        return new PortedLine(shown, words, typist.HasSlip, expected, actual, result.Warnings.Count > 0);
    }

    static string? ReadByTheirs(List<MonoOption> program, string[] words)
    {
        var (set, notes) = (new Mono.Options.OptionSet(), new Notes());
        program.ForEach(option => AddTheirs(set, option, value => notes.Add(option, value)));
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return notes.Show(set.Parse(words));
        }
        catch (OptionException)
        {
            return null;
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    static void AddTheirs(Mono.Options.OptionSet set, MonoOption option, Action<object?> note) => _ = option.Kind switch
    {
        MonoKind.Flag => set.Add(option.Prototype, value => note(value is not null)),
        MonoKind.Counter => set.Add(option.Prototype, value => Count(value is not null, note)),
        MonoKind.Number => set.Add(option.Prototype, (int value) => note(value)),
        MonoKind.Real => set.Add(option.Prototype, (double value) => note(value)),
        MonoKind.Choice => set.Add(option.Prototype, (Level value) => note(value)),
        MonoKind.Pair or MonoKind.TwoWords => set.Add(option.Prototype, (key, value) => note((key, value))),
        _ => set.Add(option.Prototype, value => note(value)),
    };

    static void Count(bool isOn, Action<object?> note)
    {
        if (isOn)
            note(1);
    }

    static void AddOurs(Command command, MonoOption option, Action<object?> note)
    {
        var names = string.Join(", ", option.Names.Select(name => (name.Length == 1 ? "-" : "--") + name));
        _ = option.Kind switch
        {
            MonoKind.Flag => command.On(names, (bool on) => note(on)),
            MonoKind.Counter => command.On(names, () => note(1)),
            MonoKind.Number => command.On(names + " <value>", (int value) => note(value)),
            MonoKind.Real => command.On(names + " <value>", (double value) => note(value)),
            MonoKind.Choice => command.On(names + " <value>", (Level value) => note(value)),
            MonoKind.OptionalText => command.On(names + "[=<value>]", (string? value) => note(value)),
            MonoKind.Pair => command.On(names + " <key=value>", (string pair) => note(Split(pair))),
            MonoKind.TwoWords => command.On(names + " <key> <value>", (string[] words) => NotePairs(words, note)),
            _ => command.On(names + " <value>", (string value) => note(value)),
        };
    }

    static (string, string) Split(string pair) =>
        pair.Split(['=', ':'], 2) is [var key, var value] ? (key, value) : throw new UsageException("no key=value");

    static void NotePairs(string[] words, Action<object?> note)
    {
        foreach (var pair in words.Chunk(2))
            note((pair[0], pair[1]));
    }

    /// <summary>The values that each option's handler got, in their order.</summary>
    sealed class Notes
    {
        readonly List<(string Option, string Value)> calls = [];

        public void Add(MonoOption option, object? value) =>
            calls.Add((option.Names[0], value is null ? "null" : FormattableString.Invariant($"'{value}'")));

        public string Show(IEnumerable<string> rest)
        {
            var byOption = calls.OrderBy(call => call.Option, StringComparer.Ordinal);
            return $"{string.Join(" ", byOption)} [{string.Join("|", rest)}]";
        }
    }
}
