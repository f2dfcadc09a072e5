using System.Reflection;

namespace Optline.Generator.Model;

/// <summary>Extension methods that read a list of settings.</summary>
internal static class Settings
{
    private static readonly PropertyInfo[] Plain = typeof(ParameterSettings).GetProperties();

    /// <summary>The names of the settings that generated code copies from an attribute as they are.</summary>
    public static readonly string[] PlainNames = [.. Plain.Select(property => property.Name)];

    /// <summary>Converts the settings to the library's <see cref="ParameterSettings"/>.</summary>
    public static ParameterSettings AsPlain(this IEnumerable<Setting> settings)
    {
        var plain = new ParameterSettings();
        foreach (var property in Plain)
        {
            var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            property.SetValue(plain, settings.Find(property.Name) switch
            {
                Scalar scalar => scalar.Constant,
                ListOf => settings.Texts(property.Name).ToList(),
                StaticMember member when type.IsEnum => Enum.Parse(type, member.Name),
                _ => null,
            });
        }
        return plain;
    }

    /// <summary>The parameter's names before any option set's prefix.</summary>
    public static ParameterNames Names(this ParameterMember member)
    {
        var names = new ParameterNames(SpecReader.Read(member.Definition.Spec), member.Definition.Settings.AsPlain());
        return member.Spelling is { } spelling ? names.WithRespelling(spelling) : names;
    }

    /// <summary>
    /// The parameter's names in a set. If the prefix makes the spec invalid, the library reports that.
    /// </summary>
    public static ParameterNames Within(this ParameterNames names, string? prefix)
    {
        try
        {
            return prefix is not null && ParameterNames.KeyPrefixOf(prefix) is { } start
                ? names.Prefixed(start)
                : names;
        }
        catch (SpecException)
        {
            return names;
        }
    }

    public static Value? Find(this IEnumerable<Setting> settings, string name) =>
        settings.LastOrDefault(setting => setting.Name == name)?.Value;

    public static IEnumerable<string> Texts(this IEnumerable<Setting> settings, string name) =>
        (settings.Find(name) as ListOf)?.Items.OfType<Scalar>().Select(item => item.Constant).OfType<string>() ?? [];

    /// <summary>The parameter's default as the engine has it; null if it has none.</summary>
    public static Value? Default(this ParameterMember member) =>
        (member.Definition.Settings.Find("Default")
            ?? (member.Definition.Settings.Find("DefaultFactory") as Factory)?.Result)
            is { } value and not Scalar { Constant: null } ? value : null;
}
