using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace Optline.EndToEnd.Tests;

/// <summary>The README's picture is drawn from what the fish sample shows on a real terminal.</summary>
public partial class PictureTests
{
    const int LineHeight = 18;

    [FactNeeding("tmux")]
    public void The_picture_shows_the_real_help_and_error()
    {
        using var fish = QuickProgram.Sample("fish");
        const string Script = "for line in 'fish --help' 'fish -v --watr salt'; do echo \"\\$ $line\"; $line; done";
        using var terminal = new PseudoTerminal(["sh", "-c", Script], fish.Home, fish.Variables, width: 80);
        terminal.WaitFor("[exit 1]");

        var picture = Draw(terminal.ColoredScreen.Split('\n')[..^1]);
        var path = Repository.PathOf("docs/terminal.svg");
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
            File.WriteAllText(path, picture);
        Assert.Equal(File.ReadAllText(path), picture);
    }

    static string Draw(string[] lines)
    {
        var svg = new StringBuilder($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="700" height="{(lines.Length + 1) * LineHeight + 6}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3" xml:space="preserve">
            <rect width="100%" height="100%" rx="6" fill="#0d1117"/>

            """);
        for (var row = 0; row < lines.Length; row++)
            svg.Append(null, $"""<text x="14" y="{(row + 1) * LineHeight + 6}" style="white-space:pre">{Spans(lines[row])}</text>""").Append('\n');
        return svg.Append("</svg>\n").ToString();
    }

    // Versions of tmux spell the same colours with different escapes, so only their effect is drawn.
    static string Spans(string line)
    {
        var (bold, color, spans) = (false, "", new StringBuilder());
        foreach (var piece in Pieces().Matches(line).AsEnumerable())
        {
            foreach (var code in piece.Groups["codes"].Success ? piece.Groups["codes"].Value.Split(';') : [])
            {
                bold = code == "1" || (bold && code is not ("0" or "22" or ""));
                color = code switch { "31" => "#ff7b72", "32" => "#7ee787", "36" => "#79c0ff", "0" or "39" or "" => "", _ => color };
            }
            if (!piece.Groups["codes"].Success)
                spans.Append(null, $"<tspan{(bold ? " font-weight=\"bold\"" : "")}{(color == "" ? "" : $" fill=\"{color}\"")}>{SecurityElement.Escape(piece.Value)}</tspan>");
        }
        return spans.ToString();
    }

    [GeneratedRegex("\u001b\\[(?<codes>[0-9;]*)m|[^\u001b]+")]
    private static partial Regex Pieces();
}
