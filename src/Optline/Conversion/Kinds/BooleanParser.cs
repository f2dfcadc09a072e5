using Optline.Text;

namespace Optline.Conversion;

internal sealed class BooleanParser() : ValueParser(typeof(bool))
{
    /// <summary>Boxed once, so that a flag allocates nothing.</summary>
    public static readonly object True = true;
    public static readonly object False = false;

    /// <summary>Every word that <see cref="Read(string)"/> accepts, ignoring case.</summary>
    public static string[] Words => ["true", "yes", "on", "y", "t", "+", "1", "false", "no", "off", "n", "f", "-", "0"];

    public static object Read(string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" or "y" or "t" or "+" or "1" => True,
        "false" or "no" or "off" or "n" or "f" or "-" or "0" => False,
        _ => new Refusal(Messages.ExpectedBoolean),
    };

    internal override object? Read(string text, ValueContext context) => Read(text);
}
