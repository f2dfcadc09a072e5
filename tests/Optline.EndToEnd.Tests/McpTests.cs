using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;
using static Optline.EndToEnd.Tests.McpProgram;

namespace Optline.EndToEnd.Tests;

public sealed class McpTests(McpProgram pond) : IClassFixture<McpProgram>
{
    const string Start = """
        {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"t","version":"1"}}}
        {"jsonrpc":"2.0","method":"notifications/initialized"}
        """;

    [TheoryNeeding("bash")]
    [InlineData("2025-06-18")]
    [InlineData("2026-07-28")]
    public async Task The_CSharp_client_lists_and_calls_in_each_revision(string revision)
    {
        await using var client = await pond.ConnectAsync("--lake north --server own --yes mcp", revision);
        var tools = (await client.ListToolsAsync()).ToDictionary(tool => tool.Name, tool => tool.ProtocolTool);

        Assert.Equal(revision, client.NegotiatedProtocolVersion);
        Assert.Equal(["drain", "echo", "list", "net_cast", "show"], tools.Keys.Order());
        Assert.Equal(
            [(true, false), (false, false), (false, true)],
            new[] { "list", "net_cast", "drain" }.Select(
                name => (tools[name].Annotations!.ReadOnlyHint, tools[name].Annotations!.DestructiveHint)));
        Assert.Equal("Lists the fish.\nRule: At most one of --water and --mask.", tools["list"].Description);
        Assert.Equal(
            """{"type":"object","properties":{"count":{"type":"integer","minimum":0,"maximum":100000,"description":"How many\n0 to 100000","default":2},""" +
            """ "water":{"type":"string","enum":["fresh","salt"]},"mask":{"type":"integer","default":0},"lake":{"type":"string"}},"additionalProperties":false}""".TrimStart(),
            tools["list"].InputSchema.GetRawText());
        Assert.Equal(
            "hunter2 own north True 0",
            (await Call(client, "show", """{"id":1}""")).StructuredContent!.Value.GetProperty("name").GetString());
        Assert.Contains("\"hunter2 own south", TextOf(await Call(client, "show", """{"id":1,"lake":"south"}""")));
        Assert.StartsWith(
            """{"result":[{"id":16,""", TextOf(await Call(client, "list", """{"mask":16,"count":1.0}""")));
        Assert.Equal("cast", TextOf(await Call(client, "net_cast", "{}")));
    }

    [FactNeeding("bash", Node.Packages)]
    public void The_TypeScript_client_accepts_every_result_under_its_schema()
    {
        var said = Node.Run(
            """
            const { Client } = require('@modelcontextprotocol/sdk/client/index.js');
            const { StdioClientTransport } = require('@modelcontextprotocol/sdk/client/stdio.js');
            const client = new Client({ name: 't', version: '1' });
            await client.connect(new StdioClientTransport({ command: input.program, args: ['mcp'], cwd: input.home, env: process.env }));
            const { tools } = await client.listTools();
            const call = (name, args) => client.callTool({ name, arguments: { lake: 'north', ...args } });
            const said = [
                tools.find(tool => tool.name == 'show').inputSchema.required,
                (await call('list', {})).structuredContent.result[1].parent.name,
                (await call('list', { count: 100000 })).structuredContent.truncated,
                (await call('show', { id: 0 })).structuredContent,
                (await call('show', { id: 9 })).isError,
            ];
            await client.close();
            return said;
            """,
            new { program = pond.Program.Executable, home = pond.Program.Home },
            pond.Program.Variables);
        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse("""[["id","lake"],"é",true,{},true]"""), said), said.ToJsonString());
    }

    [FactNeeding("bash")]
    public async Task A_wrong_call_or_a_failure_is_a_tool_error_and_the_server_goes_on()
    {
        (string Tool, string Arguments, string Text)[] calls =
        [
            ("list", """{"count":-1}""", "invalid value for '--count': expected 0 to 100000"),
            ("list", """{"count":1.5}""", "expected a whole number"),
            ("list", """{"count":[1]}""", "'--count' takes"),
            ("list", """{"count":{"a":1}}""", "'--count' takes"),
            ("list", """{"water":"slat"}""", "did you mean 'salt'?"),
            ("list", """{"water":"salt","mask":1}""", "--water"),
            ("list", """{"cuont":1}""", "unknown argument 'cuont'; did you mean 'count'?"),
            ("list", """{"debug":true}""", "unknown argument 'debug'"),
            ("list", """{"--help":true}""", "unknown argument"),
            .. new[] { "token", "server", "yes", "config", "no-config", "profile", "extra", "fields" }
                .Select(name => ("list", $$"""{"{{name}}":"x"}""", $"'{name}' cannot be given in a call")),
            ("echo", $$"""{"text":"{{new string('x', 50_000)}}"}""", "larger than the limit of 50000 bytes"),
            ("echo", """{"words":[["a"]]}""", "invalid value"),
            ("show", "{}", "missing argument <id>"),
            ("show", """{"id":9}""", "no such fish; call list\n|[The command failed with exit code 4.]"),
            ("show", """{"id":2}""", "its result was cut"),
            ("drain", """{"how":"fail"}""", "stuck\n|draining|[The command failed with exit code 3.]"),
            ("drain", """{"how":"crash"}""", "broken"),
            ("drain", """{"how":"ask"}""", "Sure?"),
        ];
        await using var client = await pond.ConnectAsync();
        foreach (var (tool, arguments, text) in calls)
        {
            var result = await Call(client, tool, arguments);
            Assert.Contains(text, TextOf(result));
            Assert.True(result.IsError);
            Assert.DoesNotContain("hunter2", TextOf(result));
        }
        await Assert.ThrowsAnyAsync<ModelContextProtocol.McpException>(() => Call(client, "undeclared", "{}"));
        await Assert.ThrowsAnyAsync<ModelContextProtocol.McpException>(
            () => Call(client, "config_get", """{"key":"token"}"""));
    }

    [FactNeeding("bash")]
    public async Task Cut_output_says_so()
    {
        await using var client = await pond.ConnectAsync();
        var (flood, list) =
            (await Call(client, "drain", """{"how":"flood"}"""), await Call(client, "list", """{"count":100000}"""));

        Assert.EndsWith("[The output was cut after 20000 bytes.]", TextOf(flood));
        Assert.EndsWith("\"truncated\":true}|[The list was cut after 20000 bytes. Ask for less.]", TextOf(list));
        Assert.All([flood, list], result => Assert.InRange(TextOf(result).Length, 19_000, 20_100));
    }

    [FactNeeding("bash")]
    public async Task Any_text_reaches_the_handler_unchanged_and_sets_nothing_else()
    {
        string[] pieces =
        [
            "--help", "--token=x", "--server", "-", "--", "@pond.json", "/yes", "$POND_TOKEN", "${POND_TOKEN}",
            "%POND_TOKEN%", "~/",
            "$(id)", "`", "\"", "'", "\\", " ", "\n", "\r", "\0", "\u001b[2J", "é😀", ",", "=", "*", "mcp",
            "--optline-complete", "true", "!",
        ];
        var random = new Random(34);
        string Text() =>
            string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => pieces[random.Next(pieces.Length)]));
        var sent = Enumerable.Range(0, 40)
            .Select(
                i => new
                {
                    text = i < pieces.Length
                    ? pieces[i]
                    : Text(),
                    words = Enumerable.Range(0, 50).Select(_ => Text()).ToArray()
                })
            .ToList();
        await using var client = await pond.ConnectAsync();

        var results = await Task.WhenAll(sent.Select(each => Call(client, "echo", JsonSerializer.Serialize(each))));

        Assert.All(sent.Zip(results), pair => Assert.True(
            JsonElement.DeepEquals(
                JsonSerializer.SerializeToElement(
                    new { pair.First.text, pair.First.words, given = new[] { "lake", "text", "token", "words" } }),
                pair.Second.StructuredContent ?? default),
            TextOf(pair.Second)));
    }

    [TheoryNeeding("bash")]
    [InlineData("mcp --read-only", "echo list show")]
    [InlineData("mcp net", "net_cast")]
    public async Task The_user_chooses_what_is_served(string line, string names)
    {
        await using var client = await pond.ConnectAsync(line);
        Assert.Equal(names, string.Join(' ', (await client.ListToolsAsync()).Select(tool => tool.Name).Order()));
        await Assert.ThrowsAnyAsync<ModelContextProtocol.McpException>(() => Call(client, "drain", """{"how":"x"}"""));
    }

    [TheoryNeeding("bash")]
    [InlineData("mcp undeclared", "no visible command of 'pond undeclared' declares its effect")]
    [InlineData("mcp net --read-only", "no command of 'pond net' is read-only")]
    [InlineData("mcp nte", "unknown command 'nte'; did you mean 'net'?")]
    [InlineData("mcp secret", "unknown command 'secret'")]
    public void Without_a_tool_it_says_why(string line, string why)
    {
        var run = pond.Program.Shell("pond " + line);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(why, run.Error);
    }

    [FactNeeding("bash")]
    public void A_run_without_mcp_does_not_load_the_SDK() =>
        Assert.Equal("0", pond.Program.Shell("pond loaded --lake a").Output);

    [TheoryNeeding("bash")]
    [InlineData("cancel")]
    [InlineData("close")]
    [InlineData("TERM")]
    [InlineData("KILL")]
    public void A_calls_processes_end_with_the_call_or_with_the_server(string how)
    {
        var file = Path.Combine(pond.Program.Home, "pids");
        File.WriteAllText(file, "");
        using var server = Process.Start(Programs.Describe(
            pond.Program.Executable, ["--lake=a", "mcp"], pond.Program.Home, pond.Program.Variables))!;
        server.StandardInput.WriteLine(Start);
        server.StandardInput.WriteLine(new string('x', 3_000_000));
        foreach (var id in new[] { 1, 2, 3 })
        {
            server.StandardInput.WriteLine(
                $$$"""{"jsonrpc":"2.0","id":{{{id}}},"method":"tools/call","params":{"name":"drain","arguments":{"how":"hang"} }}""");
        }
        Until(() => File.ReadAllLines(file).Length >= 4);
        var first = File.ReadAllLines(file);

        foreach (var id in how == "cancel" ? new[] { 3, 2, 1 } : [])
        {
            server.StandardInput.WriteLine(
                $$$"""{"jsonrpc":"2.0","method":"notifications/cancelled","params":{"requestId":{{{id}}}}}""");
        }
        if (how == "close")
            server.StandardInput.Close();
        if (how is "TERM" or "KILL")
            pond.Program.Shell($"kill -{how} {server.Id}").Succeeded();
        Until(() => File.ReadAllLines(file).All(IsGone) && server.HasExited == (how != "cancel"));

        // The third call had to wait for its turn.
        Assert.Equal(4, first.Length);
        server.Kill();
    }

    static bool IsGone(string id) => Programs.Run("bash", ["-c", $"grep -qv ') Z ' /proc/{id}/stat"]).ExitCode != 0;

    static void Until(Func<bool> holds) => Assert.True(SpinWait.SpinUntil(holds, Programs.Patience));

    static async Task<CallToolResult> Call(McpClient client, string tool, string arguments) =>
        await client.CallToolAsync(new CallToolRequestParams
        {
            Name = tool,
            Arguments = JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(arguments),
        });
}
