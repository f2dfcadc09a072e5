using Optline.Conversion;
using Optline.Definition;
using Optline.Parsing;

namespace Optline.Sources;

/// <summary>Records what a source other than a line says about one parameter.</summary>
internal static class Supplied
{
    /// <summary>One occurrence, whose text is split as a shell would split it if the parameter takes several words.</summary>
    public static void Add(Reading reading, OptionName name, string? text, Source source)
    {
        var spec = name.Slot.Spec;
        if (text is null || !spec.TakesManyWords)
            AddWord(reading, name, text, source, isFirst: true);
        else if (ShellWords.Split(text, out var problem) is not { } words)
            reading.Findings.Add(ErrorKind.InvalidValue, "invalid value for " + Complaints.Label(name), problem, name.Slot, source);
        else if (words.Count == 0 || (!spec.IsVariadic && words.Count != spec.Words))
            WrongCount(reading, name, words.Count, source);
        else
            AddWords(reading, name, words, source);
    }

    public static void AddWord(Reading reading, OptionName name, string? text, Source source, bool isFirst)
    {
        reading.Line.Append(text ?? "", source);
        reading.Line.Take();
        reading.Add(!isFirst ? Role.MoreValue : name.Slot.Spec.IsOperand ? Role.Operand : Role.Option, name, text, reading.Line.At, 0);
    }

    public static void WrongCount(Reading reading, OptionName name, int count, Source source)
    {
        var spec = name.Slot.Spec;
        var expected = spec.IsVariadic ? new Arity(1) : new Arity(spec.Words, spec.Words);
        reading.Findings.Add(count < spec.Words ? ErrorKind.MissingValue : ErrorKind.UnexpectedValue, Complaints.Label(name) + " takes " + expected.ToString(), null, name.Slot, source);
    }

    private static void AddWords(Reading reading, OptionName name, List<string> words, Source source)
    {
        for (var i = 0; i < words.Count; i++)
            AddWord(reading, name, words[i], source, isFirst: i == 0);
    }
}
