namespace Optline.Generator.Tests;

/// <summary>Makes a line for a random command: an ordinary one, or one with odd words and slips.</summary>
sealed class RandomTypist(Random random, bool isOrdinary)
{
    static readonly string[] Junk =
    [
        "--", "-", "", "--help", "-h", "--version", "-?", "/?", "--verb", "--VERBOSE", "-vn", "-vv", "-nv", "-vvv",
        "-vx", "-n5", "-n=5",
        "--vn", "--count=", "--verbose=true", "--no-verbose", "--user-ids", "--no-user-ids", "--logo", "--no-no-logo",
        "--to-count",
        "true", "FALSE", "help", "add", "ls2", "-5", "—verbose", "--optline-complete", "stray", "@args", "ADD", "-V", "-N", "--describe",
    ];

    public List<string> Words { get; } = [];

    public Dictionary<string, string> Variables { get; } = [];

    public Dictionary<string, string> Files { get; } = [];

    /// <summary>False if the command has no ordinary line of the kind that was drawn.</summary>
    public bool Type(RandomCommand root)
    {
        var chosen = Any([.. root.Tree]);
        var start = 0;
        foreach (var command in chosen.Path)
        {
            if (command.Parent is not null)
                Words.Add(Chance(80) ? command.Name : command.Name + "2");
            start = Words.Count;
            TypeFor(command, chosen);
            SetPrefixedVariables(command);
            foreach (var (path, section) in command.JsonFiles.Where(_ => Chance(80)))
                Files[path] = new RandomSettings(random, isOrdinary || Chance(30)).TextFor(command, section);
        }
        for (var slips = isOrdinary ? 0 : random.Next(3); slips > 0; slips--)
            Slip();
        var needsOperands = chosen.Children.Count > 0
            && chosen.Own.Exists(
                member => member is { IsOperand: true } and ({ IsRequired: true } or { Variable: not null }));
        var mayLeadWithOperands = chosen.Path.Exists(command => command.Preset is not null)
            && chosen.Path.SkipLast(1).Any(parent => parent.Own.Exists(member => member.IsOperand));
        return chosen.HasHandler
            && !chosen.HasDefaultCommand
            && chosen.Path.TrueForAll(command => command.Ruled.Count == 0)
            && !mayLeadWithOperands
            && !needsOperands
            && !(chosen.HelpsWhenEmpty && Words.Count == start);
    }

    static IEnumerable<string> NamesIn(RandomCommand command) => command.Own.Concat(command.InSet)
        .SelectMany(member => member.Names).SelectMany(name => new[] { name, "--to-" + name.TrimStart('-') });

    bool Chance(int percent) => random.Next(100) < percent;

    T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    string ValueOf(RandomMember member) => Any(isOrdinary || Chance(75) ? member.Ordinary : member.Odd);

    void SetPrefixedVariables(RandomCommand owner)
    {
        foreach (var option in Offered(owner).Where(member => !member.IsOperand && Chance(15)))
        {
            if ((option.IsOrdinaryInVariable || !isOrdinary)
                && owner.VariableOf(option, !isOrdinary && Chance(40)) is { } name)
            {
                Variables[name] = ValueOf(option);
            }
        }
    }

    void TypeFor(RandomCommand command, RandomCommand chosen)
    {
        List<string[]> groups =
            [.. Options(command), .. command.Path.SkipLast(1).SelectMany(above => Globals(above, command))];
        var takesOperands = command == chosen && (command.Children.Count == 0 || !isOrdinary);
        string[] operands = takesOperands
            ? [.. command.Own.Where(member => member.IsOperand).SelectMany(Operands)]
            : [];
        var isAfterDashes = operands.Length > 0 && Chance(20);
        groups.Insert(isAfterDashes ? groups.Count : random.Next(groups.Count + 1),
            isAfterDashes ? ["--", .. operands] : operands);
        Words.AddRange(groups.SelectMany(group => group));
    }

    // Where an optional operand is left out, a later one's word would go to it.
    IEnumerable<string> Operands(RandomMember operand)
    {
        if (!isOrdinary && operand.Variable is { } variable && Chance(40))
            Variables[variable] = ValueOf(operand);
        var count = !isOrdinary && Chance(30) ? 0 : operand.IsMany ? random.Next(1, 4) : 1;
        return [.. Enumerable.Range(0, count).Select(_ => ValueOf(operand))];
    }

    // An ordinary line leaves an optional set out.
    IEnumerable<RandomMember> Offered(RandomCommand owner) =>
        owner.IsSetOptional && (isOrdinary || Chance(50)) ? owner.Own : owner.Own.Concat(owner.InSet);

    IEnumerable<string[]> Options(RandomCommand owner) =>
        Offered(owner).Where(member => !member.IsOperand && (member.IsOrdinary || !isOrdinary))
            .Where(member => member.IsRequired ? isOrdinary || Chance(90) : Chance(45))
            .SelectMany(member => Occurrences(owner, member));

    // A value that is given twice is not ordinary, so only what adds up is given again below.
    IEnumerable<string[]> Globals(RandomCommand owner, RandomCommand at)
    {
        var hidden = at.Path.Skip(owner.Path.Count).SelectMany(NamesIn).ToHashSet();
        bool IsGlobal(RandomMember member) => member.IsGlobal || (owner.IsSetGlobal && owner.InSet.Contains(member));
        bool IsSure(RandomMember member) =>
            IsGlobal(member)
                && member.IsOrdinary
                && (member.IsFlag || member.IsMany)
                && !member.Names.Exists(hidden.Contains);
        return Offered(owner)
            .Where(member => !member.IsOperand && (!isOrdinary || IsSure(member)) && Chance(25))
            .SelectMany(member => Occurrences(owner, member));
    }

    IEnumerable<string[]> Occurrences(RandomCommand owner, RandomMember option)
    {
        var isPrefixed = owner.SetPrefix is not null && owner.InSet.Contains(option);
        if (option.Variable is { } variable && (!isOrdinary || !(option.IsMany || option.IsCounter)) && Chance(40))
        {
            Variables[(isPrefixed ? "TO_" : "") + variable] = ValueOf(option);
            if (Chance(70))
                yield break;
        }
        for (var times = (option.IsMany || option.IsFlag || !isOrdinary) && Chance(30) ? 2 : 1; times > 0; times--)
        {
            var name = Any([.. option.Names.Where(each => !isPrefixed || each.Length > 2)]);
            var negates = option.Negation is not null && !(isOrdinary && option.IsCounter) && Chance(30);
            name = isPrefixed ? "--to-" + name[2..] : name;
            yield return negates ? [option.Negation!.Insert("--no-".Length, isPrefixed ? "to-" : "")]
                : option.IsFlag ? [name]
                : name.Length > 2 && Chance(40) ? [$"{name}={ValueOf(option)}"]
                : [name, ValueOf(option)];
        }
    }

    void Slip()
    {
        var at = random.Next(Words.Count + 1);
        if (at == Words.Count || Chance(50))
            Words.Insert(at, Any(Junk));
        else if (Chance(30) && at > 0 && Words[at - 1] is ['-', not '-'] && Words[at] is ['-', not '-'])
            (Words[at - 1], Words[at]) = (Words[at - 1] + Words[at][1], Words[at]);
        else if (Chance(50))
            Words.RemoveAt(at);
        else
            Words.Insert(random.Next(Words.Count), Words[at]);
    }
}
