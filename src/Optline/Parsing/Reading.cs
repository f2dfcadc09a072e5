using Optline.Definition;

namespace Optline.Parsing;

/// <summary>The state that this folder's readers share while they walk a line. No other folder uses it.</summary>
internal sealed class Reading(Scope scope, Line line, MatchList matches, Findings findings)
{
    public readonly Line Line = line;
    public readonly MatchList Matches = matches;
    public readonly Findings Findings = findings;

    public Scope Scope = scope;

    /// <summary>The first built-in option that was given, such as <c>--help</c>.</summary>
    public Request? Request;

    /// <summary>How many operand words the command reached so far has.</summary>
    public int OperandWords;

    public bool OptionsEnded;

    /// <summary>Whether <c>--</c> has been read; options can end in other ways too.</summary>
    public bool IsPastDashes;

    /// <summary>Whether an option has ended parsing, so that the remaining words are not read.</summary>
    public bool ParsingEnded;

    /// <summary>The index of the word that named the last subcommand.</summary>
    public int CommandWord = -1;

    /// <summary>The index of the word after an unknown option, which may be that option's value.</summary>
    private int ambiguousWord = -1;

    public bool IsAtAmbiguousWord => Line.At == ambiguousWord;

    public bool MustRedact => Findings.MustRedact(Scope.Command);

    public void MarkNextWordAmbiguous() => ambiguousWord = Line.At + 1;

    /// <summary>Records the word under the cursor, which no option has taken.</summary>
    public void AddWord(Role role, string word)
    {
        var place = Line.Here;
        Matches.Add(role, null, word, place, place);
    }
}
