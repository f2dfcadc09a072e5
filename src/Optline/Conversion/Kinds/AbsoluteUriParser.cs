using Optline.Text;

namespace Optline.Conversion;

internal sealed class AbsoluteUriParser() : ValueParser(typeof(Uri))
{
    internal override object? Read(string text, ValueContext context)
    {
        if (Uri.TryCreate(text, UriKind.Absolute, out var uri) && StatesScheme(text, uri))
            return uri;
        var withScheme = "https://" + text;
        var lacksOnlyScheme = LooksLikeHost(text) && Uri.TryCreate(withScheme, UriKind.Absolute, out _);
        return new Refusal(Messages.ExpectedUri, lacksOnlyScheme ? withScheme : null);
    }

    internal override string Write(object value) => ((Uri)value).OriginalString;

    // Uri would take "/etc" for a file, and the "localhost" of "localhost:80" for a scheme.
    private static bool StatesScheme(string text, Uri uri) =>
        text.StartsWith(uri.Scheme + ":", StringComparison.OrdinalIgnoreCase) && !IsHostAndPort(text);

    private static bool LooksLikeHost(string text) =>
        !text.Contains("://", StringComparison.Ordinal)
        && (text.Contains('.') || IsHostAndPort(text))
        && char.IsLetterOrDigit(text[0]);

    private static bool IsHostAndPort(string text) =>
        text.Split('/', 2)[0].Split(':') is [not ("tel" or "sms"), var port] && IsPort(port);

    private static bool IsPort(string text) => text.Length is > 0 and <= 5 && Digits.End(text, 0, 10) == text.Length;
}
