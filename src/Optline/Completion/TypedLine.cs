using Optline.Definition;
using Optline.Parsing;
using Optline.Sources;

namespace Optline.Completion;

/// <summary>
/// A line with a cursor in it.
/// Every question about it is put to the real parser, by reading it with trial words at the cursor.
/// </summary>
/// <param name="command">The command that was asked to parse.</param>
/// <param name="before">The words between the program's name and the cursor's word.</param>
/// <param name="word">The cursor's word, up to the cursor.</param>
/// <param name="after">The words that follow it.</param>
internal sealed class TypedLine(CommandModel command, string[] before, string word, string[] after)
{
    /// <summary>
    /// Marks the end of a trial word, to show where the parser put it. No real argument can contain it.
    /// </summary>
    public const string Probe = "\0";

    private readonly string[] before = command.Root.Rewriter is Feature.Rewriter program && command.IsProgram
        ? new RewrittenWords(before, program.Rewrite).Words
        : before;

    private ParsedLine? start;
    private ParseSession? whole;

    public string Word => word;

    /// <summary>The parse of the words before the cursor.</summary>
    public ParsedLine Start => start ??= Try().Line;

    /// <summary>The values of the words before the cursor, and of the layers below the line.</summary>
    public ValueTable SoFar => field ??= Try().Gather();

    /// <summary>The values of every word but the cursor's.</summary>
    public ValueTable Whole => field ??= after.Length == 0 ? SoFar : WholeSession.Gather();

    /// <summary>The built-in option, such as <c>--help</c>, that is given anywhere but at the cursor.</summary>
    public Request? Request => WholeSession.Line.Request;

    private ParseSession WholeSession => whole ??= Try(after);

    /// <summary>Reads the words before the cursor, and then these.</summary>
    public ParseSession Try(params string[] trial)
    {
        var words = new string[before.Length + trial.Length];
        Array.Copy(before, words, before.Length);
        Array.Copy(trial, 0, words, before.Length, trial.Length);
        return new ParseSession(command, words, isTrial: true);
    }
}
