using System.Text.RegularExpressions;

namespace Optline.Shell.Tests;

/// <summary>A real shell at a real terminal. Keys are read in order, so a mark typed after a Tab shows when that Tab is done.</summary>
sealed partial class ShellSession : IDisposable
{
    const string Prompt = "ready>";
    const string Mark = "QZ";

    readonly PseudoTerminal terminal;

    public ShellSession(ShellKind shell, Workplace place, string setUp)
    {
        var start = place.Write("start." + shell.Extension, shell.Prepare + "\n" + setUp + "\n");
        terminal = new([Programs.Find(shell.Command[0])!, .. shell.Command[1..]], place.Home, place.Variables, width: 160);
        terminal.WaitUntil(screen => screen is [.., '$' or '#' or '%' or '>'], "a prompt");
        terminal.Type(shell.Source + start);
        terminal.Press("Enter");
        terminal.WaitUntil(screen => screen.EndsWith(Prompt, StringComparison.Ordinal), Prompt);
    }

    /// <summary>Types a line with a Tab press at each <c>⇥</c> and a step left at each <c>←</c>, runs it, and returns the words that the program got.</summary>
    public string Run(string keys)
    {
        Enter(keys);
        // The terminal may echo keys while a Tab is still at work, but only the shell can put these two in order.
        terminal.Press("C-e", "Space", Mark[1..], "C-b", Mark[..1], "C-e");
        terminal.WaitFor(Mark);
        terminal.Press("Enter");
        var screen = terminal.WaitUntil(screen => screen.EndsWith(Prompt, StringComparison.Ordinal), Prompt);
        return Words().Match(screen) is { Success: true } words ? words.Groups[1].Value : screen;
    }

    /// <summary>The screen once the shell lists all that is <paramref name="expected"/> for a line.</summary>
    public string List(string keys, params string[] expected)
    {
        Enter(keys);
        return terminal.WaitUntil(screen => expected.All(screen.Contains), string.Join(" and ", expected));
    }

    public void Dispose() => terminal.Dispose();

    [GeneratedRegex("got (.*)<" + Mark + "> end")]
    private static partial Regex Words();

    void Enter(string keys)
    {
        terminal.Press("C-e", "C-u", "C-l");
        terminal.WaitUntil(screen => screen.Trim() == Prompt, "a clear screen");
        foreach (var part in Regex.Split(keys, "([⇥←])").Where(part => part.Length > 0))
        {
            if (part is "⇥" or "←")
                terminal.Press(part == "⇥" ? "Tab" : "Left");
            else
                terminal.Type(part);
        }
    }
}
