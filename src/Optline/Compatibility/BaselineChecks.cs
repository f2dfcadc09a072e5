using System.Text.RegularExpressions;

namespace Optline.Compatibility;

/// <summary>
/// The checks that a value had in an earlier release. Before edition 4, a document has them only in help's English, as
/// in <c>1 to 10, even</c>.
/// </summary>
internal sealed class BaselineChecks
{
    private const string ExtensionsForm = @"a \.\S+(?:, \.\S+)*(?: or \.\S+)? file";

    private const string RangeForm =
        @"^(?:(?<min>\S+) to (?<max>\S+)|(?:(?:at least|(?<above>more than)) (?<min>\S+))?(?: and )?" +
        @"(?:(?:at most|(?<below>less than)) (?<max>\S+))?)(?<length> characters?)?$";

    public BaselineChecks(BaselineNode parameter, bool hasData)
    {
        Words = hasData ? parameter.Notes("checks") : [parameter.Note("constraint") ?? ""];
        Patterns = parameter.Notes("patterns");
        Extensions = parameter.Notes("extensions");
        Ranges.AddRange(RangesIn(parameter.NotedObject("range")));
        Lengths.AddRange(RangesIn(parameter.NotedObject("length")));
        foreach (var check in Words.SelectMany(Split))
            ReadEnglish(check);
    }

    public List<BaselineRange> Ranges { get; } = [];

    public List<BaselineRange> Lengths { get; } = [];

    public List<string> Patterns { get; }

    public List<string> Extensions { get; }

    private List<string> Words { get; }

    /// <summary>Whether the earlier release had a check with this description.</summary>
    public bool Says(string words) =>
        Words.Exists(all => $", {all}, ".Contains($", {words}, ", StringComparison.Ordinal));

    private static IEnumerable<string> Split(string words) =>
        Regex.Matches(words, $"(?:{ExtensionsForm}|.+?)(?=, |$)").Select(part => part.Value.TrimStart(',', ' '));

    private static BaselineRange[] RangesIn(BaselineNode? range) => range is null
        ? []
        :
        [
            new(range.Value("minimum") ?? range.Value("exclusiveMinimum"), range.Has("exclusiveMinimum"),
                range.Value("maximum") ?? range.Value("exclusiveMaximum"), range.Has("exclusiveMaximum")),
        ];

    private void ReadEnglish(string check)
    {
        if (Regex.IsMatch(check, ExtensionsForm))
            Extensions.AddRange(Regex.Matches(check, @"\.[^\s,]+").Select(match => match.Value));
        var found = Regex.Match(check, RangeForm).Groups;
        // The bounds of InRange and AtLeast were written by the parser. Any others are as an attribute gave them.
        var isTyped = found["min"].Success
            && !found["above"].Success
            && !found["below"].Success
            && !found["length"].Success;
        BaselineValue? Bound(string name) => found[name].Success ? new(found[name].Value, isTyped) : null;
        var range = new BaselineRange(Bound("min"), found["above"].Success, Bound("max"), found["below"].Success);
        if (range is not { Min: null, Max: null })
            (found["length"].Success ? Lengths : Ranges).Add(range);
    }
}

/// <summary>A range from an earlier release. A null bound means unbounded.</summary>
internal sealed record BaselineRange(BaselineValue? Min, bool ExcludesMin, BaselineValue? Max, bool ExcludesMax);
