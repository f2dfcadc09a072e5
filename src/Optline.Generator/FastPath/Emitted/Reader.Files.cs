namespace Optline.FastPath;

using global::Optline.Binding;
using global::System;
using global::System.Runtime.CompilerServices;

// A reader only names inputs and outputs. Once the line is accepted, the library guards them as it does the engine's.
internal abstract partial class Reader
{
    // The files that it has named, and once the line is accepted its parents' too. A list would load an assembly.
    private object[]? files;
    private int fileCount;

    protected InputFile Input(string text) => (InputFile)Noted(FastRuns.Input(PlainPath(text)));

    protected OutputFile Output(string text) => (OutputFile)Noted(FastRuns.Output(PlainPath(text)));

    private object Noted(object file)
    {
        Add(ref files, fileCount++, file);
        return file;
    }

    private void TakeParentsFiles()
    {
        for (var i = 0; i < Parent!.fileCount; i++)
            Noted(Parent.files![i]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void JoinFiles()
    {
        Array.Resize(ref files, fileCount);
        FastRuns.JoinLine(files, Program.isOnlyParsed);
    }
}
