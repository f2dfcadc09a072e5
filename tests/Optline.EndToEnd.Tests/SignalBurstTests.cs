namespace Optline.EndToEnd.Tests;

/// <summary>
/// Signals that arrive while a file's old content is being put back. The file is large, so that this takes a while.
/// </summary>
public sealed class SignalBurstTests(SignalBurstTests.Editor editor) : IClassFixture<SignalBurstTests.Editor>
{
    public sealed class Editor : IDisposable
    {
        internal QuickProgram Program { get; } = new("edit", """
            using System.Runtime.InteropServices;
            using Optline;

            return Edit.Run(args);

            [Command]
            static partial class Edit
            {
                [Option("-i <file>")] public static InputFile Input { get; set; } = new("-");
                [Option("-o <file>")] public static OutputFile Output { get; set; } = new("-");
                [Option] public static int Signal { get; set; }
                [Option] public static int Gap { get; set; }

                [Command] static void Watches(CancellationToken token) => Task.Delay(-1, Begin(token)).Wait();

                [Command] static void Blocks() => Task.Delay(-1, Begin(default)).Wait();

                [Command]
                static int Fails()
                {
                    Begin(default);
                    Thread.Sleep(Gap * 2);
                    return 3;
                }

                static CancellationToken Begin(CancellationToken token)
                {
                    Input.Stream.CopyTo(Stream.Null);
                    Output.Writer.Write("new");
                    new Thread(SignalTwice) { IsBackground = true }.Start();
                    return token;
                }

                static void SignalTwice()
                {
                    _ = kill(Environment.ProcessId, Signal);
                    Thread.Sleep(Gap);
                    _ = kill(Environment.ProcessId, Signal);
                }

                [DllImport("libc")] static extern int kill(int process, int signal);
            }
            """);

        public void Dispose() => Program.Dispose();
    }

    [TheoryNeeding("bash")]
    [InlineData("watches")]
    [InlineData("blocks")]
    [InlineData("fails")]
    public void The_old_content_is_whole(string command)
    {
        var run = editor.Program.Shell($$"""
            head -c 20000000 /dev/urandom > old
            for signal in 1 2 15; do for gap in 0 2 5 10 20; do
              cp old a
              bash -c "env --default-signal edit -i a -o a --signal $signal --gap $gap {{command}}; exit \$?" 2> /dev/null
              [ $? -gt 1 ] && cmp -s old a && echo whole || echo "lost after signal $signal and $gap ms"
            done; done
            """);

        Assert.Equal(Enumerable.Repeat("whole", 15), run.Output.Split('\n')[..^1]);
    }
}
