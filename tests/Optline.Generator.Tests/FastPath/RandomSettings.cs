using System.Text.Json;

namespace Optline.Generator.Tests;

/// <summary>
/// Writes a JSON file for a random command: an ordinary one, or one with odd keys, values and syntax.
/// </summary>
sealed class RandomSettings(Random random, bool isOrdinary)
{
    static readonly string[] OddKeys =
    [
        "help", "version", "v", "V", "n", "to", "no", "logo", "old", "user", "arg0", "add2", "Add", "ls", "remote",
        "verbose", "count", "out", "no-verbose", "$schema", "_note", "", "-", "co-unt", "COUNT", "ınt",
    ];

    static readonly string[] OddValues =
    [
        "null", "[]", "{}", "[null]", "[[1]]", "[1, 2]", "true", "3", "1e1", "03", "\"\"", "\"a\\nb\"", "\"C:\\\\x\"",
        "\"C:\\temp\"", "\"\\u0033\"", "{ \"count\": 3 }", "{ \"ids\": 3 }", "{ \"verbose\": true }", "[\"abc\"]",
    ];

    static readonly string[] OddFiles = ["", "null", "[]", "3", "{", "{} {}", "// none\n{}", "\uFEFF{}", "{,}"];

    public string TextFor(RandomCommand owner, string? section)
    {
        if (Odd(5))
            return Any(OddFiles);
        var content = ObjectOf(owner);
        return section is null || Odd(10) ? content : $"{{ \"{Spelled(section)}\": {content}, \"other\": 1 }}";
    }

    bool Chance(int percent) => random.Next(100) < percent;

    bool Odd(int percent) => !isOrdinary && Chance(percent);

    T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    string Spelled(string name) => Any(name, name, name.Replace("-", ""), name.Replace('-', '_').ToUpperInvariant());

    string ObjectOf(RandomCommand section)
    {
        var owners = (Odd(25) ? section.Path[0].Tree : [section]).Where(owner => owner == section || Chance(50));
        List<string> members =
        [
            .. owners.SelectMany(Members),
            .. section.Children.Where(_ => Chance(60))
                .Select(child => $"\"{Spelled(child.Name + (Odd(5) ? "2" : ""))}\": {ObjectOf(child)}"),
            .. Odd(12) ? [$"\"{Any(OddKeys)}\": {Any(OddValues)}"] : Array.Empty<string>(),
        ];
        return "{\n" + string.Join(",\r\n", members.OrderBy(_ => random.Next()))
            + (members.Count > 0 ? Any("", ",") : "") + "}";
    }

    IEnumerable<string> Members(RandomCommand owner)
    {
        foreach (var option in owner.Own.Concat(owner.InSet).Where(member => !member.IsOperand && Chance(35)))
        {
            var isInSet = owner.InSet.Contains(option);
            var isPlain = option is { IsOrdinaryInFile: true } && !(isInSet && owner.IsSetOptional);
            if (!isPlain && !Odd(30))
                continue;
            var name = (Odd(10) ? Any([.. option.Names]) : option.Names[0]).TrimStart('-');
            var value = Odd(8) ? Any(OddValues)
                : option.IsMany && Chance(70) ? $"[{ValueOf(option)}, {ValueOf(option)}]"
                : ValueOf(option);
            yield return $"\"{Spelled((isInSet && owner.SetPrefix is not null ? "to-" : "") + name)}\": {value}";
        }
    }

    string ValueOf(RandomMember option)
    {
        var text = Any(Odd(10) ? option.Odd : option.Ordinary);
        var mayBeBare = text is "true" or "false" || (text is [> '0' and <= '9', ..] && double.TryParse(text, out _));
        return mayBeBare && Chance(70) ? text : isOrdinary ? $"\"{text}\"" : JsonSerializer.Serialize(text);
    }
}
