using Optline.Definition;
using Optline.Parsing;
using Optline.Platform;
using Optline.Text;

namespace Optline.Sources;

/// <summary>
/// The arguments, with a file's words in place of each <c>@path</c>. They are fetched one at a time, because only the
/// parser knows whether the next word may name a response file.
/// </summary>
internal sealed class ResponseFileLine(
    string[] args, Source[]? origins, CommandModel command, FileReader files, Findings findings)
    : Line([], null, 0)
{
    private const int DeepestNesting = 32;

    private readonly List<ResponseFile> open = [];
    private bool expandsEverywhere = ExpandsValues(command.Syntax);
    private bool isPeekedUnescaped;
    private int nextArgument;
    private bool isTooDeep;
    private string? peeked;
    private Place peekedPlace;
    private Place here;

    public override Place Here => here;

    public bool UnescapedLastWord { get; private set; }

    /// <summary>Whether an option's value may name a response file too.</summary>
    public static bool ExpandsValues(Syntax syntax) => syntax.ResponseFiles && syntax.expandsFilesInValues;

    public override string? Peek(bool isValueDue = false) =>
        peeked ??= expandsEverywhere ? FetchExpanded(isValueDue) : Fetch(isValueDue);

    public override string? Take()
    {
        if (Peek() is not { } word)
            return null;
        (here, peeked, UnescapedLastWord) = (peekedPlace, null, isPeekedUnescaped);
        At++;
        return word;
    }

    public override string? TakeArgument()
    {
        var word = Take();
        if (expandsEverywhere)
            return word;
        for (; word is ['@', not '@', ..]; word = Take())
            Expand(word, here);
        if (word is not ['@', '@', ..])
            return word;
        UnescapedLastWord = true;
        return word[1..];
    }

    public override string[] Upcoming() => args[nextArgument..];

    public override string? TakeAsWritten()
    {
        (expandsEverywhere, isPeekedUnescaped) = (false, false);
        return Take();
    }

    private string? FetchExpanded(bool isValueDue)
    {
        var word = Fetch(isValueDue);
        for (; word is ['@', not '@', ..]; word = Fetch(isValueDue))
            Expand(word, peekedPlace);
        isPeekedUnescaped = word is ['@', '@', ..];
        return isPeekedUnescaped ? word![1..] : word;
    }

    private string? Fetch(bool isValueDue)
    {
        for (; open.Count > 0; open.RemoveAt(open.Count - 1))
        {
            if (open[^1].Take(findings, isValueDue) is not { } word)
                continue;
            peekedPlace = open[^1].PlaceOf(word, findings.Reserve(1));
            return word;
        }
        if (nextArgument == args.Length)
            return null;
        var origin = origins?[nextArgument] ?? new Source(SourceKind.CommandLine) { Word = nextArgument };
        peekedPlace = new Place(args[nextArgument], origin, findings.Reserve(1));
        return args[nextArgument++];
    }

    private void Expand(string word, Place place)
    {
        // Once a limit has been reported, there is no point in reading on.
        if (files.IsSpent || isTooDeep || Open(Locate(word[1..])) is not { } problem)
            return;
        // The word may be a secret: a mistyped option's value or, if values are expanded too, any option's.
        var mayBeValue = findings.ErrorCount > 0 || expandsEverywhere;
        var summary = mayBeValue && findings.MustRedact(command)
            ? Messages.CannotReadResponseFileUnshown
            : Messages.CannotReadResponseFile.With(Phrases.Clip(word[1..]));
        findings.AddUnreadable(summary, problem, place.MarkEnd(word));
    }

    /// <summary>A path in a file is looked for beside that file, and then in the working folder.</summary>
    private string Locate(string path)
    {
        path = HomeFolder.Expand(path, command.Host);
        if (open.Count == 0)
            return path;
        var beside = Path.Combine(Path.GetDirectoryName(open[^1].Path) ?? "", path);
        return command.Host.FileExists(beside) ? beside : path;
    }

    /// <summary>Opens a response file, and returns the problem if there is one.</summary>
    private Message? Open(string path)
    {
        // This also stops a cycle through a link, which would otherwise be reported for each path round it.
        isTooDeep = open.Count == DeepestNesting;
        if (isTooDeep)
            return Messages.NestedTooDeep.With(DeepestNesting);
        var file = files.Read(path);
        if (file.Text is null)
            return file.Problem;
        if (open.Exists(outer => CommandHost.FullPathOf(outer.Path) == CommandHost.FullPathOf(path)))
            return Messages.IncludesItself;
        open.Add(
            new ResponseFile(path, file.Text, origins is null ? nextArgument - 1 : origins[nextArgument - 1].Word));
        return null;
    }
}
