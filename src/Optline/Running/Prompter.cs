using Optline.Conversion;
using Optline.Running;
using Optline.Text;

namespace Optline;

/// <summary>
/// Asks the person at the terminal.
/// Questions go to standard error, and one that ends in a space keeps the answer on its line.
/// With no terminal, or at the end of input, each method throws <see cref="UsageException"/> instead of waiting.
/// Inside a handler that takes a token, it throws <see cref="OperationCanceledException"/> once that is cancelled.
/// </summary>
/// <param name="host">Where to ask; unless given, the process's own terminal.</param>
/// <example><code>
/// if (new Prompter().Confirm("Delete it? ", defaultAnswer: false))
///     Console.WriteLine("deleted");
/// </code></example>
public sealed class Prompter(CommandHost? host = null)
{
    private readonly Dialogue dialogue = new(host ?? CommandHost.Process);
    private readonly ValueContext context = new(Abbreviations.Prefix, host ?? CommandHost.Process);

    /// <summary>Whether there is a terminal to ask at.</summary>
    public bool CanAsk => dialogue.IsPossible;

    /// <summary>Asks until the answer is a valid value, showing the parser's own message for one that is not.</summary>
    public T Ask<T>(string question, ValueParser<T>? parser = null) =>
        (T)Ask(question, parser?.core ?? BuiltinParsers.Require(typeof(T)), secret: false)!;

    /// <summary>Asks without showing what is typed.</summary>
    public string AskSecret(string question) => (string)Ask(question, new StringParser(), secret: true)!;

    /// <summary>Lists the choices, and takes one by its name, a prefix or its number.</summary>
    public string Choose(string question, params string[] choices) =>
        (string)Ask(question, new ChoiceParser(typeof(string), Arguments.Items(choices), choices), secret: false)!;

    /// <summary>Asks for yes or no.</summary>
    /// <param name="question">The question.</param>
    /// <param name="defaultAnswer">What Enter alone means; with none, it asks again.</param>
    /// <param name="singleKey">Whether <c>y</c> or <c>n</c> is taken at once, without Enter.</param>
    public bool Confirm(string question, bool? defaultAnswer = null, bool singleKey = false)
    {
        ArgumentNullException.ThrowIfNull(question);
        return dialogue.Confirm(question, defaultAnswer, singleKey) ?? throw Unanswered(question);
    }

    private object? Ask(string text, ValueParser parser, bool secret)
    {
        ArgumentNullException.ThrowIfNull(text, "question");
        var question = new Question(text, answer => parser.Read(answer, context) as Refusal)
        {
            Choices = parser.Choices,
            IsSecret = secret,
        };
        return parser.Read(dialogue.Ask(question) ?? throw Unanswered(text), context);
    }

    private UsageException Unanswered(string question) =>
        new((CanAsk ? Messages.MissingAnswer : Messages.MissingAnswerNoTerminal).Fill(Phrases.Clip(question.Trim())));
}
