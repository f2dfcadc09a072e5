namespace Optline.EndToEnd.Tests;

/// <summary>
/// The manual's rule for files, on real processes and the real disk: a failed run never costs the content of an input,
/// and no file is read and written at once, or written through two outputs.
/// </summary>
public sealed class FileRulePropertyTests
{
    const string ByEngine = """
        var (inputs, outputs) = (new Option<InputFile[]>("-i <file>"), new Option<OutputFile[]>("-o <file>"));
        var command = new Command("app").Add(inputs, outputs).On("--steps <steps>").On("--end <how>").On("--as <kind>");
        if (args.Contains("script"))
            return Go(command.ParseOrExit(args), default);
        return (args.Contains("token") ? command.Handle(Go) : command.Handle(result => Go(result, default))).Run(args);

        int Go(ParseResult result, CancellationToken token) => Walk(
            result.GetRequired(inputs), result.GetRequired(outputs), result.GetRequired<string>("steps"), result.GetRequired<string>("end"), token);
        """;

    const string ByFastPath = """
        Line.Walk = Walk;
        return args.Contains("script") ? Plain.ParseOrExit(args).Run() : args.Contains("token") ? Watched.Run(args) : Plain.Run(args);
        """;

    const string FastCommands = """
        [OptionSet]
        partial record Line([Option("-i <file>")] InputFile[] I, [Option("-o <file>")] OutputFile[] O, [Option] string Steps, [Option] string End, [Option] string As)
        {
            public static Func<InputFile[], OutputFile[], string, string, CancellationToken, int>? Walk;

            readonly bool isFast = Environment.StackTrace.Contains("Optline.FastPath");

            public int Go(CancellationToken token) => isFast ? Walk!(I, O, Steps, End, token) : 99;
        }

        [Command("app")] partial record Plain(Line Line) { public int Run() => Line.Go(default); }

        [Command("app")] partial record Watched(Line Line) { public int Run(CancellationToken token) => Line.Go(token); }
        """;

    /// <summary>It takes its steps, notes each one that worked in "done", and then ends as it is told.</summary>
    const string Walking = """
        int Walk(InputFile[] from, OutputFile[] to, string steps, string end, CancellationToken token)
        {
            foreach (var step in steps.Split(','))
            {
                var text = char.IsUpper(step[0]) ? Task.Run(() => Take(from, to, step)).Result : Take(from, to, step);
                File.AppendAllText("done", $"{step.ToLowerInvariant()} {text?.Replace('\n', '/')}\n");
            }
            return End(end, token);
        }

        string? Take(InputFile[] from, OutputFile[] to, string step)
        {
            InputFile From() => from[step[^1] - '0'];
            OutputFile To() => to[step[^1] - '0'];
            switch (step[..^1].ToLowerInvariant())
            {
                case "line": return From().Reader.ReadLine() is { } line ? line + "\n" : "";
                case "all": return From().Reader.ReadToEnd();
                case "drop": From().Dispose(); break;
                case "take": _ = To().Writer; break;
                case "write": To().Writer.Write(step[^1]); break;
                case "bytes": To().Stream.WriteByte((byte)step[^1]); break;
                case "close": To().Dispose(); break;
            }
            return null;
        }

        int End(string how, CancellationToken token)
        {
            switch (how)
            {
                case "zero": return 0;
                case "code": return 3;
                case "exit": Environment.Exit(4); break;
                case "throw": throw new InvalidOperationException();
                case "thread": new Thread(() => throw new InvalidOperationException()).Start(); break;
                default: kill(Environment.ProcessId, int.Parse(how)); break;
            }
            Task.Delay(-1, token).Wait();
            return 0;
        }

        [DllImport("libc")] static extern int kill(int process, int signal);
        """;

    static readonly Dictionary<string, int> ExitCodes = new()
    {
        ["zero"] = 0,
        ["code"] = 3,
        ["exit"] = 4,
        ["throw"] = 134,
        ["thread"] = 134,
        ["1"] = 129,
        ["2"] = 130,
        ["15"] = 143,
    };

    [TheoryNeeding("bash")]
    [InlineData(false)]
    [InlineData(true)]
    public void No_line_costs_a_file(bool isFast)
    {
        var source = isFast ? $"{ByFastPath}\n{Walking}\n{FastCommands}" : $"{ByEngine}\n{Walking}";
        using var program = new QuickProgram("app", "using System.Runtime.InteropServices; using Optline;\n" + source);
        var seeds = int.Parse(Environment.GetEnvironmentVariable("OPTLINE_FILE_SEEDS") ?? "400", null);
        var trials = Enumerable.Range(0, seeds).Select(seed => new Trial(seed, program.Home)).ToList();

        Parallel.ForEach(trials, new() { MaxDegreeOfParallelism = 2 }, trial => trial.Run(program));

        trials.ForEach(trial => trial.Check());
        Assert.InRange(trials.Count(trial => trial.Code == 1), seeds / 10, seeds / 2);
        Assert.InRange(trials.Count(trial => trial.Code == 0 && trial.ReplacedAnInput), seeds / 50, seeds);
        Assert.InRange(trials.Count(trial => trial.Code > 1 && trial.ReplacedAnInput), seeds / 25, seeds);
    }

    /// <param name="File">The file that the word leads to.</param>
    /// <param name="Word">What the line says.</param>
    /// <param name="Redirection">How the shell opens it, if it does.</param>
    sealed record Name(string File, string Word, string Redirection = "")
    {
        public bool IsInherited => Redirection != "";

        public bool Appends => Redirection.Contains(">>");
    }

    sealed class Trial
    {
        static readonly string[] Files = ["a", "b", "c"];

        readonly Random random;
        readonly string folder;
        readonly Name[] inputs;
        readonly Name[] outputs;
        readonly string end;
        readonly string line;
        readonly int lines;
        (string Step, int Index, string Text)[] done = [];
        string error = "";

        public Trial(int seed, string home)
        {
            (random, folder) = (new Random(seed), Path.Combine(home, $"{seed}"));
            lines = Pick(2, 3, 3000);
            inputs = [Input(0), Input(1)];
            outputs = [Output(0), Output(1)];
            end = Pick([.. ExitCodes.Keys, "zero", "zero", "zero"]);
            var names = inputs.Select(name => $"-i {name.Word}").Concat(outputs.Select(name => $"-o {name.Word}"));
            line = $"app {string.Join(' ', names)} --steps {string.Join(',', Steps())} --end {end} "
                + $"--as {Pick("run", "run", "token", "script")} "
                + string.Join(' ', inputs.Concat(outputs).Select(name => name.Redirection));
        }

        public int Code { get; private set; }

        public bool ReplacedAnInput => outputs.Index().Any(output =>
            Written(output.Index) != "" && inputs.Any(input => input.File == output.Item.File));

        public void Run(QuickProgram program)
        {
            Directory.CreateDirectory(folder);
            Array.ForEach(Files, file => File.WriteAllText(Path.Combine(folder, file), Old(file)));
            var run = program.Shell($"cd '{folder}'; ulimit -c 0; : > done; "
                + "for f in a b c; do ln $f hard-$f; done; for f in a b c new; do ln -s $f link-$f; done; ln -s . here; "
                + $"env --default-signal {line}; exit $?");
            (Code, error) = (run.ExitCode, run.Error);
            done = [.. File.ReadLines(Path.Combine(folder, "done")).Select(entry => entry.Split(' ', 2))
                .Select(parts => (parts[0][..^1], parts[0][^1] - '0', parts[1].Replace('/', '\n')))];
        }

        public void Check()
        {
            var wasRefused = error.Contains("it is the same file as the");
            Holds(Code == (wasRefused ? 1 : ExitCodes[end]), "the exit code is wrong");
            Holds(!wasRefused
                || outputs.Any(output => inputs.Concat(outputs).Count(name => name.File == output.File) > 1),
                "different files were refused");
            CheckReads();
            Holds(!IsTaken(0)
                || !IsTaken(1)
                || outputs[0].File != outputs[1].File
                || outputs.All(output => output.Appends),
                "two outputs had one file");
            foreach (var file in Files)
            {
                if (Code == 0)
                    Holds(Now(file) == AfterSuccess(file), $"{file} does not hold what was written");
                else if (inputs.Any(input => input.File == file) || !outputs.Any(output => output.File == file))
                    Holds(Now(file) == Old(file) + Appended(file), $"{file} has lost its content");
            }
        }

        void CheckReads()
        {
            var (read, isOpen) = (new[] { "", "" }, new bool[2]);
            foreach (var (step, index, text) in done)
            {
                if (step is "line" or "all")
                {
                    var old = Old(inputs[index].File);
                    read[index] += text;
                    isOpen[index] = read[index] != old;
                    var isRight = step == "all" || text == ""
                        ? read[index] == old
                        : old.StartsWith(read[index], StringComparison.Ordinal);
                    Holds(isRight, "an input was misread");
                }
                if (step == "drop")
                    isOpen[index] = false;
                if (step is "write" or "bytes")
                {
                    Holds(
                        !inputs.Index().Any(input => isOpen[input.Index] && input.Item.File == outputs[index].File),
                        "a file was read and written at once");
                }
            }
        }

        string AfterSuccess(string file)
        {
            var index = Array.FindIndex([0, 1], i => outputs[i].File == file && IsTaken(i));
            if (index < 0 || outputs[index].Appends)
                return Old(file) + Appended(file);
            return Written(index) + (outputs[index].IsInherited ? Old(file)[Written(index).Length..] : "");
        }

        IEnumerable<int> Writes() => done.Where(entry => entry.Step is "write" or "bytes").Select(entry => entry.Index);

        string Written(int index) => string.Concat(Writes().Where(each => each == index));

        string Appended(string file) =>
            string.Concat(Writes().Where(i => outputs[i].File == file && outputs[i].Appends));

        bool IsTaken(int index) =>
            done.Any(entry => entry.Index == index && entry.Step is "take" or "write" or "bytes");

        string Old(string file) => string.Concat(Enumerable.Range(0, lines).Select(i => $"{file}-line{i}\n"));

        string Now(string file) => File.ReadAllText(Path.Combine(folder, file));

        void Holds(bool condition, string otherwise)
        {
            if (!condition)
                Assert.Fail($"{otherwise}, with seed {Path.GetFileName(folder)}: {line}\nexit code {Code}\n{error}");
        }

        T Pick<T>(params T[] choices) => random.GetItems(choices, 1)[0];

        Name Plain(string file) =>
            new(file, Pick(file, "./" + file, "link-" + file, "here/" + file, file == "new" ? file : "hard-" + file));

        Name Input(int index)
        {
            var file = Pick("a", "a", "b");
            var standard = new Name(file, Pick("-", "-", "/dev/stdin"), "< " + file);
            var numbered = new Name(file, $"/dev/fd/{3 + index}", $"{3 + index}< {file}");
            return Pick(Plain(file), Plain(file), index == 0 ? standard : numbered, numbered);
        }

        Name Output(int index)
        {
            var file = index == 0 ? Pick("a", "a", "b", "c") : Pick("a", "c", "c", "new", "new");
            var opened = $"{Pick(">>", ">>", "<>")} {file}";
            var standard = new Name(file, Pick("-", "-", "/dev/stdout"), "1" + opened);
            var numbered = new Name(file, $"/dev/fd/{5 + index}", $"{5 + index}{opened}");
            return Pick(Plain(file), Plain(file), Plain(file), index == 0 ? standard : numbered, numbered);
        }

        /// <summary>
        /// A step that starts with a capital runs on another thread. Nothing is used once it is disposed.
        /// </summary>
        IEnumerable<string> Steps()
        {
            var steps = random.Next(3) == 0 ? new List<string> { "all0", "all1" } : [];
            for (var count = random.Next(1, 7); count > 0; count--)
            {
                var (step, index) =
                    (Pick("line", "all", "all", "drop", "take", "write", "write", "bytes", "close"), Pick(0, 0, 1));
                if (!steps.Contains((step is "line" or "all" or "drop" ? "drop" : "close") + index))
                    steps.Add(step + index);
            }
            return steps.Select(step => random.Next(4) == 0 ? step.ToUpperInvariant() : step);
        }
    }
}
