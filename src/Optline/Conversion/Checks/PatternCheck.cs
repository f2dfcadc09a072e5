using System.Text.RegularExpressions;
using Optline.Text;

namespace Optline.Conversion;

internal sealed class PatternCheck : TextCheck
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Lazy<Regex> regex;
    private readonly Message expected;

    public PatternCheck(ValueParser inner, string pattern, string? expected) : base(inner)
    {
        Pattern = pattern;
        this.expected = expected is null ? Messages.TextMatching.With(pattern) : Message.Verbatim(expected);
        try
        {
            // Checked alone, because "a)(b" would be valid inside the group that anchors it.
            _ = new Regex(pattern);
        }
        catch (ArgumentException failure)
        {
            throw DefinitionException.In(pattern, "it is no regular expression: " + failure.Message.TrimEnd('.'));
        }
        regex = new Lazy<Regex>(() => Anchored(pattern));
    }

    public string Pattern { get; }

    public override string OwnHint => expected.ToString();

    protected override Refusal? Refuse(string text)
    {
        try
        {
            return regex.Value.IsMatch(text) ? null : Refusal.Expected(expected);
        }
        catch (RegexMatchTimeoutException)
        {
            return new Refusal(Messages.TookTooLong.With(expected)) { EndsChecks = true };
        }
    }

    // The line break ends a trailing "# comment" in a pattern that ignores white space.
    private static Regex Anchored(string pattern) =>
        new(@"\A(?:" + pattern + "(?x)\n)\\z", RegexOptions.CultureInvariant, Patience);
}
