using System.Text;
using Optline.Platform;
using Optline.Text;

namespace Optline.Running;

/// <summary>Writes a page in colour, where that is wanted, in the way that the terminal understands.</summary>
internal sealed class Painter(CommandHost host, HelpLayout colors, bool toError)
{
    public void Write(Page page, TextWriter writer)
    {
        if (!WantsColor(host, toError))
            writer.Write(page.Plain);
        else if (OperatingSystem.IsWindows() && IsConsoles(writer) && WindowsConsole.ShowsEscapesAsText(toError))
            WriteWithAttributes(page, writer);
        else
            writer.Write(WithEscapes(page));
    }

    private static bool IsBold(Style style) => style is Style.Heading or Style.Error or Style.Warning;

    // ConsoleColor has blue in the lowest bit, and ANSI codes have red there.
    private static string CodeOf(ConsoleColor color)
    {
        const int Blue = 1, Green = 2, Red = 4, Bright = 8;
        var bits = (int)color;
        var hue = ((bits & Red) >> 2) | (bits & Green) | ((bits & Blue) << 2);
        return Invariant.Text(((bits & Bright) == 0 ? 30 : 90) + hue);
    }

    private bool IsConsoles(TextWriter writer) =>
        host.UsesProcess && writer == (toError ? CommandHost.Process.Error : CommandHost.Process.Output);

    public static bool WantsColor(CommandHost host, bool toError)
    {
        var forced = host.GetVariable("FORCE_COLOR");
        if (!string.IsNullOrEmpty(host.GetVariable("NO_COLOR")) || forced is "0" or "false")
            return false;
        var isTerminal = toError ? host.ErrorIsTerminal : host.OutputIsTerminal;
        return !string.IsNullOrEmpty(forced) || (isTerminal && host.GetVariable("TERM") != "dumb");
    }

    private string WithEscapes(Page page)
    {
        var colored = new StringBuilder();
        page.ForEachPart((text, style) =>
            colored.Append(CodeOf(style) is { } code ? "\u001B[" + code + "m" + text + "\u001B[0m" : text));
        return colored.ToString();
    }

    // Colour attributes work on every Windows console, and need no change of its mode.
    private void WriteWithAttributes(Page page, TextWriter writer) =>
        page.ForEachPart((text, style) => WindowsConsole.InColor(toError, ColorOf(style), IsBold(style), () =>
        {
            writer.Write(text);
            writer.Flush();
        }));

    private string? CodeOf(Style style) => ColorOf(style) is { } color
        ? (IsBold(style) ? "1;" : "") + CodeOf(color)
        : IsBold(style) ? "1" : null;

    private ConsoleColor? ColorOf(Style style) => style switch
    {
        Style.Heading => colors.HeadingColor,
        Style.Name => colors.NameColor,
        Style.Error => colors.ErrorColor,
        Style.Warning => colors.WarningColor,
        Style.Hint => colors.HintColor,
        _ => null,
    };
}
