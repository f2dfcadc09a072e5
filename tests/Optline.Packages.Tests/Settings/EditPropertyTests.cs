using System.Text.Json;
using System.Text.Json.Nodes;

namespace Optline.Packages.Tests;

/// <summary>
/// After any set or unset, an outside parser reads the intended document, and all other text is unchanged.
/// </summary>
[Trait("Speed", "Slow")]
public class EditPropertyTests
{
    const string ReadAll = """
        const read = {
            json: text => {
                const errors = [];
                const value = require('jsonc-parser').parse(text, errors, { allowTrailingComma: true });
                if (errors.length > 0) throw new Error('invalid JSON');
                return value;
            },
            toml: text => require('smol-toml').parse(text),
            yaml: text => require('yaml').parse(text, { version: '1.1' }),
        }[input.format];
        return input.texts.map(text => {
            try { return read(text.replace(/^\uFEFF/, '')) ?? {}; } catch (error) { return { error: error.message }; }
        });
        """;

    static readonly string[] Pieces =
    [
        "a", "no", "null", "~", "1.10", "010", "true", "2024-01-01", " ", "\n", "\r", "\t", "\"", "'", "'''", "\\", "#",
        "//", ": ",
        "- ", "[", "}", ",", "*a", "&a", "!", "|", "%", "@", "=", "$HOME", "é", "😀", "\u0085", "\u2028", "\uFEFF",
        "\uFFFF",
        "\u001b", "\u007f", "\0", "---", "<<",
    ];

    static int Seeds =>
        int.TryParse(Environment.GetEnvironmentVariable("OPTLINE_EDIT_SEEDS"), out var count) ? count : 1500;

    [TheoryNeeding(Node.Packages)]
    [InlineData("json")]
    [InlineData("toml")]
    [InlineData("yaml")]
    public void An_edit_changes_one_value_and_nothing_else(string format)
    {
        var edits = Enumerable.Range(0, Seeds).Select(seed => Edit.Random(format, seed)).ToList();
        var read = Node.Run(
            ReadAll, new { format, texts = edits.SelectMany(edit => new[] { edit.File.Text, edit.After }) });

        foreach (var (seed, edit) in edits.Index())
        {
            var intended = Leaves(read[2 * seed], "");
            intended.Remove(edit.Name);
            if (edit.Value is not null)
                intended[edit.Name] = JsonSerializer.Serialize(edit.Value);
            var story = $"seed {seed}, {edit.Name} = {JsonSerializer.Serialize(edit.Value)}: {edit.Run.Error}\n{edit.File.Text}\n->\n{edit.After}";

            Assert.True(edit.Run.ExitCode == 0 && !intended.ContainsKey("error"), story);
            Assert.True(intended.SequenceEqual(Leaves(read[(2 * seed) + 1], "")), story);
            Assert.True(RandomFile.CommentsIn(edit.File.Text).SequenceEqual(RandomFile.CommentsIn(edit.After)), story);
            Assert.True(KeepsOtherText(edit), story);
        }
    }

    static bool KeepsOtherText(Edit edit)
    {
        var (before, after) = (edit.File.Text, edit.After);
        if (before.Contains("\r\n") && after.Replace("\r\n", "").Contains('\n'))
            return false;
        if (!edit.File.Values.TryGetValue(edit.Name, out var place))
        {
            // YAML's empty braces give way to a block.
            var kept = string.Concat(before.Split([" {}", " { }", " {  }"], StringSplitOptions.None));
            return edit.Value is null ? before == after : IsWithin(kept, after);
        }
        if (edit.Value is not null)
        {
            return after.StartsWith(before[..place.Start], StringComparison.Ordinal)
                && after.EndsWith(before[place.End..], StringComparison.Ordinal);
        }
        var otherLines = before[..before[..place.Start].LastIndexOf(
            edit.Name.Split('.')[^1], StringComparison.Ordinal)].Split('\n')[..^1]
            .Concat(before[place.End..].Split('\n')[1..]);
        return IsWithin(after.Replace(" {}", " ").Replace(" ", ""), before)
            && IsWithin(string.Concat(otherLines).Replace(",", ""), after);
    }

    static bool IsWithin(string part, string whole)
    {
        var at = 0;
        return part.All(letter => (at = whole.IndexOf(letter, at) + 1) > 0);
    }

    static SortedDictionary<string, string> Leaves(
        JsonNode? node, string name, SortedDictionary<string, string>? leaves = null)
    {
        leaves ??= new(StringComparer.Ordinal);
        foreach (var (key, value) in node as JsonObject ?? [])
            Leaves(value, name.Length == 0 ? key : $"{name}.{key}", leaves);
        if (node is not (null or JsonObject))
            leaves[name] = node.ToJsonString();
        return leaves;
    }

    sealed record Edit(RandomFile File, string Name, object? Value, Outcome Run, string After)
    {
        public static Edit Random(string format, int seed)
        {
            var random = new Random(seed);
            T Pick<T>(params T[] things) => things[random.Next(things.Length)];
            string Text() => string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Pick(Pieces)));
            var file = new RandomFile(format, random);
            var key = Pick("title", "dry-run", "sdk.version", "show.jobs", "show.tag", "show.title");
            var profile = Pick(null, null, "prod", "new one");
            var value = random.Next(3) == 0 ? null : key switch
            {
                "dry-run" => false,
                "show.jobs" => 7,
                "show.tag" => new[] { Text(), Text() },
                _ => (object)Text(),
            };
            string[] texts = value as string[]
                ?? (value is null ? [] : [value as string ?? JsonSerializer.Serialize(value)]);
            var cloud = new Cloud(format) { User = file.Text };
            var run = cloud.Run(
                ["config", value is null
                    ? "unset"
                    : "set", .. profile is null ? [] : new[] { "--profile", profile }, "--", key, .. texts]);
            return new Edit(file, profile is null ? key : $"profiles.{profile}.{key}", value, run, cloud.User);
        }
    }
}
