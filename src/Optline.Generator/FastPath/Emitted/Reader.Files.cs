namespace Optline.FastPath;

using global::Optline.Binding;
using global::System.Collections.Generic;
using global::System.Runtime.CompilerServices;

// A reader only names inputs and outputs. Once the line is accepted, the library guards them as it does the engine's.
internal abstract partial class Reader
{
    // The files that it has named, and once the line is accepted its parents' too. A field of the list's own type would
    // load an assembly for every line.
    private ICollection<object>? files;

    protected InputFile Input(string text) => (InputFile)Noted(FastRuns.Input(PlainPath(text)));

    protected OutputFile Output(string text) => (OutputFile)Noted(FastRuns.Output(PlainPath(text)));

    private object Noted(object file)
    {
        (files ??= new List<object>()).Add(file);
        return file;
    }

    private void TakeParentsFiles()
    {
        foreach (var file in Parent!.files!)
            Noted(file);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void JoinFiles()
    {
        var all = new object[files!.Count];
        files.CopyTo(all, 0);
        FastRuns.JoinLine(all, Program.isOnlyParsed);
    }
}
