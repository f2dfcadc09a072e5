using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Optline.Generator;

/// <summary>Writes constants as C#, exactly and in no culture.</summary>
internal static class Literals
{
    public static string Of(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Of(TypedConstant constant) => constant switch
    {
        { IsNull: true } => "null",
        { Kind: TypedConstantKind.Array } => List(constant.Values.Select(Of)),
        _ => Of(constant.Value, constant.Type),
    };

    public static string List(IEnumerable<string> items) => "[" + string.Join(", ", items) + "]";

    public static string Of(object? value, ITypeSymbol? type) => value switch
    {
        null => "null",
        _ when type?.WithoutNullable() is { TypeKind: TypeKind.Enum } choices => Member(choices, value),
        string text => Of(text),
        char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
        bool flag => flag ? "true" : "false",
        double number => Special(number, "double") ?? number.ToString("G17", CultureInfo.InvariantCulture).Shortest(number) + "D",
        float number => Special(number, "float") ?? number.ToString("R", CultureInfo.InvariantCulture) + "F",
        ITypeSymbol named => "typeof(" + named.Code() + ")",
        _ => Plain(value) + (value is decimal ? "M" : value is long ? "L" : value is ulong ? "UL" : value is uint ? "U" : ""),
    };

    public static string Plain(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture);

    // "R" is shorter, but on .NET Framework, where Visual Studio runs generators, it does not always read back.
    private static string Shortest(this string exact, double number) =>
        number.ToString("R", CultureInfo.InvariantCulture) is var brief && double.TryParse(brief, NumberStyles.Float, CultureInfo.InvariantCulture, out var read) && read == number ? brief : exact;

    private static string? Special(double number, string type) =>
        double.IsNaN(number) ? type + ".NaN" : double.IsInfinity(number) ? type + (number > 0 ? ".PositiveInfinity" : ".NegativeInfinity") : null;

    private static string Member(ITypeSymbol type, object value) =>
        type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member => value.Equals(member.ConstantValue)) is { } named
            ? type.Code() + "." + named.Identifier()
            : $"({type.Code()})({Plain(value)})";
}
