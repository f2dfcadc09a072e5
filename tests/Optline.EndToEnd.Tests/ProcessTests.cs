namespace Optline.EndToEnd.Tests;

/// <summary>What only a real process on a real terminal can show.</summary>
public sealed class ProcessTests(ProcessTests.Probe probe) : IClassFixture<ProcessTests.Probe>
{
    public sealed class Probe : IDisposable
    {
        internal QuickProgram Program { get; } = new("probe", """
            using Optline;

            void Ready() => Console.WriteLine($"ready {Environment.ProcessId}.");
            var password = new Option<string>("--password <p>") { Required = true, Secret = true, Prompt = "Password: " };
            var prompter = new Prompter();

            return await new Command { Syntax = Syntax.Default with { ResponseFiles = true } }
                .Add(new Command("block").Handle(_ => { Ready(); Thread.Sleep(Timeout.Infinite); }))
                .Add(new Command("wait").Handle(async (_, token) => { Ready(); try { await Task.Delay(-1, token); } finally { Console.WriteLine("cleaned up"); } }))
                .Add(new Command("stubborn").Handle((_, token) => { Ready(); token.WaitHandle.WaitOne(); Console.WriteLine("not yet"); Thread.Sleep(Timeout.Infinite); }))
                .Add(new Command("exit").Handle((_, _) => Environment.Exit(0)))
                .Add(new Command("long").UseHelp(_ => string.Concat(Enumerable.Repeat("a line\n", 100_000))))
                .Add(new Command("count").On("[<word>...]").Handle(result => Console.WriteLine(result.GetRequired<string[]>("word").Length)))
                .Add(new Command("login").Add(password).Handle(result => Console.WriteLine($"got {result.GetRequired(password).Length} characters")))
                .Add(new Command("ask").Handle(_ => Console.WriteLine($"got {prompter.Ask<int>("Count: ")} {prompter.Confirm("Sure? ", singleKey: true)}")))
                .RunAsync(args);
            """);

        public void Dispose() => Program.Dispose();
    }

    [TheoryNeeding("tmux")]
    [InlineData("block", "INT", "[exit 130]")]
    [InlineData("block", "TERM", "[exit 143]")]
    [InlineData("wait", "INT", "cleaned up\n[exit 130]")]
    [InlineData("wait", "TERM", "cleaned up\n[exit 143]")]
    [InlineData("wait", "HUP", "cleaned up\n[exit 129]")]
    public void A_signal_cancels_a_token_and_otherwise_ends_the_process(string command, string signal, string ending)
    {
        using var terminal = probe.Program.OnTerminal(command);
        var process = terminal.WaitFor(".").Split(' ', '.')[1];
        if (signal == "INT")
            terminal.Press("C-c");
        else
            probe.Program.Shell($"kill -{signal} {process}").Succeeded();

        Assert.EndsWith(ending, terminal.WaitFor("[exit"));
    }

    [FactNeeding("tmux")]
    public void A_second_Ctrl_C_ends_a_handler_that_will_not_stop()
    {
        using var terminal = probe.Program.OnTerminal("stubborn");
        terminal.WaitFor("ready");
        terminal.Press("C-c");
        terminal.WaitFor("not yet");
        terminal.Press("C-c");

        Assert.EndsWith("[exit 130]", terminal.WaitFor("[exit"));
    }

    [FactNeeding("tmux")]
    public void A_secret_is_typed_without_echo()
    {
        using var terminal = probe.Program.OnTerminal("login");
        terminal.WaitFor("Password:");
        terminal.Type("hunter22");
        terminal.Press("BSpace", "Enter");

        Assert.Equal(["Password:", "got 7 characters", "[exit 0]"], terminal.WaitFor("[exit").Split('\n').Select(line => line.TrimEnd()));
    }

    [FactNeeding("tmux")]
    public void A_question_is_asked_again_and_a_key_needs_no_Enter()
    {
        using var terminal = probe.Program.OnTerminal("ask");
        foreach (var (cue, answer) in new[] { ("Count:", "x"), ("number\nCount:", "7") })
        {
            terminal.WaitFor(cue);
            terminal.Type(answer);
            terminal.Press("Enter");
        }
        terminal.WaitFor("Sure?");
        terminal.Type("y");

        Assert.Equal("Count: x\nexpected a whole number\nCount: 7\nSure? [y/n] yes\ngot 7 True\n[exit 0]", terminal.WaitFor("[exit"));
    }

    [TheoryNeeding("tmux")]
    [InlineData("login", "Password:", "missing option '--password'")]
    [InlineData("ask", "Count:", "missing answer")]
    public void The_end_of_input_or_no_terminal_gives_an_error(string command, string question, string error)
    {
        using var terminal = probe.Program.OnTerminal(command);
        terminal.WaitFor(question);
        terminal.Press("C-d");

        Assert.Contains(error, terminal.WaitFor("[exit 1]"));
        Assert.Contains(error, probe.Program.Shell($"echo 1 | probe {command}").Error);
    }

    [FactNeeding("tmux")]
    public void Colour_is_decided_for_each_stream()
    {
        using var terminal = new PseudoTerminal(["sh", "-c", "probe --help > help; probe --bad > /dev/null"], probe.Program.Home, probe.Program.Variables);
        terminal.WaitFor("[exit 1]");

        Assert.Contains("\u001b[31m", terminal.ColoredScreen);
        Assert.DoesNotContain('\u001b', File.ReadAllText(Path.Combine(probe.Program.Home, "help")));
    }

    [FactNeeding("bash")]
    public void Exits_and_closed_pipes_are_quiet()
    {
        Assert.Equal(new Outcome(0, "", ""), probe.Program.Shell("probe exit"));
        Assert.Equal(new Outcome(0, "a line\n", ""), probe.Program.Shell("set -o pipefail; probe long --help | head -1"));
    }

    [FactNeeding("bash")]
    public void Under_dotnet_the_name_is_the_assemblys() => Assert.StartsWith("Usage: probe [", probe.Program.Shell("probe --help").Output);

    [TheoryNeeding("bash")]
    [InlineData("yes | probe count @/dev/stdin", "16 MiB")]
    [InlineData("probe count @/dev/urandom", "16 MiB")]
    [InlineData("seq 1000000 > f; probe count @f", "1000000")]
    [InlineData("seq -f --x%.0f 1000000 > f; probe count @f", "more")]
    [InlineData("head -c 16000000 /dev/zero | tr '\\0' x | sed s/x/-/ > f; probe count @f", "unknown option '-x'")]
    public void Huge_or_endless_input_fits_in_256_MiB(string line, string expected)
    {
        var run = probe.Program.Shell("export DOTNET_GCHeapHardLimit=10000000; " + line);

        Assert.Contains(expected, run.Output + run.Error);
        Assert.InRange(run.Error.Length, 0, 5000);
    }
}
