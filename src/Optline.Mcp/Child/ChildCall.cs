using System.Globalization;
using System.Text;
using Optline.Extending;
using Optline.Formats;

namespace Optline.Mcp;

/// <summary>One call, in the process that the server has started for it.</summary>
internal sealed class ChildCall(int mostBytes)
{
    /// <summary>A pipe keeps a write of this size whole, whatever else is written to it.</summary>
    private const int PieceSize = 2048;

    private string mark = "";

    public static bool IsAsked => Environment.GetEnvironmentVariable(CallRequest.Variable) is not null;

    public int Run(Command top, ParseResult line)
    {
        var server = int.Parse(Environment.GetEnvironmentVariable(CallRequest.Variable)!, CultureInfo.InvariantCulture);
        // A program that the handler starts is no call.
        Environment.SetEnvironmentVariable(CallRequest.Variable, null);
        using var watch = ProcessGroup.Lead(server);
        if (OperatingSystem.IsWindows() || Console.Out.Encoding.CodePage != Encoding.UTF8.CodePage)
            WriteUtf8();
        // The server closes the pipe after this, so the handler finds its input empty.
        var request = CallRequest.Read(Console.OpenStandardInput());
        mark = request.Mark;
        var command = top;
        foreach (var name in request.Path)
            command = command.Subcommands.First(each => each.Name == name);
        return line.ParseUntrusted(command, request.Values).Run();
    }

    /// <summary>
    /// Sends the value as JSON. A list ends at the limit, after a whole item, and then gets a last "!".
    /// </summary>
    public async Task TakeAsync(ReturnValue returned, CancellationToken token)
    {
        if (ResultJson.Of(returned.Result.Command)?.RowsOf(returned, token) is not { } rows)
        {
            await returned.PassOnAsync().ConfigureAwait(false);
            return;
        }
        var (items, size, isCut) = (new List<string>(), 0L, false);
        await foreach (var item in rows.Items.ConfigureAwait(false))
        {
            var json = rows.ToJson(item).GetRawText();
            if (isCut = (size += Encoding.UTF8.GetByteCount(json) + 1) > mostBytes)
                break;
            items.Add(json);
        }
        var all = string.Join(',', items);
        Send((rows.IsList ? "[" + all + "]" : all) + (isCut ? "!" : ""));
    }

    private static void WriteUtf8()
    {
        Console.SetOut(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        Console.SetError(new StreamWriter(Console.OpenStandardError()) { AutoFlush = true });
    }

    private void Send(string result)
    {
        using var error = Console.OpenStandardError();
        var bytes = Encoding.UTF8.GetBytes(result);
        for (var at = 0; at < bytes.Length; at += PieceSize)
        {
            var piece = Convert.ToBase64String(bytes, at, Math.Min(PieceSize, bytes.Length - at));
            error.Write(Encoding.UTF8.GetBytes(mark + piece + "\n"));
        }
    }
}
