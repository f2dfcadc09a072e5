using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>Writes values and settings as C#.</summary>
internal static class ValueCode
{
    public static string Code(this Value value) => value switch
    {
        Scalar scalar => Literals.Of(scalar.Constant),
        Number number => number.Digits + number.Suffix,
        LargeNumber number =>
            $"{number.Type}.CreateSaturating({new Parsed("global::System.Numerics.BigInteger", number.Digits).Code()})",
        StaticMember member => member.Type + "." + member.Name,
        EnumNumber number => $"({number.Type})({number.Digits})",
        TypeOf named => $"typeof({named.Type})",
        ListOf list => $"[{list.Items.Code()}]",
        Created created => $"new {created.Type}({created.Arguments.Code()})",
        Parsed parsed => $"{parsed.Type}.Parse({Literals.Of(parsed.Text)}, {Known.Invariant})",
        VariedPreset varied => varied.Property.Code(),
        Called called => called.Method.Code() + "()",
        Resource resource => $"({resource.Property.Code()} ?? \"\")",
        Factory factory => "static () => " + factory.Result.Code(),
        FromResult computed => $"static result => {computed.Method.Code()}(result)",
        AsyncCompleter completer =>
            $"static async (line, typed, token) => await {completer.Method.Code()}(line, typed, token)",
        Phrase phrase => $"new object[] {{ {phrase.Arguments.Prepend(new Scalar(phrase.Sentence)).Code()} }}",
        _ => ParserCode.Of(value),
    };

    public static string Code(this IEnumerable<Value> values) => string.Join(", ", values.Select(Code));

    public static string Code(this Setting setting) => setting.Name + " = " + setting.Value.Code();

    /// <summary>An initializer on one line, after <paramref name="lead"/>; nothing without settings.</summary>
    public static string InBraces(this EquatableList<Setting> settings, string lead) =>
        settings.Count == 0 ? "" : $"{lead}{{ {string.Join(", ", settings.Select(Code))} }}";
}
