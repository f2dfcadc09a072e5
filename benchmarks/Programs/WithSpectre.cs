#:package Spectre.Console.Cli

using Spectre.Console.Cli;

return new CommandApp<Bench>().Run(args);

enum Mode { Fast, Safe }

sealed class Settings : CommandSettings
{
    [CommandOption("-v|--verbose")] public bool Verbose { get; init; }
    [CommandOption("-n|--count <n>")] public int Count { get; init; }
    [CommandOption("-o|--output <file>")] public string? Output { get; init; }
    [CommandOption("--ratio <x>")] public double Ratio { get; init; }
    [CommandOption("--mode <mode>")] public Mode Mode { get; init; }
    [CommandOption("-I|--include <dir>")] public string[] Include { get; init; } = [];
    [CommandArgument(0, "<input>")] public string? Input { get; init; }
}

sealed class Bench : Command<Settings>
{
    public override int Execute(CommandContext context, Settings settings, CancellationToken cancellationToken)
    {
        Console.WriteLine($"{settings.Verbose} {settings.Count} {settings.Output} {settings.Ratio} {settings.Mode} {string.Join(",", settings.Include)} {settings.Input}");
        return 0;
    }
}
