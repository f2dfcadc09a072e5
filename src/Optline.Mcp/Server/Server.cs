using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace Optline.Mcp;

/// <summary>Gives the SDK the list of tools, and runs each call in a process of its own.</summary>
internal sealed class Server(ParseResult line, List<CommandTool> tools, McpOptions options, string? startFolder)
{
    public async Task<int> RunAsync()
    {
        using var ending = new CancellationTokenSource();
        using var turns = new SemaphoreSlim(options.MaxConcurrentCalls);
        using var signals = line.Host.WatchSignals(_ => Cancel(ending));
        using var input = new BoundedLines(
            line.Host.OpenStandardInput(), options.MaxRequestBytes, () => Cancel(ending));
        var transport = new StreamServerTransport(input, line.Host.OpenStandardOutput());
        var server = McpServer.Create(transport, Describe(turns, ending.Token));
        // A read of standard input cannot be cancelled, so the end does not wait for the SDK's loop.
        await Task.WhenAny(server.RunAsync(), Task.Delay(Timeout.Infinite, ending.Token)).ConfigureAwait(false);
        Cancel(ending);
        for (var i = 0; i < options.MaxConcurrentCalls; i++)
            await turns.WaitAsync().ConfigureAwait(false);
        return 0;
    }

    private static bool Cancel(CancellationTokenSource ending)
    {
        try
        {
            ending.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The server has ended already.
        }
        return true;
    }

    private static JsonElement ElementOf(JsonNode node)
    {
        using var document = JsonDocument.Parse(node.ToJsonString());
        return document.RootElement.Clone();
    }

    private static Tool Listed(CommandTool tool) => new()
    {
        Name = tool.Name,
        Title = tool.Command.ToString(),
        Description = tool.Description,
        InputSchema = ElementOf(tool.InputSchema()),
        OutputSchema = tool.OutputSchema is { } schema ? ElementOf(schema) : null,
        Annotations = new()
        {
            ReadOnlyHint = tool.Command.Effect == CommandEffect.ReadOnly,
            DestructiveHint = tool.Command.Effect == CommandEffect.Destructive,
        },
    };

    private McpServerOptions Describe(SemaphoreSlim turns, CancellationToken ending)
    {
        var (program, listed) = (line.Command.Parent!, tools.ConvertAll(Listed));
        return new McpServerOptions
        {
            ServerInfo = new() { Name = program.ToString(), Version = program.Version },
            ServerInstructions = program.Description is [_, ..] description ? description : null,
            Handlers = new()
            {
                ListToolsHandler = (_, _) => new(new ListToolsResult { Tools = listed }),
                CallToolHandler = async (request, token) =>
                {
                    using var either = CancellationTokenSource.CreateLinkedTokenSource(token, ending);
                    return await CallAsync(request.Params, turns, either.Token).ConfigureAwait(false);
                },
            },
        };
    }

    private async Task<CallToolResult> CallAsync(
        CallToolRequestParams? call, SemaphoreSlim turns, CancellationToken token)
    {
        var tool = tools.Find(each => each.Name == call?.Name)
            ?? throw new McpProtocolException("There is no tool of this name.", McpErrorCode.InvalidParams);
        await turns.WaitAsync(token).ConfigureAwait(false);
        try
        {
            var arguments = call!.Arguments ?? new Dictionary<string, JsonElement>();
            var values = Arguments.For(tool, arguments, options.MaxRequestBytes);
            if (line.Host is MemoryHost)
                throw new RefusedCallException("a call needs a real process, which a MemoryHost does not have");
            var outcome = await new CallProcess(options.MaxOutputBytes, startFolder)
                .RunAsync(tool.Path, values, token).ConfigureAwait(false);
            return Replies.To(tool, outcome, options.MaxOutputBytes);
        }
        catch (RefusedCallException refusal)
        {
            return Replies.Error(refusal.Message);
        }
        finally
        {
            turns.Release();
        }
    }
}
