using System.Text.RegularExpressions;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>A bare pattern, or <c>/pattern/flags</c>.</summary>
internal sealed class RegexParser() : ValueParser(typeof(Regex))
{
    private const string Letters = "imsx";

    private static readonly RegexOptions[] Flags =
    [
        RegexOptions.IgnoreCase, RegexOptions.Multiline, RegexOptions.Singleline, RegexOptions.IgnorePatternWhitespace,
    ];

    internal override object? Read(string text, ValueContext context)
    {
        var options = RegexOptions.CultureInvariant;
        if (ClosingSlash(text) is > 0 and var slash)
        {
            foreach (var letter in text[(slash + 1)..])
                options |= Flags[Letters.IndexOf(letter)];
            text = text[1..slash];
        }
        try
        {
            return new Regex(text, options);
        }
        catch (RegexParseException failure)
        {
            var fault = Naming.Kebab(failure.Error.ToString()).Replace('-', ' ');
            return new Refusal(Messages.ExpectedRegex.With(fault, failure.Offset));
        }
    }

    internal override string Write(object value)
    {
        var regex = (Regex)value;
        var letters = "";
        for (var i = 0; i < Flags.Length; i++)
            letters += regex.Options.HasFlag(Flags[i]) ? Letters[i] : "";
        var pattern = regex.ToString();
        return letters.Length > 0 || ClosingSlash(pattern) > 0 ? "/" + pattern + "/" + letters : pattern;
    }

    /// <summary>Where the pattern of the slashed form ends; -1 for any other text, such as <c>/usr/bin</c>.</summary>
    private static int ClosingSlash(string text)
    {
        var slash = text.LastIndexOf('/');
        var endsInFlags = text[(slash + 1)..].Trim(Letters.ToCharArray()).Length == 0;
        return text.StartsWith('/') && endsInFlags ? slash : -1;
    }
}
