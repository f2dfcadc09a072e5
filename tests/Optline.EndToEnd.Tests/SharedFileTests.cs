namespace Optline.EndToEnd.Tests;

/// <summary>A filter whose inputs and outputs are one file, or are used by several threads.</summary>
public sealed class SharedFileTests(SharedFileTests.Filter filter) : IClassFixture<SharedFileTests.Filter>
{
    public sealed class Filter : IDisposable
    {
        internal QuickProgram Program { get; } = new("app", """
            using System.Runtime.InteropServices;
            using Optline;

            var how = Environment.GetEnvironmentVariable("HOW");
            var files = new Operand<InputFile[]>("[<file>...]") { Default = [new("-")] };
            var output = new Option<OutputFile>("-o <file>") { Default = new("-") };
            var log = new Option<OutputFile>("--log <file>");
            var named = new Option<KeyValuePair<string, InputFile>>("--named <pair>") { Parser = Values.Pair(Values.String, Values.For<InputFile>()) };
            var command = new Command("app").Add(files, output, log, named);
            return Environment.GetEnvironmentVariable("SCRIPT") is null ? command.Handle(Copy).Run(args) : Copy(command.ParseOrExit(args));

            int Copy(ParseResult result)
            {
                var (from, to) = (result.GetRequired(files), result.GetRequired(output));
                switch (how)
                {
                    case null: foreach (var file in from) while (file.Reader.ReadLine() is { } line) to.Writer.WriteLine(line); break;
                    case "bytes": foreach (var file in from) file.Stream.CopyTo(to.Stream); break;
                    case "console": foreach (var file in from) while (file.Reader.ReadLine() is { } line) Console.WriteLine(line); break;
                    case "threads": Parallel.For(0, 40_000, i => to.Writer.WriteLine("line {0} ends", i)); break;
                    case "numbers": Parallel.For(0, 40_000, i => to.Writer.WriteLine(i)); break;
                    case "each": Parallel.ForEach(from, file => file.Reader.ReadToEnd()); break;
                    case "tasks": Task.WaitAll(from.Select(file => Task.Run(() => file.Reader.ReadToEnd())).ToArray()); break;
                    case "bug": Task.WaitAll(Task.Run(() => from[0].Reader), Task.Run(() => int.Parse("x"))); break;
                    case "named": to.Writer.WriteLine("header"); to.Writer.Write(result.Get(named).Value.Reader.ReadToEnd()); break;
                    case "again": Replace(); from[0].Stream.Position = 0; from[0].Stream.ReadByte(); break;
                    case "back": to.Writer.WriteLine("1"); new InputFile(to.Path).Stream.CopyTo(to.Stream, 1); break;
                    case "own": to.Writer.WriteLine("1"); new OutputFile("./" + to.Path).Writer.WriteLine("2"); break;
                    case "anew": using (to) to.Writer.WriteLine("1"); new OutputFile(to.Path).Writer.WriteLine("2"); break;
                    case "removes": Replace(); to.Dispose(); File.Delete(to.Path); return 3;
                    case "inner": new Command("inner").Add(files, output).Handle(Inner).Run("a", "-o", "a"); return 3;
                    case "survives": Survive(); break;
                }
                result.Get(log)?.Writer.WriteLine("done");
                return 0;

                void Replace() => to.Writer.Write(from[0].Reader.ReadToEnd().ToUpperInvariant());

                void Inner(ParseResult inner) => inner.GetRequired(output).Writer.Write("inner");

                // One handler on each side of Optline's, whichever order the runtime calls them in.
                void Survive()
                {
                    using var seen = new CountdownEvent(2);
                    void Cancel(PosixSignalContext context) => context.Cancel = seen.Signal();
                    using var early = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
                    Replace();
                    using var late = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);
                    System.Diagnostics.Process.Start("bash", ["-c", $"kill {Environment.ProcessId}"]);
                    seen.Wait();
                    Console.Write(File.ReadAllText(to.Path));
                }
            }
            """);

        public void Dispose() => Program.Dispose();
    }

    [FactNeeding("bash")]
    public void The_input_of_an_initializer_may_be_appended_to_once_it_is_read()
    {
        using var program = new QuickProgram("upper", """
            using Optline;

            return Upper.Run(args);

            [Command]
            partial class Upper
            {
                [Operand] public InputFile Input { get; init; } = new("-");
                [Option] public OutputFile Output { get; init; } = new("-");
                [Option] public bool OneLine { get; init; }

                public void Run()
                {
                    var text = OneLine ? Input.Reader.ReadLine() : Input.Reader.ReadToEnd();
                    Output.Writer.Write(text!.ToUpperInvariant());
                }
            }
            """);

        Assert.Equal("0 x X\n", program.Shell("echo x > a; upper < a >> a; echo $? $(cat a)").Output);
        Assert.Equal("1 x\n", program.Shell("echo x > a; upper --one-line < a >> a; echo $? $(cat a)").Output);
    }

    /// <summary>The limit on a file's size stops a copy that feeds itself.</summary>
    Outcome Shell(string line) => filter.Program.Shell(
        "cd \"$(mktemp -d -p .)\"; export DOTNET_EnableWriteXorExecute=0; ulimit -f 9000; echo x > a; echo y > b; "
            + line);

    [TheoryNeeding("bash")]
    [InlineData("app a typo b -o b")]
    [InlineData("app a typo ./b -o b")]
    [InlineData("ln b h; app a typo b -o h")]
    [InlineData("app a typo - -o b < b")]
    [InlineData("app a typo /dev/fd/3 -o b 3< b")]
    [InlineData("HOW=bytes app a typo b -o b")]
    [InlineData("SCRIPT=1 app a typo b -o b")]
    public void A_failed_run_leaves_its_input_whole(string line)
    {
        var run = Shell($"touch -d 2020-01-02 b; {line}; echo $? $(cat b) $(date -r b +%F)");

        Assert.Equal("1 y 2020-01-02\n", run.Output);
        Assert.StartsWith("app: cannot read 'typo': there is no such file\n", run.Error);
    }

    [TheoryNeeding("bash")]
    [InlineData("HOW=removes app a -o a")]
    [InlineData("ln a h; HOW=removes app a -o h")]
    [InlineData("HOW=inner app a")]
    public void An_input_comes_back_whatever_the_handler_has_done_since(string line) =>
        Assert.Equal("3 x\n", Shell(line + "; echo $? $(cat a)").Output);

    [TheoryNeeding("bash")]
    [InlineData("app < a >> a")]
    [InlineData("HOW=bytes app < a >> a")]
    [InlineData("app < a 1<> a")]
    [InlineData("app /dev/stdin -o /dev/stdout < a >> a")]
    [InlineData("ln a h; app a -o /dev/fd/3 3>> h")]
    [InlineData("HOW=named app --named key=a -o a")]
    [InlineData("HOW=again app a -o a")]
    public void A_file_is_not_read_and_written_at_once(string line)
    {
        var run = Shell(line + "; echo $? $(cat a)");

        Assert.Equal("1 x\n", run.Output);
        Assert.Matches("^app: cannot write .*: it is the same file as the input", run.Error);
    }

    [TheoryNeeding("bash")]
    [InlineData("HOW=console app a >> a", "1 x x\n")]
    [InlineData("HOW=console app < a >> a", "1 x x\n")]
    [InlineData("HOW=back app -o a", "1 1\n")]
    public void A_program_never_feeds_on_its_own_output(string line, string expected)
    {
        var run = Shell(line + "; echo $? $(cat a)");

        Assert.Equal(expected, run.Output);
        Assert.Contains("it is the same file as the input", run.Error);
    }

    [TheoryNeeding("bash")]
    [InlineData("app a -o /dev/stderr 2>> b", "y x")]
    [InlineData("app a -o /dev/stdout >> b", "y x")]
    [InlineData("ln -s /dev/fd/3 link; app a -o link 3>> b", "y x")]
    [InlineData("{ echo 1; app a -o /dev/stdout; echo 2; } > b", "1 x 2")]
    [InlineData("app a --log /dev/stderr > b 2>&1", "x done")]
    [InlineData("app a --log /dev/stderr >> b 2>> b", "y x done")]
    [InlineData("app a --log - > b", "x done")]
    [InlineData("app a -o /dev/null --log /dev/null", "y")]
    [InlineData("HOW=anew app -o b", "2")]
    public void What_the_shell_has_opened_is_written_as_the_shell_has_it(string line, string expected) =>
        Assert.Equal(new Outcome(0, $"0 {expected}\n", ""), Shell(line + "; echo $? $(cat b)"));

    [TheoryNeeding("bash")]
    [InlineData("app a -o b --log b", "b", "y")]
    [InlineData("ln b h; app a -o b --log h", "b", "y")]
    [InlineData("ln -s b s; SCRIPT=1 app a -o s --log ./b", "b", "y")]
    [InlineData("app a -o b --log - >> b", "b", "y")]
    [InlineData("app a --log b >> b", "b", "y x")]
    [InlineData("app a -o new --log ./new", "new", "x")]
    [InlineData("app a --log /dev/fd/3 > b 3> b", "b", "x")]
    [InlineData("HOW=own app -o b", "b", "1")]
    public void Two_outputs_that_are_one_file_are_a_usage_error(string line, string file, string left)
    {
        var run = Shell($"{line}; echo \"$? $(xargs < {file})\"");

        Assert.Equal($"1 {left}\n", run.Output);
        Assert.Matches(
            "^app: cannot write .*: it is the same file as the output '.*'; write to another file\n", run.Error);
    }

    [TheoryNeeding("bash")]
    [InlineData("HOW=threads app -o b", "line [0-9]* ends")]
    [InlineData("HOW=numbers app -o b", "[0-9][0-9]*")]
    [InlineData("HOW=numbers app > b", "[0-9][0-9]*")]
    [InlineData("HOW=threads LC_ALL=en_US.ISO-8859-1 app > b", "line [0-9]* ends")]
    public void Threads_write_whole_lines(string line, string pattern) =>
        Assert.Equal(
            "0 40000 40000\n", Shell($"{line}; echo $? $(wc -l < b) $(sort -u b | grep -cx '{pattern}')").Output);

    [TheoryNeeding("bash")]
    [InlineData("HOW=each app a typo b")]
    [InlineData("HOW=each SCRIPT=1 app a typo b")]
    [InlineData("HOW=tasks app typo a typo")]
    [InlineData("HOW=tasks SCRIPT=1 app typo a typo")]
    public void A_file_error_on_other_threads_is_one_line(string line)
    {
        var run = Shell(line);

        Assert.Equal(1, run.ExitCode);
        Assert.Equal("app: cannot read 'typo': there is no such file", run.Error.Split("\n\nTry")[0].TrimEnd());
    }

    [FactNeeding("bash")]
    public void Each_file_error_of_several_is_told_and_a_bug_among_them_keeps_its_stack()
    {
        Assert.Matches("cannot read 'one'.*\n.*cannot read 'two'", Shell("HOW=tasks app one two").Error);
        Assert.Matches("No space left on device\n$", Shell("HOW=threads app -o /dev/full").Error);
        Assert.Contains("FormatException", Shell("HOW=bug app typo").Error);
    }

    [TheoryNeeding("bash")]
    [InlineData("app <&-", "read standard input")]
    [InlineData("HOW=bytes app <&-", "read standard input")]
    [InlineData("app /dev/stdin <&-", "read '/dev/stdin'")]
    [InlineData("app a >&-", "write standard output")]
    [InlineData("app a <&- >&-", "write standard output")]
    [InlineData("HOW=bytes app a <&- >&-", "write standard output")]
    public void A_closed_standard_stream_is_an_error(string line, string what) =>
        Assert.Equal(new Outcome(1, "", $"app: cannot {what}: it is closed\n"), Shell(line));

    /// <summary>The old content is there while the signal may still end the process.</summary>
    [TheoryNeeding("bash")]
    [InlineData("")]
    [InlineData("SCRIPT=1")]
    public void A_program_that_survives_a_signal_keeps_what_it_wrote(string how) =>
        Assert.Equal("x\n0 X\n", Shell($"HOW=survives {how} app a -o a; echo $? $(cat a)").Output);
}
