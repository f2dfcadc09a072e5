using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;

namespace Optline.EndToEnd.Tests;

/// <summary>A tool with every kind of command, and the official C# client.</summary>
public sealed class McpProgram : IDisposable
{
    const string Source = """
        using System.ComponentModel.DataAnnotations;
        using System.Diagnostics;
        using Optline;
        using static Optline.CommandEffect;

        return Pond.Run(args);

        enum Water { Fresh, Salt }

        record Fish(int Id, string Name, DateTime Seen, Fish? Parent = null);

        record Heard(string? Text, string[] Words, string[] Given);

        [Command("pond", "Keeps fish.", EnvPrefix = "POND", Syntax = nameof(Syntax.DotNet))]
        partial class Pond
        {
            [Option(Global = true, Secret = true)] public string? Token { get; init; }
            [Option(Global = true, Sources = OptionSources.Trusted)] public string? Server { get; init; }
            [Option(Global = true, Sources = OptionSources.CommandLine)] public bool Yes { get; init; }
            [Option(Global = true, Required = true)] public string? Lake { get; init; }
            [Option(Global = true, Hidden = true)] public bool Debug { get; init; }

            static ValueParser<string> Expanded => Values.String.Expanded();
            static ValueParser<int> Hex => Values.Hex<int>();

            static partial void Configure(Command command) => command
                .UseMcp(new() { MaxOutputBytes = 20_000, MaxRequestBytes = 50_000, MaxConcurrentCalls = 2 })
                .UseFormats()
                .UseSettings("pond.json").UseProfiles().AddConfigCommand()
                .UseJsonFileFrom(new Option<string>("--extra <file>"))
                .Add(new Command("net").Add(new Command("cast") { Effect = Writes }.Handle(_ => Console.Write("cast"))))
                .Add(new Command("secret") { Hidden = true }.Add(new Command("in") { Effect = ReadOnly }.Handle(_ => { })));

            /// <summary>Lists the fish.</summary>
            /// <param name="count">How many</param>
            [Command(Effect = ReadOnly), AtMostOne("water", "mask")]
            IEnumerable<Fish> List([Range(0, 100_000)] int count = 2, Water? water = null, [Option(Parser = nameof(Hex))] int mask = 0) =>
                Enumerable.Range(mask, count).Select(id => new Fish(id, "cod", default, new(0, "é", default)));

            [Command(Effect = ReadOnly)]
            Fish? Show([Operand] int id) => id switch
            {
                0 => null,
                1 => new Fish(1, $"{Token} {Server} {Lake} {Yes} {Console.In.ReadToEnd().Length}", default),
                2 => new Fish(2, new string('x', 30_000), default),
                _ => throw new CommandException("no such fish", 4) { Hint = "call list" },
            };

            [Command(Effect = ReadOnly)]
            static Heard Echo(ParseResult line, [Operand] string[] words, [Option(Parser = nameof(Expanded))] string? text = null) =>
                new(text, words, [.. line.ToDictionary().Keys.Order()]);

            [Command(Effect = Destructive)]
            static void Drain(Command command, string how)
            {
                Console.Write("draining");
                if (how == "fail") command.Fail("stuck", 3);
                if (how == "crash") Environment.FailFast("broken");
                if (how == "ask") new Prompter().Confirm("Sure? ");
                if (how == "flood") for (var i = 0; i < 100_000; i++) Console.Error.Write("water water ");
                if (how != "hang") return;
                using var sleeper = Process.Start("sleep", "600");
                File.AppendAllText("pids", $"{Environment.ProcessId}\n{sleeper.Id}\n");
                sleeper.WaitForExit();
                Thread.Sleep(Timeout.Infinite);
            }

            [Command]
            static void Undeclared() { }

            [Command]
            static void Loaded() => Console.Write(AppDomain.CurrentDomain.GetAssemblies().Count(each => each.FullName!.Contains("ModelContext")));
        }
        """;

    internal QuickProgram Program { get; } = new("pond", Source);

    public static string TextOf(CallToolResult result) =>
        string.Join('|', result.Content.Select(block => ((TextContentBlock)block).Text));

    public Task<McpClient> ConnectAsync(string line = "--lake north mcp", string? revision = null)
    {
        var start = new StdioClientTransportOptions
        {
            Command = Program.Executable,
            Arguments = line.Split(' '),
            WorkingDirectory = Program.Home,
            EnvironmentVariables = new Dictionary<string, string?>(Program.Variables) { ["POND_TOKEN"] = "hunter2" },
            ShutdownTimeout = TimeSpan.FromMilliseconds(100),
        };
        var options = new McpClientOptions { ProtocolVersion = revision, DiscoverProbeTimeout = Programs.Patience };
        return McpClient.CreateAsync(new StdioClientTransport(start), options);
    }

    public void Dispose() => Program.Dispose();
}
