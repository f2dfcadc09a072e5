using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>
/// The one way to start a parse: read a line, and then perhaps gather its values.
/// It judges nothing, so completion can use it on half a line.
/// </summary>
internal readonly struct ParseSession
{
    public readonly ParsedLine Line;
    public readonly Findings Findings;
    public readonly bool IsRewritten;

    /// <summary>Null where no response file can be named. All the files of a parse share one limit.</summary>
    private readonly FileReader? files;

    private readonly Line words;
    private readonly string[] args;

    /// <summary>Reads the words.</summary>
    /// <param name="command">The command that is asked to parse.</param>
    /// <param name="args">The words.</param>
    /// <param name="isTrial">Whether nobody will see the errors, and nobody should wait for a file.</param>
    /// <param name="origins">For rewritten words, the typed word that each stands for.</param>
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
    /// Whether the last word lost one "@" of two, which shows that a response file could stand in its place.
    /// </summary>
    public bool UnescapedLastWord => words is ResponseFileLine { UnescapedLastWord: true };

    /// <summary>Converts the line's words, and fills the gaps from the layers below it.</summary>
    public ValueTable Gather()
    {
        var values = Converter.Convert(Line, args, Findings);
        return Line.Scope.Command.UsesLayers is Feature.Layers ? FillGaps(values, Findings, files) : values;
    }

    /// <summary>
    /// Reads the words that the program makes of the typed ones. If it refuses them, that is the one error.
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
            var session = new ParseSession(command, ["--"], isTrial: false, [new Source(SourceKind.CommandLine)]);
            session.Findings.Add(ErrorKind.Usage, Message.Verbatim(refusal.Message));
            session.Findings.NoteLost();
            return session;
        }
    }

    public static ValueTable FillGaps(ValueTable values, Findings findings, FileReader? files)
    {
        // After an unknown command, a file may be read for the wrong one, so what is wrong with it is not told.
        var ofLayers = findings.IsLost ? new Findings(isTrial: true) : findings;
        return SourceLayer.FillAll(
            values, files ?? new FileReader(values.Command.Host, mayWait: !ofLayers.IsTrial), ofLayers);
    }
}
