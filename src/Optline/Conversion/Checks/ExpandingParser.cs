using System.Text;
using Optline.Platform;
using Optline.Text;

namespace Optline.Conversion;

/// <summary>
/// Expands <c>~</c> and variables, which no shell has done for a value from a file or after <c>=</c>.
/// </summary>
internal sealed class ExpandingParser(ValueParser inner) : WrappingParser(inner)
{
    internal override object? Read(string text, ValueContext context)
    {
        // Someone else's file must not put the user's token into a value.
        if (context.Origin is { IsTrusted: false })
            return Inner.Read(text, context);
        var home = HomeFolder.StartsPath(text) ? HomeFolder.Of(context.Host) : null;
        var expanded = new StringBuilder(home);
        for (var at = home is null ? 0 : 1; at < text.Length; at++)
        {
            var start = at;
            if (text[at] != '$' || NameAfter(text, ref at) is not { } name)
                expanded.Append(text[at]);
            else if (context.Host.GetVariable(name) is { } value)
                expanded.Append(value);
            else
                return new Refusal(Messages.VariableNotSet) { Offset = start, Length = at + 1 - start };
        }
        var read = Inner.Read(expanded.ToString(), context);
        // The inner parser's positions and suggestion are about text that the user did not type.
        if (read is Refusal refusal && !expanded.Equals(text))
            return refusal with { Offset = 0, Length = null, Suggestion = null };
        return read;
    }

    internal override string Write(object value) => Inner.Write(value).Replace("$", "$$", StringComparison.Ordinal);

    // A default is used without expansion, so the checks on expanded text do not apply to it.
    internal override Refusal? Check(object value) => null;

    /// <summary>
    /// The variable named after the dollar sign at <paramref name="at"/>, which moves to the name's last character, or
    /// to the second sign of <c>$$</c>.
    /// </summary>
    private static string? NameAfter(string text, ref int at)
    {
        var braced = at + 1 < text.Length && text[at + 1] == '{';
        var start = at + (braced ? 2 : 1);
        var end = start;
        while (end < text.Length && IsOfName(text[end], isFirst: end == start))
            end++;
        if (end == start || (braced && (end == text.Length || text[end] != '}')))
        {
            at += at + 1 < text.Length && text[at + 1] == '$' ? 1 : 0;
            return null;
        }
        at = braced ? end : end - 1;
        return text[start..end];
    }

    private static bool IsOfName(char c, bool isFirst) =>
        char.IsAsciiLetter(c) || c == '_' || (!isFirst && char.IsAsciiDigit(c));
}
