namespace Optline.Generator.Tests;

/// <summary>Types a line in any of the styles that Mono.Options reads.</summary>
sealed class MonoTypist(Random random) : PortTypist(random)
{
    public string[] Type(List<MonoOption> program)
    {
        var given = program.Where(_ => OneIn(3)).ToList();
        List<string[]> options = [.. given.SelectMany(Occurrences), .. Bundle(program), .. Unknown()];
        List<string> extras = [.. Times(Dice.Next(4), Text)];
        return OneIn(10) ? [.. Mix(options, []), "--", "-v", .. extras] : [.. Mix(options, extras)];
    }

    // A program may pass unknown options on, so they are no slips.
    IEnumerable<string[]> Unknown()
    {
        if (OneIn(10))
            yield return Dice.Pick<string[]>([["--verb"], ["-z"], ["--other", "x"], ["/target:exe"], ["-x=1"]]);
    }

    IEnumerable<string[]> Bundle(List<MonoOption> program)
    {
        var lettered = program.FindAll(option => option.Letter is not null);
        if (!OneIn(3) || lettered.FindAll(option => option.IsFlag) is not [_, ..] flags)
            yield break;
        var last = Dice.Pick(lettered);
        var name = $"-{string.Concat(Times(Dice.Next(1, 3), () => Dice.Pick(flags).Letter))}{last.Letter}";
        yield return last.IsFlag ? [name] : WithValue(last, name, Rarely() ? Slip("=") : Dice.Pick([" ", ""]));
    }

    IEnumerable<string[]> Occurrences(MonoOption option)
    {
        var isRepeatable = option.Kind is MonoKind.Counter or MonoKind.Text or MonoKind.Pair or MonoKind.TwoWords;
        return Times(OneIn(isRepeatable ? 3 : 30) ? 2 : 1, () => Occurrence(option));
    }

    string[] Occurrence(MonoOption option)
    {
        var bare = Dice.Pick(option.Names);
        var usual = bare.Length == 1 ? "-" : "--";
        var name = Dice.Pick([usual, usual, "-", "--", "/"]) + bare;
        if (option.IsFlag)
            return [name + (Rarely() ? Slip("=false") : Dice.Pick(["", "", "", "-", "+"]))];
        if (Rarely())
            return Slip<string[]>([name + Dice.Pick(["", "", "-"])]);
        return WithValue(option, name, Dice.Pick([" ", "=", ":", name is ['-', _] ? "" : " "]));
    }

    string[] WithValue(MonoOption option, string name, string joint)
    {
        if (option.Kind == MonoKind.OptionalText && joint == " ")
            return [name];
        var words = Words(option);
        var isApart = joint == " " || (joint + words[0]).Length == 0;
        return isApart ? [name, .. words] : [name + joint + words[0], .. words[1..]];
    }

    string[] Words(MonoOption option) => option.Kind switch
    {
        MonoKind.Number => [Integer()],
        MonoKind.Real => [Real()],
        MonoKind.Choice => [Choice()],
        MonoKind.Pair when !Rarely() => [Key() + Dice.Pick(["=", "=", ":"]) + Text()],
        MonoKind.Pair or MonoKind.TwoWords => [Key(), Text()],
        _ => [Text()],
    };

    string Key() => Dice.Pick(["DEBUG", "name", "a.b"]);
}
