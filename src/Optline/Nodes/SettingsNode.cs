using Optline.Extending;
using Optline.Nodes;
using Optline.Text;

namespace Optline;

/// <summary>
/// One value of a settings file in any format, with its line. An option of this type receives a structured value:
/// from a file as it stands there, and from the command line as JSON.
/// </summary>
/// <example><code>
/// var overrides = new Option&lt;SettingsNode>("--overrides &lt;json>");
/// var result = new Command().Add(overrides).UseJsonFile("app.json").ParseOrExit(args);
/// foreach (var item in result.Get(overrides)?.Items ?? [])
///     Console.WriteLine($"line {item.Line}: {item["files"]?.Text}");
/// </code></example>
public sealed class SettingsNode
{
    /// <summary>The most nodes that one tree may have. A node that stands in several places counts for each.</summary>
    public const int MaxCount = 250_000;

    /// <summary>How deep lists and objects may nest.</summary>
    public const int MaxDepth = 32;

    private const int MaxCharacters = 16 << 20;

    private int count = 1;
    private int depth;
    private long characters;

    private SettingsNode(SettingsNodeKind kind, string text, int line) =>
        (Kind, Text, Line, characters) = (kind, text, line, text.Length);

    /// <summary>What it holds.</summary>
    public SettingsNodeKind Kind { get; }

    /// <summary>Its key, if it stands in an object; otherwise empty.</summary>
    public string Key { get; private set; } = "";

    /// <summary>The line of its key, or else its own, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>A string's content, or a literal as it is written. It is empty for the other kinds.</summary>
    public string Text { get; }

    /// <summary>The items of a list or an object, in the file's order.</summary>
    public IReadOnlyList<SettingsNode> Items { get; private set; } = [];

    internal bool IsScalar => Kind is SettingsNodeKind.Text or SettingsNodeKind.Literal;

    /// <summary>The first item of an object that has exactly this key; null if there is none.</summary>
    public SettingsNode? this[string key] => key is null
        ? throw new ArgumentNullException(nameof(key))
        : Items.Find(item => Kind == SettingsNodeKind.Object && item.Key == key);

    /// <summary>Makes a node that holds nothing.</summary>
    public static SettingsNode Null(int line = 1) => new(SettingsNodeKind.Null, "", line);

    /// <summary>Makes a string.</summary>
    public static SettingsNode FromText(string text, int line = 1) =>
        new(SettingsNodeKind.Text, text ?? throw new ArgumentNullException(nameof(text)), line);

    /// <summary>Makes a value that has no quotes, such as <c>1.10</c>.</summary>
    public static SettingsNode FromLiteral(string text, int line = 1) =>
        new(SettingsNodeKind.Literal, text ?? throw new ArgumentNullException(nameof(text)), line);

    /// <summary>Makes a list.</summary>
    /// <exception cref="SettingsException">It would be too large or too deep.</exception>
    public static SettingsNode FromItems(IEnumerable<SettingsNode> items, int line = 1) =>
        new SettingsNode(SettingsNodeKind.List, "", line).Fill(items ?? throw new ArgumentNullException(nameof(items)));

    /// <summary>Makes an object of nodes that have got their keys from <see cref="WithKey"/>.</summary>
    /// <exception cref="SettingsException">It would be too large or too deep.</exception>
    public static SettingsNode FromMembers(IEnumerable<SettingsNode> members, int line = 1) =>
        new SettingsNode(SettingsNodeKind.Object, "", line)
            .Fill(members ?? throw new ArgumentNullException(nameof(members)));

    /// <summary>The same value under a key.</summary>
    /// <param name="key">The key.</param>
    /// <param name="line">The line of the key, if that is not the value's.</param>
    public SettingsNode WithKey(string key, int? line = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        var copy = (SettingsNode)MemberwiseClone();
        (copy.Key, copy.Line, copy.characters) = (key, line ?? Line, characters - Key.Length + key.Length);
        return copy;
    }

    /// <summary>
    /// The value as JSON on one line, for a deserializer. A literal that JSON does not have becomes a string.
    /// </summary>
    public override string ToString() => NodeWriter.ToJson(this);

    private SettingsNode Fill(IEnumerable<SettingsNode> items)
    {
        var kept = new List<SettingsNode>();
        depth = 1;
        foreach (var item in items)
        {
            ArgumentNullException.ThrowIfNull(item, nameof(items));
            count += item.count;
            characters += item.characters;
            depth = Math.Max(depth, item.depth + 1);
            if (depth > MaxDepth)
                throw SettingsException.TooDeep(Line);
            if (count > MaxCount)
                throw SettingsException.TooMany(item.Line);
            if (characters > MaxCharacters)
                throw new SettingsException(Messages.FilesTooLarge.Said(), item.Line) { IsLimit = true };
            kept.Add(item);
        }
        Items = kept.AsReadOnly();
        return this;
    }
}
