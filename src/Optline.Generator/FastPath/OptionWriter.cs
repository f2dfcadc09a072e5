using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>
/// Writes the branches that test a variable named <c>word</c> for the names of options. A switch would take twice as
/// long to compile.
/// </summary>
/// <param name="source">Receives the code.</param>
/// <param name="options">All the command's options.</param>
/// <param name="keyword">What the first branch starts with.</param>
internal sealed class OptionWriter(SourceWriter source, List<FastParameter> options, string keyword)
{
    private const string ForEngine = "HandOver();";

    private string keyword = keyword;

    public void Write(Predicate<FastParameter> isWanted)
    {
        var wanted = options.FindAll(isWanted);
        wanted.ForEach(WriteOption);
        WriteBranch(Test([.. wanted.SelectMany(BetterNames).Distinct()]), ForEngine);
    }

    private static List<string> BetterNames(FastParameter option) =>
        [.. option.Respelled.Names.Concat(option.Respelled.Negations).Except(option.Resolved.All)];

    private static string? Test(List<string> names) =>
        names.Count == 0 ? null : "word is " + Literals.Alternatives(names);

    private static string Reading(FastParameter option)
    {
        if (Conversions.Of(option, "Value(args, ref at)") is not { } value)
            return ForEngine;
        if (option.Spec.Value is null)
            return option.Storing(option.IsCounter() ? option.Field() + " + 1" : "true");
        // The engine warns of a repeat where the enum could hold both values.
        var isEnum = option.Member.Shape is { IsMany: false, Item.Choices.Count: > 0 };
        return option.Storing(
            isEnum ? $"{option.IsGiven()} ? {Conversions.Unread(option.Member.Shape.Item)} : {value}" : value);
    }

    private void WriteOption(FastParameter option)
    {
        var isPlainFlag = option.Spec.Value is null && !option.IsCounter() && option.IsReadable();
        WriteBranch(TestOf(option, option.Names, option.Respelled.Names), Reading(option));
        WriteBranch(
            TestOf(option, option.Negations, option.Respelled.Negations),
            isPlainFlag ? option.Storing("false") : ForEngine);
    }

    private string? TestOf(FastParameter option, List<string> names, IEnumerable<string> respelled) =>
        Test([.. respelled.Except(names)]) is { } better && OwnsBetterNames(option)
            ? $"{Test(names)} || ({better} && Parent is null)"
            : Test(names);

    /// <summary>
    /// Whether the option gets its respelled names. The engine gives them only if no other option, here or in a parent,
    /// has one of them.
    /// </summary>
    private bool OwnsBetterNames(FastParameter option)
    {
        var others = options.Where(other => other.Index != option.Index)
            .SelectMany(other => other.Resolved.All.Concat(BetterNames(other)));
        var isSimple = !option.Resolved.HasOpposite && !option.IsInSet && option.Setting("HiddenAliases") is null;
        return isSimple && !BetterNames(option).Intersect(others).Any();
    }

    private void WriteBranch(string? test, string statement)
    {
        if (test is null)
            return;
        source.Line($"{keyword} ({test})").Indented(statement);
        keyword = "else if";
    }
}
