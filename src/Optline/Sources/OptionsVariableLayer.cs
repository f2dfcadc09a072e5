using Optline.Conversion;
using Optline.Parsing;

namespace Optline.Sources;

/// <summary>A variable that holds options as a line would: <c>FISH_OPTS='-v --water salt'</c>.</summary>
internal sealed class OptionsVariableLayer(string name) : Layer(SourceKind.Environment)
{
    public string Name => name;

    protected override void Fill(Reading reading, Cell[] cells, FileReader files)
    {
        if (reading.Scope.Command.settled.Host.GetVariable(name) is not { Length: > 0 } text)
            return;
        var source = new Source(SourceKind.Environment) { Name = name };
        if (ShellWords.Split(text, out var problem) is not { } words)
        {
            reading.Findings.Add(ErrorKind.UnreadableSource, problem, null, null, source);
            reading.Findings.IsIncomplete = true;
            return;
        }

        var first = reading.Count;
        foreach (var word in words)
            reading.Line.Append(word, source);
        LineReader.ReadOptions(reading);
        Converter.Convert(reading, cells, first);
    }
}
