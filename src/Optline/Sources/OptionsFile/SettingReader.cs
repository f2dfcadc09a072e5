using Optline.Definition;
using Optline.Text;

namespace Optline.Sources;

/// <summary>
/// Reads the value of one option in a file. The whole text is tried as the value first, then other readings.
/// </summary>
internal sealed class SettingReader(SourceMatches matches, FileNames names, OptionName name, Source source)
{
    private readonly Slot slot = name.Slot;

    public bool NeedsValue => slot.Spec.Mode == ValueMode.Required && !name.Negates;

    /// <summary>Whether the line is several options, since its first one cannot take the rest as a value.</summary>
    public bool IsCommandLine(FileLine line, bool isChosen)
    {
        var takesNone = slot.IsFlag || name.Negates;
        if (!line.IsDashed || line.Value is null || (takesNone && line.Separator != ' '))
            return false;
        var value = new FileValue(line.Value);
        var hasKnownOption = value.Quoted is null && LaterOption(value.BeforeComment(), line.Separator) is not null;
        var startsAsOption = line.Value.TrimStart(['"', '\'']) is ['-', not (>= '0' and <= '9'), ..];
        return (hasKnownOption || (isChosen && takesNone && startsAsOption)) && !IsValue(value);
    }

    /// <summary>
    /// Records the value, with at most one warning: <paramref name="warning"/>, or else one about the value itself.
    /// </summary>
    public void Read(string? written, char separator, Message? warning = null)
    {
        var value = written is null ? null : WithoutDecoration(new FileValue(written), separator);
        if (slot.NamesOptionsFile)
            RefuseInFile();
        else if (NeedsValue && value is null)
            Complain(ErrorKind.MissingValue, Messages.MissingValue.With(name.Text), Messages.WriteItAfterName);
        else if (name.Negates && !slot.IsFlag && value is not null)
            Complain(ErrorKind.UnexpectedValue, Messages.TakesNoValue.With(name.Text), Messages.WriteItAlone);
        else if (value is null)
            matches.AddWord(name, null, source);
        else if (value.Quoted is null)
            ReadUnquoted(value, separator, warning);
        else
            ReadQuoted(value.Quoted);
    }

    /// <summary>Warns if an option of a subcommand that does not run hides another on its line.</summary>
    public void PassOver(FileLine line)
    {
        var value = new FileValue(line.Value ?? "");
        if (value.Quoted is null && LaterOption(value, line.Separator) is { } later)
            matches.Warn(name, Messages.OptionAsText.With(later.Text), source);
    }

    public void RefuseInFile() =>
        Complain(ErrorKind.UnreadableSource, Messages.NotInFile.With(name.Text), Messages.GiveItOnLine);

    public void RefuseSecret(OptionName secret)
    {
        Complain(
            ErrorKind.UnreadableSource, Messages.SecretInValue.With(secret.Text, name.Text), Messages.OneOptionALine);
        matches.Findings.MarkAttempted(secret.Slot);
    }

    /// <summary>Strips a comment, and the colon of "jobs : 4", unless the text is a valid value as it is.</summary>
    private FileValue? WithoutDecoration(FileValue value, char separator)
    {
        if (value.Quoted is not null)
            return value;
        var bare = value.BeforeComment();
        if (ValueWarnings.SeparatorIn(bare, separator) == ":")
            bare = new FileValue(bare.Written[1..].TrimStart());
        if (bare == value || IsValue(value))
            return value;
        if (bare.Written.Length > 0)
            return bare;
        // "#zzz" is an invalid value, and "# note" is no value. "verbose = # note" does not say on or off.
        var isMeantAsValue = NeedsValue ? value.Written is [_, not ' ', ..] : separator != ' ';
        return isMeantAsValue ? value : null;
    }

    private void ReadUnquoted(FileValue value, char separator, Message? warning)
    {
        var later = LaterOption(value, separator);
        if (later is { Slot.IsSecret: true })
        {
            RefuseSecret(later);
            return;
        }
        warning ??= ValueWarnings.Of(name, value, separator, source.Name!);
        warning ??= later is null ? null : Messages.OptionAsText.With(later.Text);
        Message? wordWarning = null;
        if (slot.Spec.TakesManyWords)
            matches.AddWords(name, WordSplitter.Split(value.Written, out wordWarning), source);
        else
            matches.AddWord(name, value.Written, source);
        matches.Warn(name, warning ?? wordWarning, source);
    }

    // For an option that takes several words, quotes around them all are dropped before the words are split.
    private void ReadQuoted(string text)
    {
        if (!slot.Spec.TakesManyWords)
        {
            matches.AddWord(name, text, source);
            return;
        }
        var words = WordsInQuotes(text);
        matches.AddWords(name, words, source);
        if (slot.Spec.IsVariadic && words.Count > 1 && text.IndexOfAny(['"', '\'']) < 0)
            matches.Warn(name, Messages.SplitInQuotes, source);
    }

    /// <summary>
    /// Splits quoted text into words, unless that would fail, change a lone word, or cut a path in two.
    /// </summary>
    private static List<string> WordsInQuotes(string text)
    {
        if (WordSplitter.Split(text, out var warning) is not [var first, ..] words)
            return [text];
        var startsWithOnlyPath = words.FindLastIndex(WordSplitter.IsRootedWindowsPath) == 0;
        var isOnePath = startsWithOnlyPath && text.StartsWith(first, StringComparison.Ordinal);
        return isOnePath || (words.Count == 1 && warning is not null) ? [text] : words;
    }

    /// <summary>An option name inside the value: a secret option if there is one, or else the first.</summary>
    private OptionName? LaterOption(FileValue value, char separator)
    {
        OptionName? first = null;
        // After an equals sign, the first word is plainly meant as the value.
        for (var i = separator == ' ' ? 0 : 1; i < value.Words.Count; i++)
        {
            var option = names.InValue(value.Words[i]);
            if (option is { Slot.IsSecret: true })
                return option;
            first ??= option;
        }
        return first;
    }

    private bool IsValue(FileValue value) => SourceMatches.IsValue(name, value.Text, source.Name);

    private void Complain(ErrorKind kind, Message summary, Message hint) =>
        matches.Complain(kind, summary, hint, source, slot);
}
