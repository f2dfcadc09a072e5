using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Optline.Generator.Writing;

/// <summary>Writes constants as C#, exactly and in the invariant culture.</summary>
internal static class Literals
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Of(object? value) => value switch
    {
        null => "null",
        string text => SymbolDisplay.FormatLiteral(text, quote: true),
        char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
        bool flag => flag ? "true" : "false",
        double number => Special(number, "double") ?? Shortest(number) + "D",
        float number => Special(number, "float") ?? number.ToString("R", Invariant) + "F",
        _ => Convert.ToString(value, Invariant) + Suffix(value),
    };

    public static string Joined(IEnumerable<string> texts) => string.Join(", ", texts.Select(Of));

    /// <summary>A pattern that fits each of the texts.</summary>
    public static string Alternatives(IEnumerable<string> texts) => string.Join(" or ", texts.Select(Of));

    private static string Suffix(object number) => number switch
    {
        decimal => "M",
        long => "L",
        ulong => "UL",
        uint => "U",
        _ => "",
    };

    // "R" is shorter, but on .NET Framework, where Visual Studio runs generators, it does not always read back.
    private static string Shortest(double number)
    {
        var brief = number.ToString("R", Invariant);
        var readsBack = double.TryParse(brief, NumberStyles.Float, Invariant, out var read) && read == number;
        return readsBack ? brief : number.ToString("G17", Invariant);
    }

    private static string? Special(double number, string type) => number switch
    {
        double.NaN => type + ".NaN",
        double.PositiveInfinity => type + ".PositiveInfinity",
        double.NegativeInfinity => type + ".NegativeInfinity",
        _ => null,
    };
}
