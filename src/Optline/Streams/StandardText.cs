using System.Text;
using Optline.Platform;

namespace Optline.Streams;

/// <summary>
/// The reader and writer for <c>-</c>. When redirected, they use a named file's encoding, whatever the locale.
/// </summary>
internal static class StandardText
{
    public static TextReader Reader(FileSource source)
    {
        var host = source.Host;
        if (!ConsoleText.TryReadAsFile(host, source) && !host.InputIsTerminal && host.Input.Peek() == '\uFEFF')
            host.Input.Read();
        return host.Input;
    }

    public static TextWriter Writer(FileSink sink)
    {
        if (ConsoleText.IsOutputOf(sink.Host))
            sink.CheckDescriptor();
        return new WatchedWriter(sink.Host.Output, sink);
    }

    private sealed class WatchedWriter : TextWriter
    {
        private readonly TextWriter inner;
        private readonly FileSink sink;
        private readonly bool isConsole;

        public WatchedWriter(TextWriter inner, FileSink sink) : base(inner.FormatProvider) =>
            (this.inner, this.sink, NewLine, isConsole) =
                (inner, sink, inner.NewLine, ConsoleText.IsOutputOf(sink.Host));

        public override Encoding Encoding => inner.Encoding;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void WriteLine(string? value) => Write(value + NewLine);

        public override void Write(string? value)
        {
            sink.CheckWritable();
            if (isConsole)
                StreamFailure.ThrowIfReaderLeft();
            sink.Guard(() => inner.Write(value));
        }

        public override void Flush() => inner.Flush();
    }
}
