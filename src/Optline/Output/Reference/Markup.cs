using System.Text;
using Optline.Definition;
using Optline.Text;

namespace Optline.Output.Reference;

/// <summary>A markup language for manuals. Every argument is plain text, which gets escaped.</summary>
internal abstract class Markup
{
    protected StringBuilder Text { get; } = new();

    /// <summary>Starts the document with the command's name and what it does.</summary>
    public abstract void Title(CommandModel command);

    /// <summary>Starts a section (level 1), a part of one (2), or a part of that (3).</summary>
    public abstract void Heading(int level, string title);

    public abstract void Paragraph(string text);

    /// <summary>Ways to call a command: its name with each of the <paramref name="usages"/>.</summary>
    public abstract void Synopsis(string name, List<string> usages);

    /// <summary>Lines to be copied as they are.</summary>
    public abstract void Code(string text);

    /// <summary>One entry of a list: something to type, and what it means.</summary>
    public abstract void Item(string label, string description);

    public sealed override string ToString() => Text.ToString();

    /// <summary>The lines of a text, with no control characters left in them; none for a blank text.</summary>
    protected static string[] LinesOf(string text) =>
        string.IsNullOrWhiteSpace(text) ? [] : Array.ConvertAll(Wrapper.LinesOf(text.Trim()), Tidy);

    private static string Tidy(string line) => Printable.Escape(line.Replace('\t', ' ').TrimEnd());
}
