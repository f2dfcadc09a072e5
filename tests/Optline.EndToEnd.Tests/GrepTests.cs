namespace Optline.EndToEnd.Tests;

/// <summary>
/// Holds the grep sample against GNU grep. The lines keep to what versions 3.8 to 3.12 agree on, and leave out a lone -P, which not every build has.
/// They also leave out where the two are known to differ: an error beside --help or --version, an unknown word for --color, and capitals for -d.
/// </summary>
public class GrepTests(GrepTests.Compiled compiled) : IClassFixture<GrepTests.Compiled>
{
    // Every word that grep could open is "a" or "b", which exist, so its exit code 2 always means a wrong line.
    static readonly string[] Right =
    [
        "x", "x a b", "x -", "'' a", "x a -n", "-- -v a", "-e -v a", "-e -- a", "-ex -e y", "--regexp= a", "-f a", "-fa -e x b", "-ie x a",
        "-EE x a", "-F --fixed-strings x a", "-Gwxv x a", "-hHbnoTZ x a", "-aIUzsq x a", "-rRlLc x", "-i --no-ignore-case x a", "--silent --quiet x a",
        "-5 x a", "-12n3 x a", "-A1 -B 2 -C+3 x a", "-m -1 x a", "-m 99999999999999999999 x a", "-A ' 1' x a", "--context 010 x a",
        "--color x a", "--colour=NEVER x a", "--colo=tty x a", "--color a b", "--binary-files without-match x a", "--binary x a", "--null x a",
        "-d rec x a", "-Dskip x a", "--label -n x a", "--group-separator= x a", "--include=*.c --exclude b --exclude-dir=. x a", "--help", "-V",
    ];

    static readonly string[] Wrong =
    [
        "", "-n", "-h", "--", "-5", "--label x", "-e", "x a -f", "x a --max-count", "x a -nA", "-k x a", "-nk x a", "-n=1 x a", "-n- x a", "---count x a",
        "--ignorecase x a", "--COUNT x a", "--count=1 x a", "--count= x a", "--no-count x a", "--co x a", "--no x a", "--exclude- a x a", "--files-with x a",
        "-EF x a", "-G x a -P", "-m x a", "-m= x a", "-m=1 x a", "-m 0x10 x a", "-m 1_000 x a", "-A -1 x a", "-B 1.5 x a", "-C '' x a", "-C '1 ' x a",
        "-d re x a", "-d '' x a", "-D r x a", "-D recurse x a", "--binary-files=t x a", "--binary-files=TEXT x a", "-A x -A 1 x a",
    ];

    static readonly string[] LongOptions =
    [
        "--extended-regexp", "--fixed-strings", "--basic-regexp", "--regexp=x", "--file=a", "--ignore-case", "--no-ignore-case", "--word-regexp",
        "--line-regexp", "--null-data", "--no-messages", "--invert-match", "--max-count=2", "--byte-offset", "--line-number", "--line-buffered",
        "--with-filename", "--no-filename", "--label=x", "--only-matching", "--quiet", "--silent", "--binary-files=text", "--text", "--directories=skip",
        "--devices=read", "--recursive", "--dereference-recursive", "--include=a", "--exclude=a", "--exclude-from=a", "--exclude-dir=a",
        "--files-without-match", "--files-with-matches", "--count", "--initial-tab", "--null", "--before-context=1", "--after-context=1", "--context=1",
        "--group-separator=x", "--no-group-separator", "--color=never", "--colour", "--binary",
    ];

    QuickProgram Sample => compiled.Program;

    [FactNeeding("grep")]
    public void Both_accept_the_right_lines() => Assert.All(Compare(Right), line => Assert.Equal((line.Text, true, true), line));

    [FactNeeding("grep")]
    public void Both_refuse_the_wrong_lines() => Assert.All(Compare(Wrong), line => Assert.Equal((line.Text, false, false), line));

    [FactNeeding("grep")]
    public void Both_judge_random_lines_alike()
    {
        var random = new Random(1);

        var lines = Compare([.. Enumerable.Range(0, 40).Select(_ => RandomLine(random))]);

        Assert.DoesNotContain(lines, line => line.Real != line.Sample);
        // Agreement proves little if nearly every line goes the same way.
        Assert.InRange(lines.Count(line => line.Real), 10, 30);
    }

    [Fact]
    public void It_prints_what_it_understood()
    {
        Assert.Equal("context: 12\nline-number: yes\npattern: x\nsearch: a\n", Run(Sample.Executable, "-3 x -4n12 a").Succeeded().Output);
        Assert.Equal("color: auto\ncontext: 7\npattern: -v\nsearch: x\n", Run(Sample.Executable, "--colour x -e -v -2 -C7").Succeeded().Output);
    }

    (string Text, bool Real, bool Sample)[] Compare(string[] lines) => [.. lines.Select(line => (line, RealAccepts(line), SampleAccepts(line)))];

    // For a wrong word after -d, grep prints its usage but exits 1, as if nothing had matched.
    bool RealAccepts(string line) => Run(Programs.Find("grep")!, line) is { ExitCode: 0 or 1 } outcome && !outcome.Error.Contains("Usage: ");

    bool SampleAccepts(string line)
    {
        var outcome = Run(Sample.Executable, line);
        // Any other code is a crash, which must not pass for a refusal.
        Assert.True(outcome.ExitCode is 0 or 2, $"{line}: exit {outcome.ExitCode}\n{outcome.Error}");
        return outcome.ExitCode == 0;
    }

    Outcome Run(string program, string line) => Programs.Run(program, Words(line), Sample.Home, Sample.Variables);

    /// <summary>Splits at spaces, except between single quotes.</summary>
    static IEnumerable<string> Words(string line) =>
        line.Split('\'').SelectMany((part, index) => index % 2 == 1 ? [part] : part.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    static string RandomLine(Random random)
    {
        string[] pieces = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => RandomOption(random)), .. Enumerable.Repeat("a", random.Next(4))];
        random.Shuffle(pieces);
        return string.Join(' ', pieces);
    }

    static string RandomOption(Random random) => random.Next(4) switch
    {
        0 => "-" + new string(random.GetItems<char>("EFGiwxzsvbnHhoqaIrRLlcTZU0123k", random.Next(1, 4))),
        1 => "-" + Pick(random, "m", "A", "B", "C", "d", "D", "e") + Pick(random, "", " ") + Pick(random, "0", "7", "-1", "+2", "skip", "read"),
        _ => Abbreviate(Pick(random, LongOptions), random),
    };

    static string Abbreviate(string option, Random random)
    {
        var name = option.Split('=')[0];
        var cut = name[..random.Next(3, name.Length + 1)] + option[name.Length..];
        // A bare --file would open the next word, whatever it is.
        return cut == "--file" ? option : cut;
    }

    static string Pick(Random random, params string[] items) => items[random.Next(items.Length)];

    /// <summary>Compiling takes longer than many runs, so the tests share one program.</summary>
    public sealed class Compiled : IDisposable
    {
        public Compiled()
        {
            File.WriteAllText(Path.Combine(Program.Home, "a"), "x\n");
            File.WriteAllText(Path.Combine(Program.Home, "b"), "y\n");
        }

        internal QuickProgram Program { get; } = QuickProgram.Sample("grep");

        public void Dispose() => Program.Dispose();
    }
}
