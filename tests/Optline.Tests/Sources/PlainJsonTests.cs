using Optline.Extending;

namespace Optline.Tests;

/// <summary>
/// Plain JSON has a reader of its own. A comment at the end sends the same text to <c>Utf8JsonReader</c> instead.
/// </summary>
public sealed class PlainJsonTests
{
    static readonly string[] Scalars =
    [
        "true", "false", "null", "0", "-0", "12", "-3.50", "\"\"", "\"a b\"", "\"é日\"", "\"C:\\\\x\\\\\"", "\"a,]}\"",
        "\"\\n\"", "1e3", "\"😀\"", "\"\u007F\u2028\"",
    ];

    static readonly string[] Slips =
    [
        ",", ":", "\"", "\\", "{", "}", "[", "]", "0", "-", ".", "t", "\n", "\r", "\t", "\0", "\uFEFF", "\u00A0",
        "\uD800",
    ];

    [Fact]
    public void Both_readers_give_the_same_nodes_and_refuse_the_same_texts()
    {
        var random = new Random(36);
        var refused = 0;
        for (var i = 0; i < 20_000; i++)
        {
            var text = Any(random, "", "", "\uFEFF") + Value(random, depth: 0);
            var at = random.Next(text.Length);
            text = Any(random, text, text, text.Remove(at, 1), text.Insert(at, Any(random, Slips)));

            var read = Read(text);

            Assert.True(read == Read(text + "\n/**/"), text);
            refused += read is null ? 1 : 0;
        }
        Assert.InRange(refused, 2000, 10_000);
    }

    [Theory]
    [InlineData(16, true)]
    [InlineData(31, true)]
    [InlineData(33, false)]
    public void The_limit_of_depth_is_the_same(int depth, bool isRead) =>
        Assert.Equal(isRead, Read(new string('[', depth) + new string(']', depth)) is not null);

    static string Any(Random random, params string[] choices) => choices[random.Next(choices.Length)];

    static string Value(Random random, int depth)
    {
        string Space() => Any(random, "", "", " ", "\n", "\r\n", "\r", "\t");
        string Items(Func<string> item) =>
            string.Join(",", Enumerable.Range(0, random.Next(4)).Select(_ => item())) + Any(random, "", "", "", ",")
                + Space();
        return Space() + random.Next(depth > 2 ? 1 : 3) switch
        {
            0 => Any(random, Scalars),
            1 => $"[{Items(() => Value(random, depth + 1))}]",
            _ => $"{{{Items(() => $"{Space()}\"{Any(random, "a", "b", "", "\\\\")}\"{Space()}:{Value(random, depth + 1)}")}}}",
        } + Space();
    }

    static string? Read(string text)
    {
        static string Show(SettingsNode node) =>
            $"{node.Kind} {node.Line} '{node.Key}' '{node.Text}' ({string.Join(", ", node.Items.Select(Show))})";
        try
        {
            return Show(SettingsFormat.Json.Read(text));
        }
        catch (SettingsException)
        {
            return null;
        }
    }
}
