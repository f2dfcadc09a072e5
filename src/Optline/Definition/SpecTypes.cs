using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Optline.Definition;

/// <summary>Infers a parameter's type from its spec, where no type is declared.</summary>
internal static class SpecTypes
{
    public static Type Of(Spec spec)
    {
        if (spec.Value is null)
            return typeof(bool);
        var many = spec.TakesManyWords || spec.Value.IsCommaList;
        return spec.Value.Type switch
        {
            "int" => many ? typeof(int[]) : typeof(int?),
            "long" => many ? typeof(long[]) : typeof(long?),
            "float" => many ? typeof(double[]) : typeof(double?),
            "bool" => many ? typeof(bool[]) : typeof(bool?),
            "date" => many ? typeof(DateOnly[]) : typeof(DateOnly?),
            "uri" => UriType(many),
            "regex" => RegexType(many),
            _ => many ? typeof(string[]) : typeof(string),
        };
    }

    // Naming these types loads their assemblies, so each is in a method of its own.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Type UriType(bool many) => many ? typeof(Uri[]) : typeof(Uri);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Type RegexType(bool many) => many ? typeof(Regex[]) : typeof(Regex);
}
