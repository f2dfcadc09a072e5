using System.Text.RegularExpressions;

namespace Optline.EndToEnd.Tests;

/// <summary>Real win-x64 programs, under Wine. Its console has the code page 437.</summary>
public sealed class WindowsTests(Wine wine) : IClassFixture<Wine>, IDisposable
{
    const string Scripts = "é Привет 日本語";

    const string Source = """
        using System.Runtime.InteropServices;
        using Optline;

        var files = new Operand<FileInfo[]>("[<file>...]");
        var folders = new Operand<DirectoryInfo[]>("<folder>...");
        var input = new Operand<InputFile>("<in>");
        var output = new Operand<OutputFile>("<out>");
        void Say(ParseResult result, object text) => result.Command.Host.Output.WriteLine(text);

        if (Environment.GetEnvironmentVariable("TEE") is not null)
            Console.SetOut(new Tee(Console.Out));
        var pages = (GetConsoleCP(), GetConsoleOutputCP());
        var code = new Command("app", "é Привет 日本語").UseDescribe()
            .Add(new Command("files").Add(files).On("-o <dir>").On("--dry-run").Handle(result => Say(result, string.Join("|", result.Get(files)!.Select(file => file.ToString())))))
            .Add(new Command("folders").Add(folders).Handle(result => Say(result, string.Join("|", result.Get(folders)!.Select(folder => folder.ToString())))))
            .Add(new Command("words").On("<word>...").On("--lang (日本語|english)").Handle(result => Say(result, string.Join("|", result.Get<string[]>("word")!))))
            .Add(new Command("one").Add(input).Handle(result => Say(result, result.Get(input)!)))
            .Add(new Command("copy").Add(input, output).Handle(result =>
            {
                while (result.Get(input)!.Reader.ReadLine() is { } line)
                    result.Get(output)!.Writer.Write(line + "!\n");
            }))
            .Add(new Command("spoil").Add(input, output).Handle(result =>
            {
                result.Get(output)!.Writer.Write(result.Get(input)!.Reader.ReadToEnd().Length);
                return 3;
            }))
            .Add(new Command("ask").Handle((result, _) =>
            {
                var (name, secret) = (new Prompter().Ask("Имя? ", Values.String), new Prompter().AskSecret("Secret? "));
                Say(result, $"got {name} and {secret.Length} {secret == "пароль"}");
            }))
            .Add(new Command("wait").On("--event <n:int>").Handle(async (result, token) =>
            {
                Say(result, "waiting");
                if (result.Get<int?>("event") is { } number)
                    new Thread(() => Raise(number)) { IsBackground = true }.Start();
                try { await Task.Delay(Timeout.Infinite, token); }
                finally { Thread.Sleep(300); Say(result, "cleaned up"); }
            }))
            .Run(args);
        if (pages != (GetConsoleCP(), GetConsoleOutputCP()))
            Console.WriteLine("the code page has changed");
        if (code > 128)
            Console.WriteLine("rest of Main");
        return code;

        // Wine has no window to close and no Break key, so this does what Windows does: it calls the handlers on a new thread, and after a closing ends the process.
        static void Raise(int consoleEvent)
        {
            var routine = NativeLibrary.GetExport(NativeLibrary.Load("kernelbase"), "CtrlRoutine");
            WaitForSingleObject(CreateThread(0, 0, routine, consoleEvent, 0, 0), 30_000);
            if (consoleEvent == 2)
                TerminateProcess(-1, 99);
        }

        [DllImport("kernel32")] static extern int GetConsoleCP();
        [DllImport("kernel32")] static extern int GetConsoleOutputCP();
        [DllImport("kernel32")] static extern nint CreateThread(nint attributes, nint stack, nint routine, nint argument, int flags, nint id);
        [DllImport("kernel32")] static extern int WaitForSingleObject(nint handle, int milliseconds);
        [DllImport("kernel32")] static extern int TerminateProcess(nint process, int code);

        class Tee(TextWriter inner) : TextWriter
        {
            public override System.Text.Encoding Encoding => inner.Encoding;
            public override void Write(char value) => inner.Write(char.ToUpperInvariant(value));
        }
        """;

    static string? compiled;

    readonly TempFolder folder = new();

    string App => compiled ??= wine.Compile(Source);

    public void Dispose() => folder.Dispose();

    [FactNeeding("wine")]
    public void The_line_of_dotnet_build_is_read_alike_here_and_there()
    {
        string[] line = ["app.csproj", "-c:Release", "-p:A=1", "--self-contained", "false", "/v:q", "@x.rsp"];
        folder.Write("x.rsp", "# more\r\n/p:B=2 /nologo\r\n-o \"out dir\"\r\n");
        using var sample = QuickProgram.Sample("build");

        var here = Programs.Run(sample.Executable, line, folder.Root).Succeeded().Output;
        Assert.Equal(here, Programs.Run("wine", [wine.Sample, .. line], folder.Root, wine.Variables).Succeeded().Output);
        Snapshot.Match(here);
    }

    [TheoryNeeding("wine")]
    [InlineData("/?")]
    [InlineData("-?")]
    public void A_question_mark_asks_for_help_in_which_no_character_is_lost(string word) =>
        Assert.Contains($"\n{Scripts}\n", Run(word).Succeeded().Output);

    [FactNeeding("wine")]
    public void What_is_redirected_is_UTF_8()
    {
        Assert.Contains(Scripts, Run("--describe", "markdown").Output);
        Assert.Contains("word\t日本語\t", Run("--optline-complete", "1", "before=words", "before=--lang", "word=").Output);
        Assert.Contains("unknown command '日本語'", Run("日本語").Error);
        Assert.Equal($"{Scripts}!\n", Programs.Run("wine", [App, "copy", "-", "-"], folder.Root, wine.Variables, Scripts).Output);
    }

    [FactNeeding("wine")]
    public void A_writer_that_the_program_has_set_is_used()
    {
        var variables = wine.Variables;
        variables["TEE"] = "1";
        string Output(params string[] args) => Programs.Run("wine", [App, .. args], folder.Root, variables, "text").Output;

        Assert.StartsWith("USAGE: APP", Output("--help"));
        Assert.StartsWith("# APP", Output("--describe", "markdown"));
        Assert.Equal("TEXT!\n", Output("copy", "-", "-"));
    }

    [TheoryNeeding("wine")]
    [InlineData("files *.txt", "a.txt|B.txt|c.TXT")]
    [InlineData("files z ?.md *.none", "z|d.md|*.none")]
    [InlineData("files *.*", "a.txt|B.txt|c.TXT|d.md|plain")]
    [InlineData(@"files s*\*.txt", @"sub.txt\e.txt|sup\f.txt")]
    [InlineData("files s*/f.txt", "sup/f.txt")]
    [InlineData("folders *", "sub.txt|sup")]
    [InlineData("words *.txt", "*.txt")]
    [InlineData("one *.md", "*.md")]
    public void Wildcards_are_expanded_in_an_operand_of_many_paths(string line, string expected)
    {
        foreach (var name in (string[])["c.TXT", "a.txt", "B.txt", "d.md", "plain", "sub.txt/e.txt", "sup/f.txt"])
            folder.Write(name, "");

        Assert.Equal(expected, Run(line.Split(' ')).Succeeded().Output.TrimEnd());
    }

    [FactNeeding("wine")]
    public void A_backslash_before_a_closing_quote_is_explained()
    {
        folder.Write("line.cmd", $"@\"Z:{App.Replace('/', '\\')}\" files -o \"my dir\\\" --dry-run\r\n");
        var run = Programs.Run("wine", ["cmd", "/c", "line.cmd"], folder.Root, wine.Variables);

        Assert.Contains("invalid value 'my dir\" --dry-run' for '-o'", run.Error);
        Assert.Contains("a backslash before the closing quote", run.Error);
        Assert.Equal("say\" this", Run("words", "say\" this").Output.TrimEnd());
    }

    [FactNeeding("wine")]
    public void An_output_never_empties_its_input()
    {
        folder.Write("a.txt", "text\n");

        Assert.Equal(1, Run("copy", "a.txt", "A.TXT").ExitCode);
        Assert.Equal(3, Run("spoil", "a.txt", "A.TXT").ExitCode);
        Assert.Equal("text\n", File.ReadAllText(folder.PathOf("a.txt")));
    }

    [FactNeeding("wine", "tmux")]
    public void A_console_shows_any_script_and_colour()
    {
        using var console = OnConsole("--help");

        var screen = console.WaitFor("[exit 0]");
        Assert.Contains("é Привет 日", screen);
        Assert.DoesNotContain("?", screen);
        Assert.DoesNotContain("code page", screen);
        Assert.Matches(new Regex("\e\\[36m *-h, --help"), console.ColoredScreen);
    }

    [FactNeeding("wine", "tmux")]
    public void A_question_takes_any_script_and_hides_a_secret()
    {
        using var console = OnConsole("ask");
        console.WaitFor("Имя?");
        console.Type("Жанна\r");
        console.WaitFor("Secret?");
        console.Type("пароль\r");

        var screen = console.WaitFor("[exit 0]");
        Assert.Contains("got Жанна and 6 True", screen);
        Assert.DoesNotContain("пароль", screen);
    }

    [TheoryNeeding("wine", "tmux")]
    [InlineData("wait", "waiting")]
    [InlineData("ask", "Имя?")]
    public void Ctrl_C_cancels_a_handler_and_its_question(string command, string shown)
    {
        using var console = OnConsole(command);
        console.WaitFor(shown);
        console.Press("C-c");

        Assert.Contains("rest of Main", console.WaitFor("[exit 130]"));
    }

    [TheoryNeeding("wine")]
    [InlineData("1", 130)]
    [InlineData("2", 129)]
    public void Ctrl_Break_and_closing_the_console_leave_time_to_clean_up(string consoleEvent, int code)
    {
        var run = Run("wait", "--event", consoleEvent);

        Assert.Equal(
            (code, "waiting\ncleaned up\nrest of Main\n"), (run.ExitCode, run.Output.ReplaceLineEndings("\n")));
    }

    Outcome Run(params string[] args) => Programs.Run("wine", [App, .. args], folder.Root, wine.Variables);

    PseudoTerminal OnConsole(params string[] args) => new(["wine", App, .. args], folder.Root, wine.Variables);
}
