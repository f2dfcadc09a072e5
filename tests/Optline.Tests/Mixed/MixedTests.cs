using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using Xunit.Abstractions;

namespace Optline.Tests;

/// <summary>Random programs that mix every feature, with valid and nearly valid lines.</summary>
public sealed class MixedTests(ITestOutputHelper output)
{
    static readonly string[] WithoutBearing =
    [
        "Version", "Host", "ErrorExitCode", "Details", "HelpLayout", "DefaultText", "Heading", "Pin", "Complete",
        "Use", "UseServices", "UseHelp", "UseWording", "UseErrorPrinter", "UseReturnValue", "UseRewriter",
        "UseNoColor", "Effect",

        // UseJsonFile and UseJsonFileFrom, which are drawn, only call these.
        "UseSettingsFile", "UseSettingsFileFrom",
    ];

    /// <summary>OPTLINE_MIXED_LINES=1000000 makes the long run.</summary>
    static int Programs =>
        int.Parse(Environment.GetEnvironmentVariable("OPTLINE_MIXED_LINES") ?? "20000", CultureInfo.InvariantCulture)
        / MixedTrial.LineCount;

    [Fact]
    [Trait("Speed", "Slow")]
    public void Features_hold_in_combination()
    {
        var trials = new ConcurrentBag<MixedTrial>();
        var richness = Gen.Frequency((1, Gen.Int[0, Dice.Richest]), (3, Gen.Const(Dice.Richest)));
        var random = new PCG(1, 23);

        // CsCheck's own seed fixes only its first case.
        var cases = Enumerable.Range(0, Programs)
            .Select(_ => Gen.Int.Uniform.Select(richness).Generate(random, null, out var _));
        Parallel.ForEach(cases.ToList(), each => trials.Add(new MixedTrial(each.Item1, each.Item2).Run()));

        var faults = trials.SelectMany(trial => trial.Faults).ToLookup(fault => fault.Property);
        var (valid, breaking) = (trials.Sum(trial => trial.ValidLines), trials.Sum(trial => trial.BreakingChanges));
        output.WriteLine($"{trials.Count * MixedTrial.LineCount} lines, {valid} valid, {breaking} breaking changes");
        var unproven = trials.SelectMany(trial => trial.UnprovenReports).ToList();
        output.WriteLine($"{unproven.Count} of {trials.Sum(trial => trial.OtherChanges)} other changes were reported:");
        output.WriteLine($"({trials.Sum(trial => trial.ProvenReports)} further reports were borne out)");
        output.WriteLine(Tally(unproven.Select(sentence => Regex.Replace(sentence, "'.*?'|<.*?>", "_"))));
        foreach (var kind in faults.OrderBy(kind => kind.Key))
            output.WriteLine($"== {kind.Key}: {kind.Count()}\n{string.Join("\n", Examples(kind))}");
        Assert.Empty(faults.Select(kind => kind.Key).Except([MixedTrial.Unsayable, MixedTrial.Missed]));
        Assert.InRange(valid, trials.Count * MixedTrial.LineCount / 4, int.MaxValue);
        Assert.InRange(faults[MixedTrial.Unsayable].Count(), 0, valid / 200);
        Assert.InRange(faults[MixedTrial.Missed].Count(), 0, breaking / 20);
        Assert.InRange(unproven.Count, 0, trials.Sum(trial => trial.OtherChanges) / 12);
    }

    [Fact]
    public void Every_setting_is_drawn_or_is_listed_as_having_no_bearing_on_a_line()
    {
        var dice = Enumerable.Range(0, 200).Select(seed => new Dice(seed, Dice.Richest)).ToList();
        dice.ForEach(each => _ = new MixedChecks(each));
        var drawn = dice.SelectMany(each => each.Thrown).Where(roll => roll.Value.Choice > 0)
            .Select(roll => roll.Key.Split('/')[^1]);

        Type[] types = [typeof(Syntax), typeof(Command), typeof(Option<int>), typeof(Operand<int>)];
        var settings = types.SelectMany(type => type.GetProperties())
            .Where(property => property.SetMethod?.IsPublic == true)
            .Concat<System.Reflection.MemberInfo>(typeof(Command).GetMethods().Where(IsUse));
        Assert.Empty(settings.Select(setting => setting.Name).Except(drawn).Except(WithoutBearing));
    }

    static string Tally(IEnumerable<string> texts) =>
        string.Join("\n", texts.CountBy(text => text).OrderByDescending(each => each.Value).Take(20));

    static bool IsUse(System.Reflection.MethodInfo method) => method.Name.StartsWith("Use", StringComparison.Ordinal);

    static IEnumerable<MixedFault> Examples(IEnumerable<MixedFault> faults) =>
        faults.DistinctBy(fault => fault.Dice)
            .OrderBy(fault => fault.Dice.ToString().Length + fault.Line.ToString().Length)
            .Take(int.Parse(
                Environment.GetEnvironmentVariable("OPTLINE_MIXED_EXAMPLES") ?? "2", CultureInfo.InvariantCulture))
            .Select(MixedTrial.Shrink);
}
