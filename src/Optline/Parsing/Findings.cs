using Optline.Conversion;
using Optline.Definition;
using Optline.Text;

namespace Optline.Parsing;

/// <summary>
/// Collects the errors and warnings of one parse, and tracks which later checks they make unreliable.
/// </summary>
/// <param name="isTrial">Whether this is a trial parse, whose errors nobody will see.</param>
internal sealed class Findings(bool isTrial)
{
    /// <summary>The most errors or warnings kept, so that a file of junk cannot fill memory.</summary>
    private const int MostKept = 100_000;

    /// <summary>
    /// The number of errors that get a suggestion. It is limited because each search reads every name.
    /// </summary>
    private const int MostSuggestions = 32;

    private List<ParseError>? errors;
    private List<string>? warnings;
    private Rare? rare;
    private int nextOrder;

    /// <summary>Every input and output that was read from text, even one that a later value has replaced.</summary>
    public object[]? Files => rare?.Files.ToArray();

    /// <summary>How many errors were raised, kept or not.</summary>
    public int ErrorCount;

    /// <summary>Whether a subcommand was not recognised, so that the later words cannot be checked.</summary>
    public bool IsLost { get; private set; }

    /// <summary>Whether some input could not be read, so that nothing can be reported as missing.</summary>
    public bool IsIncomplete { get; private set; }

    /// <summary>Whether a possible operand was set aside, so that rules about operands cannot be checked.</summary>
    public bool IsUnsure { get; private set; }

    public bool IsTrial => isTrial;

    public bool HasErrors => errors is not null;

    public bool MaySuggest => ErrorCount + (warnings?.Count ?? 0) < MostSuggestions;

    public (int Errors, int Warnings) Counts => (errors?.Count ?? 0, warnings?.Count ?? 0);

    /// <summary>
    /// Whether any word may be a secret, so that errors must quote none.
    /// A trial runs no deferred definition to find out.
    /// </summary>
    public bool MustRedact(CommandModel command) => isTrial ? command.HasSecret : command.MustRedact;

    /// <summary>Reserves a <see cref="Place"/> order number for each of some words, and returns the first.</summary>
    public int Reserve(int words)
    {
        nextOrder += words;
        return nextOrder - words;
    }

    /// <summary>Marks a whole variable, file or line.</summary>
    public Mark MarkAll(Source source) => new(source, Reserve(1), 0, 0);

    /// <summary>Adds an error.</summary>
    /// <param name="kind">What is wrong.</param>
    /// <param name="summary">What is wrong, in words.</param>
    /// <param name="hint">What was expected, or what to do.</param>
    /// <param name="mark">Null for something that is missing.</param>
    /// <param name="slot">The parameter concerned, which is then not also reported as missing.</param>
    public ParseError Add(ErrorKind kind, Message summary, Message? hint = null, Mark? mark = null, Slot? slot = null)
    {
        var error = new ParseError(kind, summary, hint, mark, slot?.Key, ErrorCount++);
        if (slot is not null)
            MarkAttempted(slot);
        // With a valid value, this option would have made required parameters unnecessary.
        IsIncomplete |= slot is { SkipsValidation: true, IsBuiltin: false };
        if (!IsLost && (errors ??= []).Count < MostKept)
            errors.Add(error);
        return error;
    }

    /// <summary>Adds an error about input that could not be read.</summary>
    public void AddUnreadable(Message summary, Message? problem, Mark mark)
    {
        Add(ErrorKind.UnreadableSource, summary, problem, mark);
        NoteIncomplete();
    }

    /// <summary>Adds a warning, prefixed with the file or variable that it is about.</summary>
    public void Warn(Message warning, Source source)
    {
        if ((warnings ??= []).Count < MostKept)
            warnings.Add(Printable.Escape(source.Before(warning).ToString()));
    }

    /// <summary>Takes back the errors and warnings that came after <paramref name="counts"/> was read.</summary>
    public void RollBack((int Errors, int Warnings) counts)
    {
        errors?.RemoveRange(counts.Errors, errors.Count - counts.Errors);
        warnings?.RemoveRange(counts.Warnings, warnings.Count - counts.Warnings);
    }

    /// <summary>Takes the warnings of other findings, and their errors as warnings too.</summary>
    public void WarnOf(Findings other)
    {
        foreach (var error in other.errors is null ? [] : other.FinishErrors())
            (warnings ??= []).Add(error.Message);
        if (other.warnings is not null)
            (warnings ??= []).AddRange(other.warnings);
    }

    /// <summary>Forgets every error and warning so far.</summary>
    public void Restart() => (errors, warnings, IsLost) = (null, null, false);

    public void NoteIncomplete() => IsIncomplete = true;

    public void NoteUnsure() => IsUnsure = true;

    public void NoteLost() => IsLost = IsIncomplete = true;

    /// <summary>
    /// Records errors again after an unknown subcommand, since a built-in option's value is always checked.
    /// </summary>
    public void Resume() => IsLost = false;

    /// <summary>Notes that the user tried to give a parameter, so that it is not also reported as missing.</summary>
    public void MarkAttempted(Slot slot) => (rare ??= new()).Attempted.TryAdd(slot, null);

    public bool WasAttempted(Slot slot) => rare is not null && rare.Attempted.ContainsKey(slot);

    /// <summary>Leaves the parameter's further values unread.</summary>
    public void Abandon(Slot slot) => (rare ??= new()).Attempted[slot] = slot;

    public bool IsAbandoned(Slot slot) => rare?.Attempted.GetValueOrDefault(slot) is not null;

    public MadeFiles FilesToAddTo() => (rare ??= new()).Files;

    public string[]? FinishWarnings() => warnings?.ToArray();

    /// <summary>
    /// The sorted errors: the line's from left to right, then other sources', then missing parameters.
    /// </summary>
    public ParseError[] FinishErrors()
    {
        errors!.Sort(ParseError.InOrder);
        errors.ForEach(error => error.Wording = Wording.Current);
        return errors.ToArray();
    }

    /// <summary>State that most valid lines never need, so it is allocated lazily.</summary>
    private sealed class Rare
    {
        /// <summary>
        /// The parameters that the user tried to give. An abandoned one maps to itself, since a dictionary of bools
        /// would add 4 KiB to a native program.
        /// </summary>
        public readonly Dictionary<Slot, Slot?> Attempted = [];

        public readonly MadeFiles Files = new();
    }
}
