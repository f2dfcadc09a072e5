using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>Collects the matches of one source other than the command line.</summary>
/// <param name="above">The values from the higher sources.</param>
/// <param name="findings">Takes the errors and warnings.</param>
internal sealed class SourceMatches(ValueTable above, Findings findings)
{
    private readonly MatchList matches = new();
    private Slot? lastRefused;

    public ValueTable Above => above;

    public CommandModel Command => above.Command;

    public Findings Findings => findings;

    /// <summary>Whether the text as it stands is a value of the parameter.</summary>
    public static bool IsValue(OptionName name, string text, string? file = null)
    {
        var slot = name.Slot;
        if (name.Negates && !slot.IsFlag)
            return false;
        if ((slot.Spec.TakesManyWords ? WordSplitter.Split(text, out _) : [text]) is not { } words)
            return false;
        bool Converts(string word) => Converter.Read(name, word, file) is not Refusal;
        return IsRightCount(slot, words.Count) && words.TrueForAll(Converts);
    }

    public static bool IsRightCount(Slot slot, int words) =>
        slot.Spec.IsVariadic ? words > 0 : words == slot.Spec.Words;

    /// <summary>Converts what was collected.</summary>
    public ValueTable Finish()
    {
        var kept = 0;
        for (var i = 0; i < matches.Count; i++)
        {
            if (matches.Items[i].Name is not { } name || Allows(name, matches.Items[i].Place.Source))
                matches.Items[kept++] = matches.Items[i];
        }
        matches.Count = kept;
        return above.With(matches, findings);
    }

    /// <summary>Whether the option takes a value from this source. If not, the user gets a warning.</summary>
    public bool Allows(OptionName name, Source source)
    {
        var refusal = (name.Slot.Sources, source.Kind) switch
        {
            (_, SourceKind.Prompt or SourceKind.Values) => null,
            (OptionSources.CommandLine, _) => Messages.OnlyFromLine,
            (OptionSources.CommandLineOrEnvironment, not SourceKind.Environment) when !name.Slot.NamesOptionsFile =>
                Messages.OnlyFromLineOrVariable,
            (OptionSources.Trusted, _) when source.Origin is { IsTrusted: false } => Messages.OnlyFromTrusted,
            _ => null,
        };
        if (refusal is not null && name.Slot != lastRefused)
            findings.Warn(refusal.With(name.Slot.Spec.Name), source);
        lastRefused = refusal is null ? lastRefused : name.Slot;
        return refusal is null;
    }

    /// <summary>Reports a key that gives nothing. The parameter that was meant is then not also missing.</summary>
    public void UnknownKey(Message summary, Message? hint, Source source, Slot? meant)
    {
        if (Command.WarnsOfUnknownKeys)
        {
            findings.Warn(hint is null ? summary : Messages.WithQuestion.With(summary, hint), source);
            return;
        }
        Complain(ErrorKind.UnknownOption, summary, hint, source);
        if (meant is not null)
            findings.MarkAttempted(meant);
    }

    public void Discard() => matches.Count = 0;

    /// <summary>Adds one occurrence, whose text is split into words if the parameter takes several.</summary>
    public void Add(OptionName name, string? text, Source source)
    {
        if (text is null || !name.Slot.Spec.TakesManyWords)
        {
            AddWord(name, text, source);
            return;
        }
        AddWords(name, WordSplitter.Split(text, out var warning), source);
        Warn(name, warning, source);
    }

    /// <summary>Adds one occurrence of an option that takes several words; null means an unclosed quote.</summary>
    public void AddWords(OptionName name, List<string>? words, Source source)
    {
        if (words is null)
        {
            var summary = Messages.InvalidValueUnshown.With(name.Label);
            Complain(ErrorKind.InvalidValue, summary, Messages.UnclosedQuote, source, name.Slot);
        }
        else if (!IsRightCount(name.Slot, words.Count))
        {
            WrongCount(name, words.Count, source);
        }
        else
        {
            for (var i = 0; i < words.Count; i++)
                AddWord(name, words[i], source, isFirst: i == 0);
        }
    }

    public void AddWord(OptionName name, string? text, Source source, bool isFirst = true)
    {
        var role = name.Slot.Spec.IsOperand ? Role.Operand : Role.Option;
        Add(isFirst ? role : Role.MoreValue, name, text, source);
    }

    public void AddEmptyArray(OptionName name, Source source) => Add(Role.NoItems, name, null, source);

    /// <summary>
    /// Reads words as options on a command line, and keeps those that are not <paramref name="isUnwanted"/>.
    /// </summary>
    public void AddOptions(Scope scope, List<string> words, Source source, Predicate<OptionName>? isUnwanted = null)
    {
        var first = matches.Count;
        var line = new Line(words.ToArray(), source, findings.Reserve(words.Count));
        LineReader.ReadOptions(scope, line, matches, findings);
        if (isUnwanted is not null)
            matches.RemoveFrom(first, isUnwanted);
    }

    public void WrongCount(OptionName name, int count, Source source)
    {
        var spec = name.Slot.Spec;
        var expected = spec.IsVariadic ? new Arity(1) : new Arity(spec.Words, spec.Words);
        var kind = count < spec.Words ? ErrorKind.MissingValue : ErrorKind.UnexpectedValue;
        Complain(kind, Messages.Takes.With(name.Label, expected.InWords), null, source, name.Slot);
    }

    public void Complain(ErrorKind kind, Message summary, Message? hint, Source source, Slot? slot = null) =>
        findings.Add(kind, summary, hint, findings.MarkAll(source), slot);

    public void Unreadable(Message summary, Message? problem, Source source) =>
        findings.AddUnreadable(summary, problem, findings.MarkAll(source));

    /// <summary>
    /// Warns, if there is a <paramref name="warning"/>, that a value may have been meant in another way.
    /// </summary>
    public void Warn(OptionName name, Message? warning, Source source)
    {
        if (warning is not null)
            findings.Warn(Messages.WarningIn.With(name.Label, warning), source);
    }

    private void Add(Role role, OptionName name, string? text, Source source)
    {
        var place = new Place(text ?? "", source, findings.Reserve(1));
        matches.Add(role, name, text, place, place);
    }
}
