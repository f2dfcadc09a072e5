using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace Optline.Generator.Analysis;

/// <summary>
/// A tag such as <c>[default: 8080]</c> in a description. Help writes these from settings, and never reads them.
/// </summary>
/// <param name="Text">The tag as written, with any space before it.</param>
/// <param name="Setting">The setting that the tag claims.</param>
/// <param name="Value">What follows its colon.</param>
internal sealed record HelpTag(string Text, string Setting, string Value)
{
    private static readonly Regex Form = new(
        @" ?\[(?:(?<Default>default)\s*[:=]\s*(?<value>[^\[\]]+)" +
        @"|(?<Env>env)\s*[:=]\s*\$?(?<value>\w+)=?|(?<Required>required))\]",
        RegexOptions.IgnoreCase);

    /// <summary>The settings of which any one makes the tag true.</summary>
    public string[] Settings =>
        Setting == "Default" ? [Setting, "DefaultFactory", "DefaultFrom", "DefaultText"] : [Setting];

    public static IEnumerable<HelpTag> In(string? description) =>
        from Match match in Form.Matches(description ?? "")
        let setting = Form.GetGroupNames().First(name => char.IsUpper(name[0]) && match.Groups[name].Success)
        select new HelpTag(match.Value, setting, match.Groups["value"].Value.Trim());

    /// <summary>Whether other code of the project may do what the tag says.</summary>
    public bool MayBeTrueIn(ProjectFacts project) =>
        Setting == "Env"
            && project.Mentions("EnvPrefix", "GetEnvironmentVariable", "GetVariable", "AddEnvironmentVariables");

    /// <summary>
    /// The setting as C#, for a value of this type. A default that is not a literal becomes <c>DefaultText</c>.
    /// </summary>
    public string AsSetting(ITypeSymbol type) => Setting switch
    {
        "Required" => "Required = true",
        "Env" => "Env = " + Quoted(Value),
        _ => Literal(type.WithoutNullable()) is { } literal ? "Default = " + literal : "DefaultText = " + Quoted(Value),
    };

    public string Message(ITypeSymbol type) =>
        $"'{Text.Trim()}' is only text here, and has no effect; set {AsSetting(type)}, and help adds the tag by itself";

    private static string Quoted(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private string? Literal(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_String when Value is ['"', .. var inner, '"'] => Quoted(inner),
        SpecialType.System_String when !Value.Contains(' ') => Quoted(Value),
        SpecialType.System_Boolean when bool.TryParse(Value, out var isOn) => isOn ? "true" : "false",
        SpecialType.System_Int32 or SpecialType.System_Int64 when int.TryParse(Value, out var number) =>
            number.ToString(CultureInfo.InvariantCulture),
        SpecialType.System_Double when Regex.IsMatch(Value, @"^-?[0-9]+(\.[0-9]+)?$") => Value,
        _ => null,
    };
}
