using System.Globalization;
using Optline.Conversion;
using Optline.Lifetime;
using Optline.Platform;
using Optline.Text;

namespace Optline.Running;

/// <summary>A question, and the function that validates an answer.</summary>
internal sealed record Question(string Text, Func<string, Refusal?> Refuse)
{
    /// <summary>The choices, which are listed before the question and may also be given by number.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool IsSecret { get; init; }

    public bool MayBeEmpty { get; init; }
}

/// <summary>Questions and answers at a terminal. Each method returns null when no answer can be had.</summary>
internal sealed class Dialogue(CommandHost host)
{
    // If standard error were redirected, the user would wait at a blank screen.
    public bool IsPossible => host.InputIsTerminal && host.ErrorIsTerminal
        && CommandRun.Current?.Result is not { IsInputOff: true };

    /// <summary>Puts a note in brackets before the colon and spaces that end a question.</summary>
    public static string WithNote(string question, string note) =>
        question.Insert(question.TrimEnd(' ', ':').Length, " [" + note + "]");

    /// <summary>Asks until the answer is not refused.</summary>
    public string? Ask(Question question)
    {
        if (!IsPossible)
            return null;
        for (var i = 0; i < question.Choices.Count; i++)
            Show("  " + Invariant.Text(i + 1) + ") " + question.Choices[i] + "\n");
        while (ReadAnswer(question) is { } answer)
        {
            if (RefusalOf(question, answer) is not { } refusal)
                return answer;
            if (ChoiceByNumber(question.Choices, answer) is { } choice)
                return choice;
            Show(refusal.Explain(answer, question.IsSecret, question.IsSecret).ToString() + "\n");
        }
        return null;
    }

    public bool? Confirm(string text, bool? fallback, bool singleKey)
    {
        var note = fallback switch
        {
            true => Messages.YesByDefault,
            false => Messages.NoByDefault,
            null => Messages.YesOrNo,
        };
        text = WithNote(text, note.Said());
        if (singleKey)
            return IsPossible ? ConfirmByKey(text, fallback) : null;
        var question = new Question(
            text, answer => YesOrNo(answer) is null ? new Refusal(Messages.ExpectedYesOrNo) : null);
        var answer = Ask(question with { MayBeEmpty = fallback is not null });
        return answer is null ? null : YesOrNo(answer) ?? fallback;
    }

    private static bool? YesOrNo(string answer) => BooleanParser.Read(answer.Trim()) as bool?;

    private static Refusal? RefusalOf(Question question, string answer)
    {
        if (answer.Length > 0)
            return question.Refuse(answer);
        return question.MayBeEmpty ? null : new Refusal(Messages.AnswerNeeded);
    }

    private static string? ChoiceByNumber(IReadOnlyList<string> choices, string answer)
    {
        var isNumber = int.TryParse(answer, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && number >= 1 && number <= choices.Count ? choices[number - 1] : null;
    }

    private bool? ConfirmByKey(string text, bool? fallback)
    {
        var answer = Pose(text, hidesKeys: true, keyboard => ReadYesOrNo(keyboard, fallback));
        Show(answer?.Said() + "\n");
        return answer is null ? null : answer == Messages.Yes;
    }

    private static string? ReadYesOrNo(Keyboard keyboard, bool? fallback)
    {
        while (keyboard.ReadKey() is { } key)
        {
            if (key switch { 'y' or 'Y' => true, 'n' or 'N' => false, '\r' or '\n' => fallback, _ => null } is { } yes)
                return yes ? Messages.Yes : Messages.No;
        }
        return null;
    }

    private string? ReadAnswer(Question question)
    {
        var isSecret = question.IsSecret;
        var answer = Pose(question.Text, isSecret, keyboard => isSecret ? keyboard.ReadUnseen() : keyboard.ReadLine());
        if (isSecret || answer is null)
            Show("\n");
        return answer;
    }

    private string? Pose(string text, bool hidesKeys, Func<Keyboard, string?> read)
    {
        var keyboard = new Keyboard(host, Signals.CurrentToken);
        keyboard.Prepare(hidesKeys);
        Show(text.EndsWith(' ') ? text : text + "\n");
        try
        {
            var answer = read(keyboard);
            keyboard.ThrowIfCancelled();
            return answer;
        }
        catch (OperationCanceledException)
        {
            Show("\n");
            throw;
        }
    }

    private void Show(string text) =>
        Printer.TryWrite(host, new HelpLayout(), new Page().AddLines(text), toError: true);
}
