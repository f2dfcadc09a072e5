namespace Optline.Generator.Tests;

enum ClpKind { Flag, Truth, Counter, Text, Number, Real, Choice, Texts, Numbers }

/// <summary>An <c>[Option]</c> of CommandLineParser, or a <c>[Value]</c> if it has a position.</summary>
sealed record ClpMember(string Property, ClpKind Kind)
{
    public string? Long { get; init; }

    public char? Letter { get; init; }

    public int? Position { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>C# for its default.</summary>
    public string? Default { get; init; }

    public int? Min { get; init; }

    public int? Max { get; init; }

    public char? Separator { get; init; }

    public string? Group { get; init; }

    public string? SetName { get; init; }

    public bool IsFlag => Kind is ClpKind.Flag or ClpKind.Counter;

    public bool IsSequence => Kind is ClpKind.Texts or ClpKind.Numbers;

    public string Type => Kind switch
    {
        ClpKind.Flag => "bool",
        ClpKind.Truth => "bool?",
        ClpKind.Counter or ClpKind.Number => "int",
        ClpKind.Real => "double?",
        ClpKind.Choice => "Level",
        ClpKind.Texts => "IEnumerable<string>?",
        ClpKind.Numbers => "IEnumerable<int>?",
        _ => "string?",
    };
}

/// <summary>A random class of options, which is a verb if it has a name.</summary>
sealed class ClpVerb
{
    static readonly string[] LongNames =
        ["verbose", "output", "logLevel", "dry-run", "count", "no-cache", "include", "port", "tags", "force", "max"];

    static readonly ClpKind[] Kinds = [.. Enum.GetValues<ClpKind>(), ClpKind.Flag, ClpKind.Flag, ClpKind.Text];

    static readonly char?[] Separators = [null, null, ',', ',', ';'];

    readonly Random random;

    public ClpVerb(Random random, string type, string? name = null)
    {
        (this.random, Type, Name) = (random, type, name);
        Alias = name is not null && OneIn(4) ? name[..2] : null;
        foreach (var longName in LongNames.OrderBy(_ => random.Next()).Take(random.Next(1, 8)).ToList())
            Options.Add(DrawOption(longName));
        DrawGroup();
        DrawSetNames();
        DrawValues();
    }

    public string Type { get; }

    public string? Name { get; }

    public string? Alias { get; }

    public bool IsDefault { get; init; }

    public List<ClpMember> Options { get; } = [];

    /// <summary>In the order of declaration, which need not be that of their positions.</summary>
    public List<ClpMember> Values { get; } = [];

    public List<ClpMember> Members => [.. Options, .. Values.OrderBy(value => value.Position)];

    /// <summary>The options of each <c>SetName</c>.</summary>
    public List<List<ClpMember>> Sets =>
        [.. Options.Where(each => each.SetName is not null).GroupBy(each => each.SetName, (_, set) => set.ToList())];

    bool OneIn(int count) => random.Next(count) == 0;

    ClpMember DrawOption(string longName)
    {
        var kind = random.Pick(Kinds);
        var hasLetter = !OneIn(3) && !Options.Exists(option => option.Letter == longName[0]);
        var option = new ClpMember($"M{Options.Count}", kind)
        {
            Letter = hasLetter ? longName[0] : null,
            Long = hasLetter && OneIn(6) ? null : longName,
            IsRequired = kind > ClpKind.Counter && OneIn(6),
        };
        option = option with { Default = option.IsRequired || !OneIn(3) ? null : DefaultOf(kind) };
        return option.IsSequence ? Limited(option with { Separator = random.Pick(Separators) }) : option;
    }

    ClpMember Limited(ClpMember sequence) => sequence with
    {
        Min = OneIn(4) && sequence.Default is null ? random.Next(1, 3) : null,
        Max = OneIn(4) ? random.Next(2, 5) : null,
    };

    void DrawGroup()
    {
        var count = Options.Count > 1 && OneIn(5) ? random.Next(2, Math.Min(Options.Count, 3) + 1) : 0;
        for (var i = 0; i < count; i++)
            Options[i] = Options[i] with { Group = "input" };
    }

    void DrawSetNames()
    {
        var free = Options.FindAll(option => option.Group is null);
        if (free.Count < 2 || !OneIn(3))
            return;
        foreach (var (option, i) in free.Take(random.Next(2, 6)).Select((option, i) => (option, i)))
            Options[Options.IndexOf(option)] = option with { SetName = $"S{(i < 2 ? i : random.Next(3))}" };
    }

    void DrawValues()
    {
        var (count, required) = (random.Next(4), random.Next(3));
        for (var i = 0; i < count; i++)
        {
            var kind = i == count - 1 && OneIn(2) ? ClpKind.Texts : OneIn(6) ? ClpKind.Number : ClpKind.Text;
            var value = new ClpMember($"A{i}", kind) { Position = i, IsRequired = i < required };
            value = value with { Default = value.IsRequired || !OneIn(5) ? null : DefaultOf(kind) };
            Values.Insert(OneIn(4) ? 0 : i, value.IsSequence ? Limited(value) : value);
        }
    }

    static string? DefaultOf(ClpKind kind) => kind switch
    {
        ClpKind.Truth => "true",
        ClpKind.Text => "\"none\"",
        ClpKind.Number => "8",
        ClpKind.Real => "0.5",
        ClpKind.Choice => "Level.Warning",
        ClpKind.Texts => "new[] { \"x\", \"y\" }",
        _ => null,
    };
}

/// <summary>A random program for CommandLineParser: one class of options or some verbs, and its settings.</summary>
sealed class ClpProgram
{
    static readonly string[] VerbNames = ["build", "serve", "add", "list"];

    public ClpProgram(Random random, string type)
    {
        Type = type;
        bool Toss() => random.Next(2) == 0;
        (AllowsRepeats, EndsAtDashes, IgnoresCaseOfEnums) = (Toss(), Toss(), Toss());
        var names = VerbNames.Take(random.Pick([0, 0, 0, 2, 3, 4])).ToList();
        ClpVerb Verb(string name, int i) => new(random, $"{type}_{i}", name) { IsDefault = i == 0 && Toss() };
        Verbs = names.Count == 0 ? [new ClpVerb(random, type)] : [.. names.Select(Verb)];
    }

    public string Type { get; }

    public List<ClpVerb> Verbs { get; }

    public bool HasVerbs => Verbs[0].Name is not null;

    public bool AllowsRepeats { get; }

    public bool EndsAtDashes { get; }

    public bool IgnoresCaseOfEnums { get; }
}
