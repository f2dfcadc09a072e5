using Optline.Definition;
using Optline.Extending;
using Optline.Parsing;
using Optline.Sources;

namespace Optline.Results;

/// <summary>The files that a function of the program chooses for each parse.</summary>
/// <param name="find">Gives them, the lowest first.</param>
/// <param name="shownPaths">The places that documents name.</param>
internal sealed class FoundFilesLayer(
    Func<SettingsSearch, IEnumerable<SettingsFile>> find, IEnumerable<string> shownPaths)
    : SourceLayer(SourceKind.File)
{
    public override string JsonSection => "";

    public override string[] Files(CommandModel owner) => [.. shownPaths];

    protected override ValueTable Fill(SourceMatches matches, CommandModel owner, FileReader files)
    {
        var (values, findings) = (matches.Above, matches.Findings);
        var found = new List<SettingsFile>(find(new SettingsSearch(values, files, findings)));
        for (var i = found.Count - 1; i >= 0; i--)
        {
            var ofFile = new SourceMatches(values, findings);
            found[i].Report(ofFile);
            new SettingsReader(ofFile, found[i]).Read(owner, section: []);
            values = ofFile.Finish();
        }
        return values;
    }
}
