namespace Optline.FastPath;

using global::Optline.Binding;
using global::System.Collections.Generic;
using global::System.Runtime.CompilerServices;

// A reader only names inputs and outputs. Once the line is accepted, the library guards them as it does the engine's.
internal abstract partial class Reader
{
    /// <summary>The inputs and outputs that it has named, and once the line is accepted its parents' too.</summary>
    private List<object>? files;

    protected InputFile Input(string text) => (InputFile)Noted(FastRuns.Input(PlainPath(text)));

    protected OutputFile Output(string text) => (OutputFile)Noted(FastRuns.Output(PlainPath(text)));

    private object Noted(object file)
    {
        (files ??= []).Add(file);
        return file;
    }

    private void TakeParentsFiles() => files = [.. Parent!.files!, .. files ?? []];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void JoinFiles() => FastRuns.JoinLine(files!.ToArray(), Program.isOnlyParsed);
}
