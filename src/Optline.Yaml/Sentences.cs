namespace Optline.Yaml;

/// <summary>The English sentences of this package. None quotes the file, which may hold a secret.</summary>
internal static class Sentences
{
    public const string Form =
        "write name: value on each line, indent with spaces, and put quotes around a text that has punctuation";
    public const string Backslash =
        "a backslash starts an escape; put a Windows path in single quotes, or write each backslash twice";
    public const string SecondDocument = "a second document starts here, and a settings file has only one";
    public const string KeyIsNoText = "a key must be a plain name";
    public const string UnknownTag =
        "a tag such as !include has no meaning here; put quotes around a text that starts with '!'";
    public const string UnknownAnchor =
        "this refers to no anchor above it; put quotes around a text that starts with '*'";
    public const string BadMerge = "'<<' must be followed by names with values";
}
