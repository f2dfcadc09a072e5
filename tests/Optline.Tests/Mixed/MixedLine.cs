using System.Text.Json.Nodes;

namespace Optline.Tests;

/// <summary>The words of a line, with the variables, files, configuration and answers that stand behind it.</summary>
sealed record MixedLine(string[] Words, (string Place, string Name, string Text)[] Stored, string? Answers)
{
    public override string ToString() =>
        string.Join(" ", Words.Select(word => $"'{word}'")) + string.Concat(Stored.Select(each => $"\n  {each}")) +
        (Answers is null ? "" : "\n  answers " + Answers.Replace("\n", "|"));
}

/// <summary>Makes a line that is meant to be valid, and for a third of them adds a slip.</summary>
sealed class MixedTypist(MixedCommand root, Random random)
{
    static readonly string[] Junk =
        ["--", "-", "--nope", "-headless", "-vq", "stray", "--help", "--version", "2.3", "help", "-9"];

    readonly List<string> words = [];
    readonly List<(string, string, string)> stored = [];
    readonly List<string> fileLines = [];
    readonly JsonObject settings = [];

    public MixedLine Type()
    {
        var chosen = Any([.. root.Tree]);
        foreach (var command in chosen.Line)
            TypeFor(command, isLast: command == chosen);
        if (root.HasExternal && chosen == root && Chance(30))
            words.AddRange(["lint", "--fix"]);
        if (Chance(33))
            Slip();
        if (root.Command.Syntax.ResponseFiles && words.Count > 1 && Chance(10))
            MoveToResponseFile();
        stored.Add(("file", "app.options", string.Join("\n", fileLines)));
        stored.Add(("file", "app.json", settings.ToJsonString()));
        return new MixedLine([.. words], [.. stored], Chance(20) ? Any("\n\n\n", "y\n7\nx\n", "7\n\ny\n") : null);
    }

    bool Chance(int percent) => random.Next(100) < percent;

    T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    void TypeFor(MixedCommand command, bool isLast)
    {
        var isDefault = command.Parent?.Command.DefaultCommand == command.Name;
        if (command.Parent is not null && !(isDefault && Chance(50)))
            words.Add(Any([command.Name, .. command.Command.Aliases, .. command.Command.HiddenAliases]));
        var inherited = command.Line.SkipLast(1).SelectMany(above => above.Parameters)
            .Where(each => each.IsGlobal && Chance(30));
        var options = command.Parameters.Where(each => !each.IsOperand && Chance(each.Definition.Required ? 90 : 35));
        var groups = options.Concat(inherited).SelectMany(option => Occurrences(command, option)).ToList();
        var takesOperands = isLast || command.Command.Syntax.OperandsBeforeSubcommand;
        var operands = command.Parameters.FindAll(
            each => each.IsOperand && takesOperands && Chance(each.Definition.Required ? 95 : 60));
        var place = Chance(70) ? groups.Count : random.Next(groups.Count + 1);
        groups.Insert(place, [.. operands.Where(each => !each.IsTrailing).SelectMany(ValuesOf)]);
        words.AddRange(groups.SelectMany(group => group));
        if (operands.Exists(each => each.IsTrailing))
            words.AddRange(["--", .. operands.Where(each => each.IsTrailing).SelectMany(ValuesOf)]);
        if (isLast && command.Command.Syntax.KeepUnknown && Chance(40))
        {
            // A secret that is parted from its option's name is a word like any other.
            var endsInSecret = words.TakeLast(1).Any(MixedChecks.HoldsSecret);
            words.InsertRange(Any(words.Count, endsInSecret ? words.Count : Math.Max(words.Count - 1, 0)),
                Any<string[]>(["--unk=1"], ["log", "--", "-p"], ["-q", "w"]));
        }
    }

    string[] ValuesOf(MixedParameter parameter)
    {
        var count = parameter.IsFlag ? 0 : parameter.TakesTwo ? 2 : parameter.TakesMany ? random.Next(1, 4) : 1;
        return [.. Enumerable.Range(0, count)
            .Select(_ => Any(Chance(70) ? [.. parameter.Samples.Take(2)] : parameter.Samples))];
    }

    IEnumerable<string[]> Occurrences(MixedCommand command, MixedParameter option)
    {
        if (Chance(15))
            Store(command, option);
        else
            yield return Occurrence(command, option);
        if (Chance(12))
            yield return Occurrence(command, option);
    }

    string[] Occurrence(MixedCommand command, MixedParameter option)
    {
        var (name, values) = (Any([.. option.Names]), option.MayStandAlone && Chance(30) ? [] : ValuesOf(option));
        if (option.Negation is { } negation && Chance(30))
            return [negation];
        name = Chance(8) && name.Length > 5 ? name[..^Any(1, 2)] : Chance(2) ? name.ToUpperInvariant() : name;
        if (command.Command.Syntax.AnyPrefix && Chance(40))
            name = Any("-", "--", "/") + name.TrimStart('-', '/');
        if (option.IsFlag && command.Command.Syntax.FlagSigns && Chance(30))
            return [name + Any("-", "+")];
        if (option.IsFlag && Chance(command.Command.Syntax.FlagValues ? 30 : 3))
            return Any<string[]>([name, "false"], [name + "=false"], [name, "true"]);
        if (values.Length == 0 || !(option.MustAttach || Chance(35)))
            return [name, .. values];
        var joint = name.Length == 2 ? Any("", "", "=") : command.Command.Syntax.ColonValues ? Any("=", ":") : "=";
        return [name + joint + values[0], .. values[1..]];
    }

    void Store(MixedCommand command, MixedParameter option)
    {
        var text = option.IsFlag ? Any("1", "1", "0") : string.Join(" ", ValuesOf(option));
        var sections = command.Line.Skip(1).Select(each => each.Name).ToList();
        var variable = string.Join("_", ["APP", .. sections, option.Definition.Key])
            .ToUpperInvariant().Replace('-', '_');
        switch (random.Next(5))
        {
            case 0:
                stored.Add(("variable", option.Definition.Env ?? variable, text));
                break;
            case 1:
                stored.Add(("configuration", string.Join(":", [.. sections, option.Definition.Key]), text));
                break;
            case 2:
                stored.Add(("variable", "OPTIONS", option.IsFlag ? "--" + option.Name : $"--{option.Name}={text}"));
                break;
            case 3:
                var section =
                    sections.Aggregate(settings, (outer, name) => (JsonObject)(outer[name] ??= new JsonObject()));
                section[option.Name] = option.TakesMany
                    ? new JsonArray([.. ValuesOf(option).Select(word => JsonValue.Create(word))])
                    : text;
                break;
            default:
                fileLines.Add($"{option.Name} = {text}");
                break;
        }
    }

    void Slip()
    {
        var at = random.Next(words.Count + 1);
        var word = words.ElementAtOrDefault(at) ?? "";
        // A secret that has lost its option's name is a word like any other.
        var isOfSecret = words.Skip(at).Take(4).Any(MixedChecks.HoldsSecret);
        switch (at == words.Count ? 0 : random.Next(5))
        {
            case 0 when !isOfSecret:
                words.Insert(at, Any(Junk));
                break;
            case 1 when !isOfSecret || !word.StartsWith('-') && !word.StartsWith('/'):
                words.RemoveAt(at);
                break;
            case 2 when word is ['-', '-', _, _, _, ..]:
                words[at] = word.Remove(3, 1);
                break;
            case 3 when word is ['-', not '-', ..] && at > 0 && words[at - 1] is ['-', not '-']:
                words[at - 1] += word[1..];
                words.RemoveAt(at);
                break;
            case 4 when !word.StartsWith('-') && !word.StartsWith('/'):
                words[at] = word + "!";
                break;
        }
    }

    void MoveToResponseFile()
    {
        stored.Add(("file", "more.rsp", string.Join("\n", words.Take(2).Select(word => $"\"{word}\""))));
        words.RemoveRange(0, 2);
        words.Insert(0, "@more.rsp");
    }
}
