namespace Optline.Tests;

/// <summary>Something that does not hold, with the program and the line that show it.</summary>
sealed record MixedFault(string Property, string Detail, Dice Dice, MixedLine Line)
{
    public override string ToString() => $"{Property}: {Detail}\n  {Dice}\n  {Line}";
}

/// <summary>One random program, put to all the properties with a number of lines.</summary>
sealed class MixedTrial(int seed, int richness)
{
    public const int LineCount = 25;
    public const string Unsayable = "4 exception", Missed = "7 missed";

    /// <summary>The settings that only help shows.</summary>
    static readonly string[] Harmless = ["Description", "Deprecated"];

    public List<MixedFault> Faults { get; } = [];

    public int ValidLines { get; private set; }

    public int BreakingChanges { get; private set; }

    /// <summary>The changes under which every line that was tried kept its meaning.</summary>
    public int OtherChanges { get; private set; }

    /// <summary>The reports that only a line made for the purpose has borne out.</summary>
    public int ProvenReports { get; private set; }

    /// <summary>What was reported of those: false alarms, and breaks that no line happened to show.</summary>
    public List<string> UnprovenReports { get; } = [];

    public MixedTrial Run()
    {
        var (dice, random) = (new Dice(seed, richness), new Random(seed));
        var program = new MixedChecks(dice);
        var lines = Enumerable.Range(0, LineCount).Select(_ => new MixedTypist(program.Root, random).Type()).ToList();
        ValidLines =
            lines.Count(line => Record.Exception(() => program.Parse(line)) is null && program.Parse(line).Success);
        Faults.AddRange(lines.SelectMany(line => FaultsOf(program, dice, line)));
        var document = program.Root.Command.Describe("json");
        if (program.Root.Command.BreaksSince(document) is [var first, ..])
            Faults.Add(new("6 own document", first, dice, lines[0]));
        var help = program.Root.Tree.Select(each => each.Command.Help()).Append(document);
        Faults.AddRange(
            help.Where(MixedChecks.HoldsSecret).Select(text => new MixedFault("5 secret", text, dice, lines[0])));
        for (var change = 0; change < 3 && Faults.TrueForAll(fault => fault.Property != "1 throws"); change++)
            TryChange(program, dice, document, lines, random);
        return this;
    }

    /// <summary>Leaves out each feature and each word that the fault does not need.</summary>
    public static MixedFault Shrink(MixedFault fault)
    {
        var simpler = fault.Dice.Thrown.Where(roll => roll.Value.Choice > 0)
            .Select(roll => (Dice: fault.Dice.With(roll.Key, 0), fault.Line))
            .Concat(fault.Line.Words.Select(
                (_, at) => (fault.Dice, fault.Line with { Words = Without(fault.Line.Words, at) })))
            .Concat(fault.Line.Stored.Select(
                (_, at) => (fault.Dice, fault.Line with { Stored = Without(fault.Line.Stored, at) })));
        // A secret's word would still be typed after its parameter had gone.
        var smaller = simpler.ToList().Where(_ => fault.Property != "5 secret")
            .SelectMany(each => FaultsOf(new MixedChecks(each.Dice), each.Dice, each.Item2))
            .FirstOrDefault(other => other.Property == fault.Property);
        return smaller is null ? fault : Shrink(smaller);
    }

    static T[] Without<T>(T[] items, int at) => [.. items[..at], .. items[(at + 1)..]];

    static List<MixedFault> FaultsOf(MixedChecks program, Dice dice, MixedLine line)
    {
        var faults = new List<MixedFault>();
        void Note(string property, string? detail) =>
            faults.AddRange(detail is null ? [] : [new(property, detail, dice, line)]);
        Note("1 throws", Record.Exception(() =>
        {
            var result = program.Parse(line);
            Note("5 secret", program.Leak(result));
            Note("8 completion",
                program.UnknownCandidate(line, line.Words.Sum(word => word.Length) % (line.Words.Length + 1)));
            if (line.Answers is not null && program.Ask(line) is { } answered)
                Note("2 demands", program.Demands(answered));
            if (line.Words.Length % 5 == 4)
                Note("10 rewritten", program.Rewritten(line, dice));
            if (!result.Success)
                return;
            Note("2 demands", program.Demands(result));
            Note("9 by key", program.ByKey(program.Parse(line)));
            Note("3 words", program.DroppedWord(line, result));
            Note(IsListedException(result, line) ? Unsayable : "4 round trip", program.RoundTrip(result));
        })?.ToString());
        return faults;
    }

    /// <summary>
    /// The manual's exception: a value that came from a variable or a file, and that no line can give.
    /// </summary>
    static bool IsListedException(ParseResult result, MixedLine line) =>
        line.Words is ["@more.rsp", ..]
        || result.Occurrences.Concat(result.Operands).Any(given => given.Source.Kind != SourceKind.CommandLine);

    /// <summary>No script counts on a variable or a file that the program does not read.</summary>
    static MixedLine WithoutUnread(MixedLine line, ParseResult result)
    {
        var read = result.Occurrences.Concat(result.Operands).Select(given => given.Source.Name).Append("more.rsp");
        return line with { Stored = [.. line.Stored.Where(each => read.Contains(each.Name, StringComparer.OrdinalIgnoreCase))] };
    }

    void TryChange(MixedChecks program, Dice dice, string document, List<MixedLine> lines, Random random)
    {
        var (name, (choice, count)) = dice.Thrown.ElementAt(random.Next(dice.Thrown.Count));
        var other = dice.With(name, (choice + random.Next(1, count)) % count);
        var changed = new MixedChecks(other);
        string? Difference(MixedLine line) =>
            program.Meaning(program.Parse(line), changed) is not "an error" and var before
            && changed.Meaning(changed.Parse(line), program) is var after && after != before
                ? $"{name} {choice}->{other.Thrown.GetValueOrDefault(name).Choice} turns {before} into {after}"
                : null;
        var reported = changed.Root.Command.BreaksSince(document);
        MixedLine? Broken(IEnumerable<MixedLine> tried) =>
            tried.Select(line => WithoutUnread(line, program.Parse(line)))
                .FirstOrDefault(line => Difference(line) is not null);
        var broken = Broken(lines);
        // A report gets more lines in which to prove itself. Those do not count towards the share of misses.
        var lostHandler = name.EndsWith("/Handle", StringComparison.Ordinal) && choice == 1;
        if (broken is null && reported.Count > 0
            && (lostHandler || Broken(new MixedWitness(program, reported, new Random(seed)).Lines()) is not null))
        {
            ProvenReports++;
            return;
        }
        if (broken is null && reported.Count > 0)
            UnprovenReports.Add(reported[0]);
        _ = broken is null ? OtherChanges++ : BreakingChanges++;
        if (broken is not null && reported.Count == 0)
            Faults.Add(new(Missed, Difference(broken)!, dice, broken));
        if (reported.Count > 0 && Harmless.Contains(name.Split('/')[^1]))
            Faults.Add(new("7 false alarm", $"{name}: {reported[0]}", dice, lines[0]));
    }
}
