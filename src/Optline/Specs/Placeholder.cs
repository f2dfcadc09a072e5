using System.Globalization;

namespace Optline.Specs;

/// <summary>The stand-in for one value: <c>N</c>, <c>&lt;n:int&gt;</c>, <c>(a|b)</c>, <c>x,y,z</c>.</summary>
internal sealed class Placeholder
{
    /// <summary>The text that help shows: as written, without any type.</summary>
    public readonly string Shown;

    /// <summary>The name, without brackets or type.</summary>
    public readonly string Name;

    public readonly IReadOnlyList<string>? Choices;

    /// <summary>One of int, long, float, bool, string, date, uri and regex; a range is an int.</summary>
    public readonly string? Type;

    /// <summary>The type or range as written, with its colon.</summary>
    public readonly string TypeText = "";

    public readonly bool HasRange;
    public readonly int Min;
    public readonly int Max;

    public readonly bool IsCommaList;

    /// <summary>
    /// Reads <paramref name="text"/>, whose brackets balance, from index <paramref name="start"/> of its spec.
    /// </summary>
    public Placeholder(string text, int start, bool addsBrackets = false)
    {
        (Name, Shown) = (text, addsBrackets ? "<" + text + ">" : text);
        var first = text[0];
        if (first is '<' or '(' or '{' && text.IndexOf(Closer(first)) == text.Length - 1)
        {
            Name = text.Substring(1, text.Length - 2);
            var colon = first == '<' && Name.IndexOf(':') >= 0 ? Name.LastIndexOf(':') : -1;
            if (first != '<')
                Choices = ReadChoices(first == '{' && Name.IndexOf('|') < 0 ? ',' : '|', start);
            else if (colon >= 0)
                Type = ReadType(Name.Substring(colon + 1), start + colon + 2, out HasRange, out Min, out Max);
            if (Type is not null)
            {
                (TypeText, Name, Shown) =
                    (Name.Substring(colon), Name.Substring(0, colon), text.Substring(0, colon + 1) + ">");
            }
            if (Name.Length == 0)
                throw Fault("the placeholder has no name; write one, as in '<value>'", start, text.Length);
        }
        IsCommaList = Choices is null && Name.IndexOf(',') >= 0;
    }

    private string[] ReadChoices(char separator, int start)
    {
        var choices = Name.Split(separator);
        var seen = new Dictionary<string, string>();
        for (var i = 0; i < choices.Length; i++)
        {
            var choice = choices[i] = choices[i].Trim();
            if (choice.Length == 0 || seen.ContainsKey(choice))
                throw Fault("each choice needs a name of its own, as in '(fresh|salt)'", start, Shown.Length);
            seen.Add(choice, choice);
        }
        return choices;
    }

    private static string? ReadType(string text, int start, out bool hasRange, out int min, out int max)
    {
        (hasRange, min, max) = (false, 0, 0);
        return text.ToLowerInvariant() switch
        {
            "integer" => "int",
            "regexp" => "regex",
            ("int" or "regex" or "long" or "float" or "bool" or "string" or "date" or "uri") and var type => type,
            _ => (hasRange = ReadRange(text, start, ref min, ref max)) ? "int" : null,
        };
    }

    private static bool ReadRange(string text, int start, ref int min, ref int max)
    {
        var dots = text.IndexOf("..", StringComparison.Ordinal);
        if (dots < 0 || !IsInteger(text.Substring(0, dots)) || !IsInteger(text.Substring(dots + 2)))
            return false;
        if (!TryParse(text.Substring(0, dots), out min) || !TryParse(text.Substring(dots + 2), out max) || min > max)
            throw Fault("a range is two 32-bit integers, the smaller first, as in '0..8'", start, text.Length);
        return true;
    }

    private static bool IsInteger(string text)
    {
        var first = text.Length > 1 && text[0] is '-' or '+' ? 1 : 0;
        for (var i = first; i < text.Length; i++)
        {
            if (text[i] is < '0' or > '9')
                return false;
        }
        return text.Length > 0;
    }

    private static char Closer(char opener) => opener switch { '<' => '>', '(' => ')', _ => '}' };

    private static bool TryParse(string text, out int number) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number);

    private static SpecException Fault(string message, int start, int length) => new(message, start, length);
}
