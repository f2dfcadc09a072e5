namespace Optline.Formats;

/// <summary>
/// The English sentences of this package. A program replaces one by its text, with <c>UseWording</c>.
/// </summary>
internal static class Sentences
{
    public const string FormatOption = "How to print the result";
    public const string FieldsOption = "Print only these fields of the result";
    public const string UnknownField = "unknown field '{0}'";
    public const string DidYouMean = "did you mean '{0}'?";
    public const string KnownFields = "the fields are: {0}";
    public const string NoFields = "this command prints no fields";
    public const string LateField = "the field '{0}' was left out, since the first row does not have it";
}
