using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;

namespace Optline.Mcp;

/// <summary>How the process of a call ended.</summary>
internal sealed record CallOutcome(int ExitCode, Capture Output, Capture Error);

/// <summary>
/// Starts the same program with the same line, and gives it one call. No value of the call is on that line.
/// </summary>
internal sealed class CallProcess(int mostBytes, string? folder)
{
    /// <summary>A program that the handler has left running may hold the pipes open for ever.</summary>
    private static readonly TimeSpan LastOutput = TimeSpan.FromSeconds(1);

    public async Task<CallOutcome> RunAsync(
        List<string> path, Dictionary<string, object?> values, CancellationToken token)
    {
        var request = new CallRequest(RandomNumberGenerator.GetHexString(32), path, values);
        var (output, error) = (new Capture(mostBytes, mark: null), new Capture(mostBytes, request.Mark));
        using var process = Start();
        var reading = Task.WhenAll(
            output.ReadAsync(process.StandardOutput.BaseStream), error.ReadAsync(process.StandardError.BaseStream));
        try
        {
            await SendAsync(request, process.StandardInput.BaseStream).WaitAsync(token).ConfigureAwait(false);
            await process.WaitForExitAsync(token).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            await ProcessGroup.EndAsync(process).ConfigureAwait(false);
            throw;
        }
        await Task.WhenAny(reading, Task.Delay(LastOutput, token)).ConfigureAwait(false);
        return new CallOutcome(process.ExitCode, output, error);
    }

    private static async Task SendAsync(CallRequest request, Stream input)
    {
        try
        {
            await input.WriteAsync(request.ToBytes()).ConfigureAwait(false);
            await input.DisposeAsync().ConfigureAwait(false);
        }
        catch (IOException)
        {
            // The process has ended before it read the call, and what it printed says why.
        }
    }

    private Process Start()
    {
        var (program, words) = (Environment.ProcessPath!, Environment.GetCommandLineArgs());
        // Under "dotnet app.dll", the first word is the assembly.
        var isHosted = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        var start = new ProcessStartInfo(program, isHosted ? words : words[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
            WorkingDirectory = folder,
            Environment =
            {
                [CallRequest.Variable] = Environment.ProcessId.ToString(CultureInfo.InvariantCulture),
                ["NO_COLOR"] = "1",
            },
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new RefusedCallException("the program cannot be started: " + failure.Message);
        }
    }
}
