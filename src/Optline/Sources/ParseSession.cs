using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>
/// The entry point of every parse: it reads a line, and can then gather its values. It validates nothing, so completion
/// can use it on half a line.
/// </summary>
internal readonly struct ParseSession
{
    public readonly ParsedLine Line;
    public readonly Findings Findings;
    public readonly bool IsRewritten;

    /// <summary>Reads the parse's files within one size limit. Null if the syntax has no response files.</summary>
    private readonly FileReader? files;

    private readonly Line words;
    private readonly string[] args;

    /// <summary>Reads the words.</summary>
    /// <param name="command">The command that is asked to parse.</param>
    /// <param name="args">The words.</param>
    /// <param name="isTrial">Whether this is a trial parse, which shows no errors and never blocks on a file.</param>
    /// <param name="origins">For rewritten words, the typed word that each replaces.</param>
    public ParseSession(CommandModel command, string[] args, bool isTrial, Source[]? origins = null)
    {
        IsRewritten = origins is not null;
        Findings = new Findings(isTrial);
        this.args = args;
        if (command.Syntax.responseFiles is Feature.ResponseFiles)
        {
            files = new FileReader(command.Host, mayWait: !isTrial);
            words = new ResponseFileLine(args, origins, command, files, Findings);
        }
        words ??= origins is null
            ? new Line(args, null, Findings.Reserve(args.Length))
            : new RewrittenLine(args, origins, Findings.Reserve(args.Length));
        Line = LineReader.Read(command, words, Findings);
    }

    /// <summary>
    /// Whether the last word's "@@" was unescaped, which shows that a response file is allowed there.
    /// </summary>
    public bool UnescapedLastWord => words is ResponseFileLine { UnescapedLastWord: true };

    /// <summary>Converts the line's words, and fills the gaps from the layers below it.</summary>
    public ValueTable Gather()
    {
        var values = Converter.Convert(Line, args, Findings);
        return Line.Scope.Command.UsesLayers is Feature.Layers ? FillGaps(values, Findings, files) : values;
    }

    /// <summary>
    /// Reads the words that the program's rewriter returns. If it throws a usage error, that is the only one.
    /// </summary>
    public static ParseSession Rewriting(CommandModel command, string[] typed, Feature.Rewriter rewriter)
    {
        try
        {
            var rewritten = new RewrittenWords(typed, rewriter.Rewrite);
            return new ParseSession(command, rewritten.Words, isTrial: false, rewritten.Origins);
        }
        catch (UsageException refusal)
        {
            // The typed words are still read, for the options that say how to print the error.
            var session = new ParseSession(command, typed, isTrial: false);
            session.Findings.Restart();
            session.Findings.Add(ErrorKind.Usage, Message.Verbatim(refusal.Message));
            session.Findings.NoteLost();
            return session;
        }
    }

    public static ValueTable FillGaps(ValueTable values, Findings findings, FileReader? files)
    {
        // After an unknown command, a file may be read for the wrong command, so its errors are not reported.
        var isLenient = findings.IsLost || values.Command.IsStandalone;
        var ofLayers = isLenient ? new Findings(findings.IsTrial || findings.IsLost) : findings;
        files ??= new FileReader(values.Command.Host, mayWait: !ofLayers.IsTrial);
        values = SourceLayer.FillAll(values, files, ofLayers);
        if (isLenient && !findings.IsLost)
            findings.WarnOf(ofLayers);
        return values;
    }
}
