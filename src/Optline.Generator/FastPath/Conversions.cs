using System.Numerics;
using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>
/// Writes the expressions that turn a word into a value. Each is null where only the engine can do that.
/// </summary>
internal static class Conversions
{
    public static bool IsCounter(this FastParameter parameter) =>
        parameter.Spec.Value is null && parameter.Member.Shape.Item.Code == "int";

    /// <summary>Whether the fast path can read it, where a line gives it.</summary>
    public static bool IsReadable(this FastParameter parameter) => Of(parameter, "text") is not null;

    /// <summary>The value of a word. For a flag, the word is a variable's.</summary>
    /// <param name="parameter">The option or operand.</param>
    /// <param name="text">An expression for the word, which is evaluated once.</param>
    /// <param name="local">A free prefix for a local variable's name.</param>
    public static string? Of(FastParameter parameter, string text, string local = "value")
    {
        var (spec, shape) = (parameter.Spec, parameter.Member.Shape);
        if (parameter.IsInOptionalSet
            || FastPathSettings.OfGivenParameter.Any(name => parameter.Setting(name) is not null))
        {
            return null;
        }
        if (spec.Value is not { } placeholder)
            return shape.IsMany ? null : parameter.IsCounter() ? Unread(shape.Item) : $"Truth({text})";
        var takesOneWord = spec.Mode == ValueMode.Required && (spec.IsOperand || !spec.TakesManyWords);
        // The owner of a set may be unable to name the set's private enum.
        var isOutOfReach = shape.Item.IsHidden && parameter.IsInSet;
        if (!takesOneWord || placeholder.IsCommaList || isOutOfReach)
            return null;
        List<string> tests = placeholder.HasRange
            ? [">= " + Literals.Of(placeholder.Min), "<= " + Literals.Of(placeholder.Max)]
            : [];
        if (!AddTests(parameter.Setting("Parser"), tests))
            return null;
        if (placeholder.Choices is { } choices)
            return shape.Item.Code == "string" && tests.Count == 0 ? OfChoices(shape.Item, choices, text) : null;
        var isComparable = shape.Item.Code is "string" or "double" or "float" or "decimal"
            || RangeOf(shape.Item) is not null;
        return tests.Count > 0 && !isComparable
            ? null
            : Checked(shape.Item, text, tests, local + Literals.Of(parameter.Index));
    }

    /// <summary>An expression that hands the line over to the engine, typed as a string, a number or an enum.</summary>
    public static string Unread(Item item) => item.Code == "string" ? "HandOver()" : $"({item.Code})NoNumber()";

    /// <summary>Adds the range and length tests. Returns false for a custom parser or any other check.</summary>
    private static bool AddTests(Value? parser, List<string> tests)
    {
        switch (parser)
        {
            case WithRange range:
                tests.AddRange([.. Test(">", range.Min), .. Test("<", range.Max)]);
                return AddTests(range.Parser, tests) && range.Type != "string";
            case WithLength length:
                tests.AddRange([$".Length >= {Literals.Of(length.Min)}", $".Length <= {Literals.Of(length.Max)}"]);
                return AddTests(length.Parser, tests);
            default:
                return parser is null or BuiltInParser or LabelledParser;
        }
    }

    private static string[] Test(string comparison, Bound? bound) =>
        bound is null ? [] : [$"{comparison}{(bound.IsExclusive ? "" : "=")} {bound.Value.Code()}"];

    private static string? Checked(Item item, string text, List<string> tests, string name)
    {
        var value = OfItem(item, text);
        if (value is null || tests.Count == 0)
            return value;
        var all = string.Join(" && ", tests.Select(test => name + (test[0] == '.' ? test : " " + test)));
        return $"{value} is var {name} && {all} ? {name} : {Unread(item)}";
    }

    private static string? OfItem(Item item, string text) => item.Code switch
    {
        "string" => text,
        "bool" => $"Truth({text})",
        "char" => $"Char({text})",
        "double" => $"Double({text})",
        "float" => $"Single({text})",
        "decimal" => $"Decimal({text})",
        "global::System.IO.FileInfo" => $"({item.Code})Path({text}, isFolder: false)",
        "global::System.IO.DirectoryInfo" => $"({item.Code})Path({text}, isFolder: true)",
        Known.InputFile => $"Input({text})",
        Known.OutputFile => $"Output({text})",
        _ when RangeOf(item) is var (min, max) =>
            $"({item.Code})Integer({text}, {Literals.Of((long)min)}, " +
            $"{Literals.Of((long)BigInteger.Min(max, long.MaxValue))})",
        _ => item.Choices.Count > 0 ? OfEnum(item, text) : null,
    };

    /// <summary>The range of a fixed-width integer type of up to 64 bits; null for any other type.</summary>
    private static (BigInteger, BigInteger)? RangeOf(Item item) =>
        IntegerType.RangeOf(item.SystemName, nativeBits: 0) is { } range && range.Max <= ulong.MaxValue ? range : null;

    private static string OfChoices(Item item, IEnumerable<string> choices, string text) =>
        Switch(item, text, choices.Select(Literals.Of).Select(choice => $"{choice} => {choice}"));

    private static string OfEnum(Item item, string text) =>
        Switch(item, text,
            item.Choices.Select(choice => $"{Literals.Alternatives(choice.Words)} => {choice.Value.Code()}"));

    private static string Switch(Item item, string text, IEnumerable<string> arms) =>
        $"{text} switch {{ {string.Join(", ", arms)}, _ => {Unread(item)} }}";
}
