using System.Text;

namespace Optline.Completion;

/// <summary>
/// Fills a program's name into the scripts of the Scripts folder. They are literals, since reading a resource takes
/// much code in a native program.
/// </summary>
internal static class ShellScripts
{
    public static string For(string shell, string name) => shell switch
    {
        "bash" or "zsh" => Fill(shell == "zsh" ? ZshScript.Text : BashScript.Text, name, c => c == '\'' ? @"'\'" : ""),
        "fish" => Fill(FishScript.Text, name, c => c is '\'' or '\\' ? @"\" : ""),
        // PowerShell takes typographic quotes for plain ones.
        "powershell" => Fill(PowerShellScript.Text, name, c => c is '\'' or (>= '\u2018' and <= '\u201B') ? "'" : ""),
        "nushell" => Fill(NushellScript.Text, name, c => c is '"' or '\\' ? @"\" : ""),
        _ => throw new ArgumentException("The shell must be bash, zsh, fish, powershell or nushell.", nameof(shell)),
    };

    /// <summary>NAME is used inside quotes, ID in a function's name, and WORD where nothing can be quoted.</summary>
    private static string Fill(ReadOnlySpan<byte> script, string name, Func<char, string> escapeBefore)
    {
        var (quoted, id, word) = (new StringBuilder(), new StringBuilder(), new StringBuilder());
        foreach (var c in name)
        {
            var spelled = char.IsAsciiLetterOrDigit(c) ? c.ToString() : InHexadecimal(c);
            quoted.Append(escapeBefore(c)).Append(c);
            id.Append(spelled);
            word.Append(c <= ' ' || c == '=' ? spelled : c.ToString());
        }
        string FillRest(string part) => part.Replace("__ID__", id.ToString()).Replace("__WORD__", word.ToString());
        var parts = Encoding.UTF8.GetString(script).Split("__NAME__");
        return string.Join(quoted.ToString(), Array.ConvertAll(parts, FillRest));
    }

    private static string InHexadecimal(char c) => "_" + Convert.ToHexString([(byte)(c >> 8), (byte)c]);
}
