using System.Diagnostics;

namespace Optline.Benchmarks;

/// <summary>One program with one line, and what it must print.</summary>
sealed record Trial(string Name, string Executable, string Line, string Expected = Trial.Printed, bool Fails = false)
{
    public const string Options = "-v --count 42 -o out.txt --ratio 0.5 --mode safe";
    public const string UsualLine = Options + " -I a -I b in.txt";
    public const string Printed = "True 42 out.txt 0.5 Safe a,b in.txt";

    /// <summary>The working folder, if it is not the checkout.</summary>
    public string Folder { get; init; } = "";

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>The nearest line that a peer can read.</summary>
    public static string LineFor(string program) => program switch
    {
        "WithConsoleAppFramework" => $"in.txt {Options} -I a,b",
        "WithCommandLineParser" => $"in.txt {Options} -I a -I b",
        "OptlineMethod" => "go " + UsualLine,
        _ => UsualLine,
    };

    public static (int ExitCode, string Text) Start(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output + error.Result);
    }

    /// <summary>The milliseconds from start to exit. It throws if the program did not do its job.</summary>
    public double Run(Dictionary<string, string>? variables = null)
    {
        var start = new ProcessStartInfo(Executable, Line) { WorkingDirectory = Folder };
        foreach (var (name, value) in Variables.Concat(variables ?? []))
            start.Environment[name] = value;
        var began = Stopwatch.GetTimestamp();
        var (code, text) = Start(start);
        var elapsed = Stopwatch.GetElapsedTime(began);
        return code != 0 == Fails && text.Contains(Expected, StringComparison.Ordinal)
            ? elapsed.TotalMilliseconds
            : throw new InvalidOperationException($"{Name} exited {code} and printed: {text}");
    }

    // With this log on, the runtime now and then crashes as an async program exits, even the hand-written one.
    public int MethodsCompiled(int triesLeft = 2)
    {
        var log = $"{Executable}.{(Line == "--help" ? "help" : Fails ? "mistake" : "valid")}.jit.txt";
        File.Delete(log);
        try
        {
            Run(new() { ["DOTNET_JitStdOutFile"] = log, ["DOTNET_JitDisasmSummary"] = "1" });
            return File.ReadLines(log).Count();
        }
        catch (InvalidOperationException) when (triesLeft > 0)
        {
            return MethodsCompiled(triesLeft - 1);
        }
    }
}
