using System.Text;

namespace Optline.Definition.Specs;

/// <summary>Turns one style of name into another.</summary>
internal static class Naming
{
    /// <summary><c>DryRun</c> is <c>dry-run</c>, <c>HTTPProxy</c> is <c>http-proxy</c>, <c>Shift_JIS</c> is <c>shift-jis</c>.</summary>
    public static string Kebab(string name)
    {
        var kebab = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = name[i] == '_' || (i > 0 && char.IsUpper(name[i])
                && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1]))));
            if (startsWord && kebab.Length > 0 && kebab[kebab.Length - 1] != '-')
                kebab.Append('-');
            if (name[i] != '_')
                kebab.Append(char.ToLowerInvariant(name[i]));
        }
        return kebab.Length > 0 ? kebab.ToString() : name;
    }

    /// <summary><c>APP</c> and <c>dry-run</c> make <c>APP_DRY_RUN</c>.</summary>
    public static string Variable(string prefix, string key)
    {
        var variable = new StringBuilder(prefix);
        if (prefix.Length > 0 && prefix[prefix.Length - 1] != '_')
            variable.Append('_');
        foreach (var c in key)
            variable.Append(char.IsLetterOrDigit(c) ? char.ToUpperInvariant(c) : '_');
        return variable.ToString();
    }
}
