using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Optline.Packages.Tests;

/// <summary>A settings file as people write them, with the place of each value.</summary>
sealed class RandomFile
{
    readonly StringBuilder text = new();
    readonly Random random;
    readonly string format;
    readonly string newLine;
    int comments;

    public RandomFile(string format, Random random)
    {
        (this.format, this.random) = (format, random);
        newLine = Pick("\n", "\n", "\r\n");
        text.Append(Pick("", "", "\uFEFF"));
        var top = Members([]);
        if (format == "json")
            WriteJson(top, [], "");
        else if (format == "toml")
            WriteToml(top, []);
        else
            WriteYaml(top, [], "", isTop: true);
        Text = format != "yaml" && random.Next(4) == 0 ? text.ToString().TrimEnd('\r', '\n') : text.ToString();
    }

    public string Text { get; }

    public Dictionary<string, Range> Values { get; } = [];

    public static string[] CommentsIn(string text) =>
        [.. Regex.Matches(text, @"note\d+ 😀").Select(match => match.Value)];

    T Pick<T>(params T[] things) => things[random.Next(things.Length)];

    List<(string Key, object Value)> Members(string[] path)
    {
        string[] keys = path switch
        {
            [] => ["title", "dry-run", "sdk", "show", "profiles"],
            ["profiles"] => ["prod", "other"],
            [.., "sdk"] => ["version"],
            [.., "show"] => ["jobs", "tag", "title"],
            _ => ["title", "show"],
        };
        object ValueOf(string key) => key switch
        {
            "title" or "version" => Pick("plain", "é 😀 # no comment", "a \"b\", }"),
            "dry-run" => true,
            "jobs" => 3,
            "tag" => new[] { "a", "b c" },
            _ => Members([.. path, key]),
        };
        return [.. keys.Where(_ => random.Next(3) > 0).OrderBy(_ => random.Next()).Select(key => (key, ValueOf(key)))];
    }

    string Comment() => $"{(format == "json" ? "//" : "#")} note{comments++} 😀, \"x\" {{";

    void EndLine() => text.Append(random.Next(3) == 0 ? " " + Comment() : "").Append(newLine);

    void Filler(string indent) => text.Append(Pick("", "", "", newLine, indent + Comment() + newLine));

    void WriteValue(string[] path, string written)
    {
        Values[string.Join('.', path)] = text.Length..(text.Length + written.Length);
        text.Append(written);
    }

    string Flow(object value) => value switch
    {
        string[] items => Pick($"[{string.Join(", ", items.Select(Flow))}]", $"[ \"a\",{newLine}          \"b c\" ]"),
        string plain when format != "json" && random.Next(2) == 0 => $"'{plain}'",
        string quoted => $"\"{quoted.Replace("\"", "\\\"")}\"",
        _ => JsonSerializer.Serialize(value),
    };

    void WriteInline(List<(string Key, object Value)> members, string[] path)
    {
        text.Append(Pick("{", "{ "));
        foreach (var (index, (key, value)) in members.Index())
        {
            text.Append(index > 0 ? Pick(", ", " , ") : "");
            text.Append(format switch { "json" => $"\"{key}\": ", "toml" => key + " = ", _ => key + ": " });
            if (value is List<(string, object)> inner)
                WriteInline(inner, [.. path, key]);
            else
                WriteValue([.. path, key], Flow(value));
        }
        text.Append(Pick("}", " }"));
    }

    void WriteJson(List<(string Key, object Value)> members, string[] path, string indent)
    {
        if (random.Next(4) == 0)
        {
            WriteInline(members, path);
            return;
        }
        text.Append('{');
        EndLine();
        foreach (var (index, (key, value)) in members.Index())
        {
            Filler(indent + "\t");
            text.Append(indent + "\t\"" + key + Pick("\": ", "\" : "));
            if (value is List<(string, object)> inner)
                WriteJson(inner, [.. path, key], indent + "\t");
            else
                WriteValue([.. path, key], Flow(value));
            text.Append(Pick("", "", $" /* note{comments++} 😀, */"))
                .Append(index < members.Count - 1 ? "," : Pick("", ","));
            EndLine();
        }
        text.Append(indent + "}" + (path.Length == 0 ? newLine : ""));
    }

    void WriteToml(List<(string Key, object Value)> members, string[] path)
    {
        var tables = members.FindAll(member => member.Value is List<(string, object)> && random.Next(2) == 0);
        foreach (var (key, value) in members.Except(tables))
            WriteTomlPair(path, [key], value);
        foreach (var (key, value) in tables)
        {
            Filler("");
            text.Append("[" + string.Join(Pick(".", " . "), [.. path, key]) + "]");
            EndLine();
            WriteToml((List<(string, object)>)value, [.. path, key]);
        }
    }

    void WriteTomlPair(string[] table, string[] keys, object value)
    {
        if (value is List<(string Key, object Value)> { Count: > 0 } dotted && random.Next(2) == 0)
        {
            dotted.ForEach(member => WriteTomlPair(table, [.. keys, member.Key], member.Value));
            return;
        }
        Filler("");
        text.Append(
            Pick("", "  ") + string.Join('.', keys.Select(key => Pick(key, key, $"\"{key}\""))) + Pick(" = ", "="));
        if (value is List<(string, object)> inner)
            WriteInline(inner, [.. table, .. keys]);
        else
            WriteValue([.. table, .. keys], Flow(value));
        EndLine();
    }

    void WriteYaml(List<(string Key, object Value)> members, string[] path, string indent, bool isTop = false)
    {
        text.Append(isTop ? Pick("", "", "---" + newLine) : "");
        foreach (var (key, value) in members)
        {
            Filler(indent);
            text.Append(indent + Pick(key, key, $"\"{key}\"") + ":");
            WriteYamlValue([.. path, key], value, indent);
        }
    }

    void WriteYamlValue(string[] path, object value, string indent)
    {
        var isBlock = random.Next(3) > 0;
        if (value is List<(string, object)> members && isBlock)
        {
            EndLine();
            WriteYaml(members, path, indent + Pick("  ", "    "));
            return;
        }
        if (value is string[] items && isBlock)
        {
            EndLine();
            var inner = indent + Pick("", "  ");
            text.Append(inner);
            WriteValue(path, string.Join(newLine + inner, items.Select(item => "- " + item)));
            text.Append(newLine);
            return;
        }
        text.Append(' ');
        if (value is "plain" && isBlock)
        {
            WriteValue(path, Pick("plain", $"|-{newLine}{indent}  plain", $"plain{newLine}{indent}  words"));
            text.Append(newLine + indent + "#" + newLine);
            return;
        }
        if (value is List<(string, object)> inline)
            WriteInline(inline, path);
        else
            WriteValue(path, Flow(value).Replace(newLine, newLine + indent));
        EndLine();
    }
}
