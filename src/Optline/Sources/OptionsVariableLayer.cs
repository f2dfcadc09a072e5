using Optline.Definition;
using Optline.Parsing;
using Optline.Text;

namespace Optline.Sources;

/// <summary>A variable that holds options as a line would: <c>FISH_OPTS='-v --water salt'</c>.</summary>
internal sealed class OptionsVariableLayer(string name) : SourceLayer(SourceKind.Environment)
{
    public override string Variable => name;

    protected override ValueTable Fill(SourceMatches matches, CommandModel owner, FileReader files)
    {
        var source = new Source(SourceKind.Environment) { Name = name };
        var words = WordSplitter.Split(matches.Command.Host.GetVariable(name) ?? "", out var warning);
        if (warning is not null)
            matches.Findings.Warn(warning, source);
        if (words is null)
            matches.Unreadable(Messages.UnclosedQuote, null, source);
        else
            matches.AddOptions(Scope.OffLine(matches.Command), words, source);
        return matches.Finish();
    }
}
