using System.Globalization;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>A default from <c>[DefaultValue]</c>, and how help shows it.</summary>
internal sealed record DefaultValue(Value Value, string Text, AttributeData Attribute);

/// <summary>Reads <c>[DefaultValue]</c>. Text is converted here, so that a wrong one cannot stop a program.</summary>
internal static class DefaultValues
{
    public const string Otherwise =
        "use an initializer, or make a parameter nullable with '= null' and supply the value with '??' in the body";

    /// <summary>The default; null if there is none, or after reporting that it is no value of the member.</summary>
    public static DefaultValue? Of(Scope scope, Candidate member, ValueShape shape)
    {
        var attribute = member.Attribute(Known.DefaultValue);
        if (attribute is not { ConstructorArguments: [.., { IsNull: false } given] })
            return null;
        Value? ReadItem(TypedConstant item) =>
            Constants.As(scope, item, shape.Item) ?? FromText(item.Value as string, shape.Item);
        if (Constants.As(shape, given, ReadItem) is { } value)
            return new DefaultValue(value, string.Join(", ", Constants.ItemsOf(given).Select(Shown)), attribute);
        var message = $"This default is no constant of type '{shape.Item.Shown()}'; {Otherwise}";
        ForeignAttributes.ReportIgnored(scope, attribute, message);
        return null;
    }

    public static string Shown(TypedConstant item) => Constants.Of(item) switch
    {
        StaticMember member => ChoiceName(item.Type!, member.Name.TrimStart('@')),
        Scalar { Constant: bool flag } => flag ? "true" : "false",
        _ => Constants.Text(item.Value),
    };

    private static string ChoiceName(ITypeSymbol type, string member) =>
        type.GetMembers(member).Select(ForeignAttributes.LabelOf).FirstOrDefault() ?? Naming.Natural(member);

    private static Value? FromText(string? text, ITypeSymbol type)
    {
        if (text is null or "")
            return null;
        if (NumberRange.Of(type) is { } range)
            return range.Read(text);
        if (type.TypeKind == TypeKind.Enum)
            return MemberNamed(text, type);
        return type.FullName() switch
        {
            "System.Boolean" => bool.TryParse(text, out var flag) ? new Scalar(flag) : null,
            "System.Char" => text.Length == 1 ? new Scalar(text[0]) : null,
            "System.TimeSpan" when TimeSpan.TryParse(text, CultureInfo.InvariantCulture, out var span) =>
                From(span.Ticks, type),
            var name => ConstructorTakes(name, text) ? From(text, type) : null,
        };
    }

    private static Created From(object argument, ITypeSymbol type) => new(type.Code(), new([new Scalar(argument)]));

    private static bool ConstructorTakes(string type, string text) => type switch
    {
        "System.Guid" => Guid.TryParse(text, out _),
        "System.Version" => Version.TryParse(text, out _),
        "System.Uri" => text.Contains("://") && Uri.TryCreate(text, UriKind.Absolute, out _),
        "System.IO.FileInfo" or "System.IO.DirectoryInfo" => IsPlainPath(text),
        "Optline.InputFile" or "Optline.OutputFile" => IsPlainPath(text),
        _ => false,
    };

    private static bool IsPlainPath(string text) => text[0] != '~' && !text.Contains('\0') && text.Trim().Length > 0;

    private static Value? MemberNamed(string text, ITypeSymbol type)
    {
        var named = type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(member =>
            member.IsConst && string.Equals(member.Name, text, StringComparison.OrdinalIgnoreCase));
        return named is null ? null : Constants.Of(named.ConstantValue, type);
    }
}
