using System.Globalization;
using System.Text;
using Optline.Conversion;
using Optline.Output;
using Optline.Parsing;

namespace Optline.Running;

/// <summary>Questions and answers at a terminal. Each method returns null when no answer can be had.</summary>
internal sealed class Dialogue(CommandHost host)
{
    public readonly ValueContext Context = new(Abbreviations.Prefix, host);

    // A question that goes to a file would leave the user waiting at a blank screen.
    public bool IsPossible => host.InputIsTerminal && host.ErrorIsTerminal;

    /// <summary>Text that the parser takes; or the empty string, if it <paramref name="mayBeEmpty"/>.</summary>
    public string? Ask(string question, ValueParser parser, bool secret, bool mayBeEmpty) =>
        Ask(question, secret ? [] : parser.Choices, text => parser.Read(text, Context) as Refusal, secret, mayBeEmpty);

    public string? Ask(string question, IReadOnlyList<string> choices, Func<string, Refusal?> refuse, bool secret, bool mayBeEmpty)
    {
        if (!IsPossible)
            return null;
        for (var i = 0; i < choices.Count; i++)
            Say("  " + Invariant.Text(i + 1) + ") " + choices[i] + "\n");
        while (ReadAnswer(question, secret) is { } answer)
        {
            if (answer.Length == 0 && mayBeEmpty)
                return answer;
            if ((answer.Length == 0 ? new Refusal("an answer is needed") : refuse(answer)) is not { } refusal)
                return answer;
            if (int.TryParse(answer, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= 1 && number <= choices.Count)
                return choices[number - 1];
            Say(Complaints.Explain(refusal, answer, secret, secret) + "\n");
        }
        return null;
    }

    public bool? Confirm(string question, bool? fallback, bool singleKey)
    {
        question = WithNote(question, fallback is null ? "y/n" : fallback.Value ? "Y/n" : "y/N");
        if (singleKey)
            return IsPossible ? ReadYesOrNo(question, fallback) : null;
        var answer = Ask(question, [], text => BooleanParser.Read(text.Trim()) is bool ? null : new Refusal("expected yes or no"), secret: false, fallback is not null);
        return answer is null ? null : answer.Length == 0 ? fallback : BooleanParser.Read(answer.Trim()) is true;
    }

    /// <summary>Puts a note in brackets before the colon and spaces that end a question.</summary>
    public static string WithNote(string question, string note) => question.Insert(question.TrimEnd(' ', ':').Length, " [" + note + "]");

    private bool? ReadYesOrNo(string question, bool? fallback)
    {
        host.StopEcho();
        Pose(question);
        while (host.ReadKey() is { } key)
        {
            if (key switch { 'y' or 'Y' => true, 'n' or 'N' => false, '\r' or '\n' => fallback, _ => null } is { } answer)
            {
                Say(answer ? "yes\n" : "no\n");
                return answer;
            }
        }
        Say("\n");
        return null;
    }

    private string? ReadAnswer(string question, bool secret)
    {
        if (secret)
            host.StopEcho();
        Pose(question);
        var answer = secret ? ReadUnseen() : host.Input.ReadLine();
        if (secret || answer is null)
            Say("\n");
        return answer;
    }

    private string? ReadUnseen()
    {
        const char EraseLine = '\u0015';
        var typed = new StringBuilder();
        while (host.ReadKey() is { } key)
        {
            if (key is '\r' or '\n')
                return typed.ToString();
            if (key is '\b' or '\u007F')
                typed.Length -= typed.Length > 1 && char.IsLowSurrogate(typed[^1]) ? 2 : Math.Min(typed.Length, 1);
            else if (key == EraseLine)
                typed.Clear();
            else if (key != '\0')
                typed.Append(key);
        }
        return null;
    }

    private void Pose(string question) => Say(question.EndsWith(' ') ? question : question + "\n");

    private void Say(string text)
    {
        host.Error.Write(new Page().AddLines(text).Plain);
        host.Error.Flush();
    }
}
