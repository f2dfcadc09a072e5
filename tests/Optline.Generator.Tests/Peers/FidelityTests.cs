using System.Globalization;

namespace Optline.Generator.Tests;

/// <summary>
/// Ports random programs by the migration page, and counts how many of the lines that the old library accepts keep
/// their meaning.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class FidelityTests
{
    const double LeastShareAlike = 0.99;
    const double MostShareSilent = 0.001;
    const int Seed = 26;

    [Fact]
    public void A_port_from_CommandLineParser_keeps_ordinary_lines() =>
        Check("CommandLineParser 2.9.1", ClpPort.Syntax, [.. ClpPort.ReadRandomLines(new Random(Seed))]);

    [Fact]
    public void A_port_from_Mono_Options_keeps_ordinary_lines() =>
        Check("Mono.Options 6.12.0.148", MonoPort.SyntaxCode, [.. MonoPort.ReadRandomLines(new Random(Seed))]);

    static void Check(string library, string syntax, List<PortedLine> accepted)
    {
        var ordinary = accepted.FindAll(line => !line.HasSlip);
        var slips = accepted.FindAll(line => line.HasSlip);
        var (alike, silent) = (ordinary.FindAll(line => line.IsAlike), ordinary.FindAll(line => line.IsSilent));
        var figures = $"{Row($"{library}, ordinary", ordinary)}\n{Row("With a slip", slips)}";
        var page = File.ReadAllText(Repository.PathOf("docs/migrating.md")).ReplaceLineEndings("\n");

        Assert.True(alike.Count >= ordinary.Count * LeastShareAlike, figures + Shortest(ordinary.Except(alike)));
        Assert.True(silent.Count <= ordinary.Count * MostShareSilent, figures + Shortest(silent));
        Assert.Contains(syntax, page);
        Assert.True(page.Contains(figures), $"The page should say:\n{figures}");
    }

    static string Row(string title, List<PortedLine> lines)
    {
        string Share(int count) => Invariant($"{count:N0} ({100.0 * count / lines.Count:0.00}%)");
        var (alike, silent) = (lines.Count(line => line.IsAlike), lines.Count(line => line.IsSilent));
        var told = lines.Count - alike - silent;
        return Invariant($"| {title} | {lines.Count:N0} | {Share(alike)} | {Share(told)} | {Share(silent)} |");
    }

    static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    static string Shortest(IEnumerable<PortedLine> lines) =>
        string.Concat(lines.OrderBy(line => line.Words.Length).Take(10).Select(line => "\n" + line));
}

/// <summary>A line that the old library accepts, and the values on each side. Ours are null if it is refused.</summary>
sealed record PortedLine(string Program, string[] Words, bool HasSlip, string Theirs, string? Ours, bool IsWarnedOf)
{
    public bool IsAlike => Ours == Theirs;

    public bool IsSilent => !IsAlike && Ours is not null && !IsWarnedOf;

    public override string ToString() =>
        $"'{string.Join("' '", Words)}'\n  {Program}\n  theirs {Theirs}\n  ours {Ours}";
}
