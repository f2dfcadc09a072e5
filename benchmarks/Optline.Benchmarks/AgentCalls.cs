using System.Diagnostics;

namespace Optline.Benchmarks;

/// <summary>A call of a tool on a running MCP server, beside a plain run of the same command.</summary>
static class AgentCalls
{
    const string Greeting = """
        {"jsonrpc":"2.0","id":0,"method":"initialize","params":
        {"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"bench","version":"1"}}}
        """;

    const string Call =
        """{"jsonrpc":"2.0","id":1,"method":"tools/call","params":{"name":"list","arguments":{"count":10}}}""";

    const string LastRow = """{"id":9,"name":"cod"}""";

    public static void Measure(Workshop workshop, int rounds)
    {
        Console.WriteLine("\n| Program | A plain run | A call |\n|---|--:|--:|");
        Compare("On the runtime", workshop.Build("OptlineAgent"), rounds);
        Compare("Native AOT", workshop.PublishNative("OptlineAgent", isRealistic: false), rounds);
    }

    static void Compare(string name, string executable, int rounds)
    {
        var plain = new Trial(name, executable, "list --count 10 --format json", LastRow);
        var start = new ProcessStartInfo(executable, "mcp")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using var server = Process.Start(start)!;
        Ask(server, Greeting.ReplaceLineEndings(""), "serverInfo");
        server.StandardInput.WriteLine("""{"jsonrpc":"2.0","method":"notifications/initialized"}""");

        var times = Rounds.Take([false, true], rounds, isCall => isCall ? Ask(server, Call, LastRow) : plain.Run());
        server.StandardInput.Close();
        var (runs, calls) = (times[false], times[true]);
        Console.WriteLine(
            $"| {name} | {runs.Median():F1} ms | {calls.Median():F1} ms, {calls.ShareOf(runs):F2} times |");
    }

    static double Ask(Process server, string request, string expected)
    {
        var began = Stopwatch.GetTimestamp();
        server.StandardInput.WriteLine(request);
        var reply = server.StandardOutput.ReadLine() ?? "";
        return reply.Contains(expected, StringComparison.Ordinal)
            ? Stopwatch.GetElapsedTime(began).TotalMilliseconds
            : throw new InvalidOperationException("The server said: " + reply);
    }
}
