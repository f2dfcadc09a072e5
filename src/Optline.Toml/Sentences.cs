namespace Optline.Toml;

/// <summary>
/// The English sentences of this package. Tomlyn's own would quote the file, which may hold a secret.
/// </summary>
internal static class Sentences
{
    public const string Form = "write name = value on each line, with quotes around a text, and [name] above a table";
    public const string Repeated = "this key or table is given more than once";
    public const string Backslash =
        "a backslash starts an escape; put a Windows path in single quotes, or write each backslash twice";
}
