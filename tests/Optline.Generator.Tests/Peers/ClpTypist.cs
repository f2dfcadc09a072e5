namespace Optline.Generator.Tests;

/// <summary>Types a line for CommandLineParser, with no care for which words a sequence will swallow.</summary>
sealed class ClpTypist(Random random, ClpProgram program) : PortTypist(random)
{
    public string[] Type(ClpVerb verb)
    {
        var given = Given(verb);
        List<string[]> options = [.. given.SelectMany(Occurrences), .. Cluster(verb.Options.Except(given)), .. Slips()];
        var operands = Operands(verb);
        var usesDashes = program.EndsAtDashes && OneIn(5);
        var words = usesDashes ? [.. Mix(options, []), "--", .. operands] : Mix(options, operands);
        var isNamed = verb.Name is not null && !(verb.IsDefault && OneIn(2));
        return isNamed ? [Dice.Pick([verb.Name!, verb.Alias ?? verb.Name!]), .. words] : [.. words];
    }

    // A user keeps to one SetName, and gives some option of a Group.
    List<ClpMember> Given(ClpVerb verb)
    {
        var set = verb.Sets.Count == 0 ? null : Dice.Pick(verb.Sets)[0].SetName;
        var allowed = verb.Options.Where(option => option.SetName is null || option.SetName == set);
        bool IsGiven(ClpMember option) => option.IsRequired || OneIn((option.Group ?? option.SetName) is null ? 3 : 2);
        return [.. allowed.Where(IsGiven)];
    }

    List<string> Operands(ClpVerb verb)
    {
        var values = verb.Members.FindAll(member => member.Position is not null);
        var count = Dice.Next(values.Count(value => value.IsRequired), values.Count + 1);
        var words = values.Take(count).SelectMany(Items).ToList();
        return Rarely() ? Slip<List<string>>([.. words, "spare"]) : words;
    }

    IEnumerable<string[]> Slips()
    {
        if (Rarely())
            yield return Slip(Dice.Pick<string[]>([["--verbsoe"], ["-z"], ["--out", "x"], ["--"]]));
    }

    IEnumerable<string[]> Cluster(IEnumerable<ClpMember> unused)
    {
        var lettered = unused.Where(option => option is { Letter: not null, SetName: null }).ToList();
        if (!OneIn(3) || lettered.Find(option => option.IsFlag) is not { } flag)
            yield break;
        var last = Dice.Pick(lettered);
        var name = $"-{flag.Letter}{last.Letter}";
        yield return last.IsFlag ? [name] : Joined(name, Dice.Pick([" ", " ", ""]), Words(last));
    }

    IEnumerable<string[]> Occurrences(ClpMember option)
    {
        var mayRepeat = program.AllowsRepeats && (option.IsSequence || option.Kind == ClpKind.Counter);
        return Times(OneIn(mayRepeat ? 3 : 30) ? 2 : 1, () => Occurrence(option));
    }

    string[] Occurrence(ClpMember option)
    {
        var isShort = option.Long is null || (option.Letter is not null && OneIn(2));
        var name = isShort ? $"-{option.Letter}" : $"--{option.Long}";
        if (option.IsFlag)
            return Flag(option, name, isShort);
        if (Rarely())
            return Slip(isShort && OneIn(2) ? Joined(name, "=", Words(option)) : [name]);
        return Joined(name, OneIn(3) ? isShort ? "" : "=" : " ", Words(option));
    }

    string[] Flag(ClpMember option, string name, bool isShort)
    {
        if (Rarely())
            return Slip<string[]>(OneIn(2) ? [name, "false"] : [name + "=false"]);
        var isStacked = option.Kind == ClpKind.Counter && isShort;
        return [isStacked ? name + new string(name[1], Dice.Next(3)) : name];
    }

    static string[] Joined(string name, string joint, List<string> words) =>
        joint == " " || words[0].Length == 0 ? [name, .. words] : [name + joint + words[0], .. words.Skip(1)];

    List<string> Words(ClpMember option)
    {
        var items = Items(option);
        if (option.Separator is not { } separator || OneIn(3))
            return items;
        var list = string.Join(separator, items);
        return Rarely() ? Slip<List<string>>([Item(option), list]) : [list];
    }

    List<string> Items(ClpMember member)
    {
        var count = member.IsSequence ? Dice.Next(member.Min ?? 1, (member.Max ?? 3) + 1) : 1;
        return [.. Times(count, () => Item(member))];
    }

    string Item(ClpMember member) => member.Kind switch
    {
        ClpKind.Truth => Dice.Pick(["true", "false", "False"]),
        ClpKind.Number or ClpKind.Numbers => Integer(),
        ClpKind.Real => Real(),
        ClpKind.Choice => Choice(),
        _ => Text(),
    };
}
