#!/usr/bin/env dotnet
#:project ../src/Optline
#:package Microsoft.Extensions.Hosting

// A whole program: subcommands whose Run methods get their services from the generic host.
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Optline;

var builder = Host.CreateApplicationBuilder();
builder.Services.AddSingleton<Pond>();
using var host = builder.Build();
return await Angler.RunAsync(args, host.Services);

/// <summary>Goes fishing.</summary>
[Command("angler", Subcommands = [typeof(Cast), typeof(Stock)])]
sealed partial record Angler
{
    [Option("-v, --verbose", "Show fancy fish", Global = true)]
    public bool Verbose { get; init; }
}

/// <summary>Casts a line.</summary>
/// <param name="Fish">What to catch</param>
/// <param name="Wait">How long to wait for a bite</param>
[Command]
sealed partial record Cast([Operand] string Fish, [Option("--wait <time>")] TimeSpan? Wait = null)
{
    public async Task<int> RunAsync(Angler angler, Pond pond, CancellationToken token)
    {
        await Task.Delay(Wait ?? TimeSpan.Zero, token);
        if (!pond.Fish.Contains(Fish))
            throw new UsageException($"the pond has no {Fish}");
        Console.WriteLine(angler.Verbose ? $"><(((('>  a {Fish}" : Fish);
        return 0;
    }
}

/// <summary>Lists what the pond holds.</summary>
[Command]
static partial class Stock
{
    public static void Run(Pond pond) => Console.WriteLine(string.Join(", ", pond.Fish));
}

sealed class Pond
{
    public IReadOnlyList<string> Fish { get; } = ["carp", "pike", "trout"];
}
