namespace Optline.Tests;

/// <summary>What must hold for every line of every program. Each check returns what is wrong, or null.</summary>
sealed class MixedChecks
{
    readonly MixedWorld world = new();

    public MixedChecks(Dice dice) => Root = new MixedCommand(dice, world);

    public MixedCommand Root { get; }

    public static bool HoldsSecret(string text) =>
        text.Contains(MixedParameter.SecretText) || text.Contains(MixedParameter.SecretNumber);

    public ParseResult Parse(MixedLine line)
    {
        world.Become(line);
        return Root.Command.Parse(line.Words);
    }

    /// <summary>The result that the program would go on with, after any questions.</summary>
    public ParseResult? Ask(MixedLine line)
    {
        world.Become(line);
        ParseResult? result = null;
        var stop = Record.Exception(() => result = Root.Command.ParseOrExit(line.Words));
        return stop is null or ExitException ? result : throw stop;
    }

    /// <summary>
    /// All that a program can learn from a line, by the parameters that <paramref name="known"/> has too.
    /// </summary>
    public string Meaning(ParseResult result, MixedChecks known)
    {
        if (!result.Success)
            return result.ExitCode != 0 ? "an error" : KindOfAnswer(result.Output);
        var paths = known.Root.Tree.SelectMany(command => command.Parameters).Select(each => each.Path).ToHashSet();
        var values = ParametersOf(result).Where(each => paths.Contains(each.Path))
            .Select(each => $"{each.Path}={Show(each.ValueIn(result))}");
        return $"{result.Command} {string.Join(" ", values)} rest={Show(result.Rest.ToArray())}";
    }

    public string? Demands(ParseResult result)
    {
        if (Chosen(result) is not { } chosen || ParametersOf(result).Any(each => each.IsRequest && IsOn(result, each)))
            return null;
        bool IsWaived(MixedCommand owner, MixedParameter parameter) =>
            owner.OptionalSet.Contains(parameter)
                ? !owner.OptionalSet.Exists(each => Counts(result, each))
                : owner != chosen && !parameter.IsGlobal && WaivesForSubcommands(owner);
        var owners = chosen.Line.Skip(Math.Max(chosen.Line.ToList().FindLastIndex(each => each.Command.Standalone), 0));
        var missing = owners.SelectMany(owner => Applying(owner, chosen).Where(each => !IsWaived(owner, each)))
            .FirstOrDefault(each => each.Definition.Required && !result.Has(each.Definition));
        var applying = ParametersOf(result).ToHashSet();
        var broken = owners.SelectMany(command => command.Rules)
            .Where(rule => rule.Members.All(applying.Contains) && !Holds(rule.Kind, rule.Members, result));
        return missing is not null
            ? $"{missing.Path} is missing"
            : broken.Select(rule => $"rule {rule.Kind} is broken").FirstOrDefault();
    }

    public string? DroppedWord(MixedLine line, ParseResult result)
    {
        var path = Chosen(result)?.Line.Select(each => each.Command) ?? [result.Command];
        var names = path.SelectMany(command => command.Aliases.Concat(command.HiddenAliases).Append(command.Name))
            .ToList();
        List<string> unplaced = [.. result.Rest];
        var taken = result.Occurrences.Concat(result.Operands)
            .Where(each => each.Source is { Kind: SourceKind.CommandLine, Name: null }).ToList();
        if (Chosen(result) is null && taken.Count > 0 && result.Warnings.Count == 0)
            return "an option does not reach the external command";
        for (var at = 0; at < line.Words.Length && line.Words[0] != "@more.rsp"; at++)
        {
            var word = line.Words[at];
            var isTaken = taken.Exists(each => each.Source.Word == at) || IsValueOfOption(line, at, result);
            var asksExternalForHelp = word == "help" && Chosen(result) is null && unplaced.Remove("--help");
            var isSyntax = word == "--"
                || asksExternalForHelp
                || names.Contains(word, StringComparer.OrdinalIgnoreCase);
            if (!isTaken && !unplaced.Remove(word) && !isSyntax)
                return $"word {at} is dropped";
        }
        return null;
    }

    public string? Leak(ParseResult result)
    {
        // A valid line may give the word to a parameter that is no secret.
        var isOpen = ParametersOf(result).Any(each => !each.IsSecret && each.WasGivenSecret(result));
        var report = result.Success && !isOpen ? Report(result) : "";
        string[] texts = [result.Output, report, .. result.Warnings, .. result.Errors.Select(error => error.Message)];
        return Array.Find(texts, HoldsSecret);
    }

    /// <summary>The words are parsed with no variables or files behind them.</summary>
    public string? RoundTrip(ParseResult result)
    {
        var meaning = Meaning(result, this);
        string[] words = [];
        if (Record.Exception(() => words = result.ToArgs()) is { } refusal)
            return refusal is DefinitionException ? "ToArgs refuses" : throw refusal;
        world.Become(null);
        var again = Meaning(Root.Command.Parse(words), this);
        return again == meaning ? null : $"'{string.Join("' '", words)}' gives {again} for {meaning}";
    }

    /// <summary>The values that a line gave, handed over by key, mean the same.</summary>
    public string? ByKey(ParseResult result)
    {
        var parameters = ParametersOf(result).ToList();
        var isAmbiguous = parameters.DistinctBy(each => each.Definition.Key).Count() < parameters.Count;
        var hasOnlyValues = result.Rest.Count == 0 && result.Occurrences.All(each => each.Value is not null);
        // From a variable or a file, an option with an answer only has a value. By key it answers, as on a line.
        var wouldAnswer = parameters.Any(each => each.IsRequest && result.Has(each.Definition));
        var wouldJoinAgain = result.Occurrences.Any(each => each.Source.Kind != SourceKind.CommandLine)
            && Root.Tree.SelectMany(command => command.Command.Parameters).Any(each => each.JoinsSources);
        if (Chosen(result) is null || isAmbiguous || !hasOnlyValues || wouldAnswer || wouldJoinAgain)
            return null;
        var again = result.Command.ParseValues(result.ToDictionary());
        return Meaning(again, this) == Meaning(result, this) ? null : $"{again.Output}{Meaning(again, this)}";
    }

    /// <summary>Words that a rewriter puts in place of one mean what they do when they are typed.</summary>
    public string? Rewritten(MixedLine line, Dice dice)
    {
        var other = new MixedChecks(dice);
        other.Root.Command.UseRewriter(words => words.SelectMany(word => word == "alias" ? line.Words : [word]));
        var (typed, rewritten) = (Parse(line), other.Parse(line with { Words = ["alias"] }));
        return other.Leak(rewritten)
            ?? (other.Meaning(rewritten, other) == Meaning(typed, this) ? null : rewritten.Output);
    }

    public string? UnknownCandidate(MixedLine line, int cursor)
    {
        var before = line.Words[..cursor];
        ParseResult Try(params string[] words) => Parse(line with { Words = words });
        foreach (var start in new[] { "", "-" })
        {
            var answer = Try(["--optline-complete", "1", .. before.Select(word => "before=" + word), "word=" + start]);
            var offered = answer.Output.Split('\n').Select(record => record.Split('\t'))
                .Where(record => record[0] == "word");
            var kept = Try(before).Rest.Count;
            foreach (var name in offered.Select(record => record[1]))
            {
                var tried = Try([.. before, name]);
                // After an unknown option, the parser can only guess which words were its values.
                if (tried.Errors.Any(error => error.Kind == ErrorKind.UnknownOption && error.Source?.Word < cursor))
                    continue;
                var isUnknown =
                    tried.Errors.Any(error => error.Source is { Name: null, Word: var word } && word == cursor
                    && error.Kind is ErrorKind.UnknownOption or ErrorKind.AmbiguousOption or ErrorKind.UnknownCommand);
                if (isUnknown || (name[0] == '-' && tried.Rest.Count > kept && tried.Rest[^1] == name))
                    return $"'{name}' is offered after {cursor} words";
            }
        }
        return null;
    }

    static string KindOfAnswer(string output) =>
        output.Contains("Usage:")
            ? "help"
            : output.StartsWith("answer", StringComparison.Ordinal) ? "an answer" : "a document";

    static string Report(ParseResult result)
    {
        var report = "";
        return Record.Exception(() => report = result.Report()) is null or UsageException
            ? report
            : throw new InvalidOperationException();
    }

    static bool WaivesForSubcommands(MixedCommand owner) => owner.Command.Syntax == Syntax.DotNet with
    {
        Abbreviations = owner.Command.Syntax.Abbreviations,
        StopAtOperand = owner.Command.Syntax.StopAtOperand,
        KeepUnknown = owner.Command.Syntax.KeepUnknown,
        KeepUnknownValues = owner.Command.Syntax.KeepUnknownValues,
        KeepDashes = owner.Command.Syntax.KeepDashes,
        ResponseFiles = owner.Command.Syntax.ResponseFiles,
        ColonValues = owner.Command.Syntax.ColonValues,
        FlagValues = owner.Command.Syntax.FlagValues,
        OperandsBeforeSubcommand = owner.Command.Syntax.OperandsBeforeSubcommand,
        Clusters = owner.Command.Syntax.Clusters,
        IgnoreCase = owner.Command.Syntax.IgnoreCase,
        AnyPrefix = owner.Command.Syntax.AnyPrefix,
        FlagSigns = owner.Command.Syntax.FlagSigns,
        SeparatorEndsList = owner.Command.Syntax.SeparatorEndsList,
    };

    static bool IsValueOfOption(MixedLine line, int at, ParseResult result) =>
        result.Occurrences.LastOrDefault(
            each => each.Source is { Name: null, Word: var word } && word < at) is { } option
        && at - option.Source.Word <= option.Value switch
        {
            bool => line.Words[at] is "true" or "false" ? 1 : 0,
            Array items => Math.Max(items.Length, 1),
            _ => option.Value is null ? 0 : 1,
        };

    bool Holds(int kind, MixedParameter[] members, ParseResult result)
    {
        var count = members.Count(member => IsOn(result, member));
        return kind switch
        {
            1 or 6 => members.Count(member => Counts(result, member)) <= 1,
            2 => members.Count(member => Counts(result, member)) == 1,
            8 => IsOn(result, members[0]) || !members[1].TestedValue!.Equals(members[1].ValueIn(result))
                || (members[1].Definition.Required && !result.Has(members[1].Definition)),
            9 => Counts(result, members[0]) != members[1..].Any(member => Counts(result, member)),
            10 => !Counts(result, members[0]) || !members[1..].Any(member => Counts(result, member)),
            3 => count >= 1,
            4 => count == 0 || count == members.Length,
            5 => !IsOn(result, members[0]) || count == members.Length,
            _ => !members.All(member => result.Has(member.Definition)),
        };
    }

    bool Counts(ParseResult result, MixedParameter parameter) => IsOn(result, parameter)
        || (result.Has(parameter.Definition) && parameter.IsOnByDefault
            && Root.Tree.Any(command => command.OptionalSet.Contains(parameter)));

    static bool IsOn(ParseResult result, MixedParameter parameter) =>
        result.Has(parameter.Definition) && (parameter.IsFlag
            ? parameter.ValueIn(result) is not (false or 0)
            : parameter.Negation is null || parameter.ValueIn(result) is not (null or Array { Length: 0 }));

    static IEnumerable<MixedParameter> Applying(MixedCommand owner, MixedCommand? chosen) =>
        owner.Parameters.Where(each =>
        owner == chosen || !each.IsOperand
        || (owner.Command.Syntax.OperandsBeforeSubcommand
            && owner.Parameters.Exists(other => other is { IsOperand: true, IsTrailing: false })));

    /// <summary>Null for an external command.</summary>
    MixedCommand? Chosen(ParseResult result) => Root.Tree.FirstOrDefault(each => each.Command == result.Command);

    IEnumerable<MixedParameter> ParametersOf(ParseResult result) =>
        (Chosen(result) ?? Root).Line.SelectMany(owner => Applying(owner, Chosen(result)));
}
