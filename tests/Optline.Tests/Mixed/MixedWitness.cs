using System.Text.RegularExpressions;

namespace Optline.Tests;

/// <summary>
/// Makes the lines that are most likely to show a reported break, which a random typist seldom hits on.
/// </summary>
sealed class MixedWitness(MixedChecks program, IEnumerable<string> reports, Random random)
{
    static readonly string[][] Odd =
    [
        ["--"], ["--", "x"], ["--", "--", "x"], ["--", "-z"], ["@at"], ["@more.rsp"], ["--unk"], ["--unk", "x"], ["x"],
        ["x", "y"], ["true"], ["false"], ["1"], ["1", "7", "10"], ["lint"], ["help"], ["-"], ["10"], ["99999999999"],
        ["x", "--help"], ["x", "--", "y"], ["--he"],
    ];

    static readonly string[][] Values =
    [
        [], ["1"], ["x"], ["1", "7"], ["fast"], ["read"], ["false"], ["12"], [""], ["10"], ["@at"],
        ["json"], ["bash"], ["app.options"], ["99999999999"],
    ];

    public IEnumerable<MixedLine> Lines()
    {
        var typed = Enumerable.Range(0, 150).Select(_ => new MixedTypist(program.Root, random).Type()).ToList();
        var bare = program.Root.Tree.Select(
            each => new MixedLine([.. each.Line.Skip(1).Select(c => c.Name)], [], null));
        var valid = typed.Where(line => program.Parse(line).Success).OrderBy(line => line.Words.Length)
            .GroupBy(line => program.Parse(line).Command).SelectMany(lines => lines.Take(3));
        List<MixedLine> starts = [.. bare, .. valid];
        var longer = Insertions().SelectMany(words => starts.SelectMany(line => With(line, words)));
        var stored = Stored()
            .SelectMany(value => starts.Select(line => line with { Stored = [.. line.Stored, value] }));
        return typed.Concat(starts).Concat(stored).Concat(longer);
    }

    IEnumerable<(string, string, string)> Stored() =>
        from report in reports
        let found = Regex.Match(report, "the (variable|configuration) (?:key )?'?([^' ]+)")
        where found.Success
        from text in new[] { "1", "x", "1 7", "fast", "read", "1;7", "x;y" }
        select (found.Groups[1].Value, found.Groups[2].Value, text);

    static IEnumerable<MixedLine> With(MixedLine line, string[] words) => Enumerable.Range(0, line.Words.Length + 1)
        .Select(at => line with { Words = [.. line.Words[..at], .. words, .. line.Words[at..]] });

    IEnumerable<string[]> Insertions()
    {
        var named = reports.Take(2).SelectMany(report => Regex.Matches(report, "(?<!^In )'([^' ]+)'|(?<= )(--[a-z-]+)"))
            .Select(match => match.Value.Trim('\'')).Distinct().Take(4).ToList();
        var options = program.Root.Tree.SelectMany(command => command.Parameters)
            .SelectMany(each => each.Names)
            .ToList();
        var uses = (named.Count > 0 ? named : [.. options.Distinct()]).SelectMany(Uses).ToList();
        var letters = options.Where(name => name.Length == 2).Append("-h").Distinct().ToList();
        var clusters = letters.SelectMany(first => letters.Select(second => new[] { first + second[1] }));
        return
        [
            .. uses, .. Odd, .. uses.Where(_ => named.Count > 0).Select(use => (string[])[.. use, .. use]), .. clusters,
        ];
    }

    static IEnumerable<string[]> Uses(string name) =>
    [
        .. Values.Select(values => (string[])[name, .. values]),
        [name + "=1"], [name + "=x"], [name + ":1"], [name + ":x"], [name + "="],
        [name[..^1]], [name[..^1], "1"], [name.ToUpperInvariant()],
    ];
}
