namespace Optline.Mcp;

/// <summary>Changes what <c>UseMcp</c> adds.</summary>
public sealed class McpOptions
{
    /// <summary>The subcommand's name.</summary>
    public string Name { get; init; } = "mcp";

    /// <summary>The most bytes of each of a call's result, output and error output. The rest is cut.</summary>
    public int MaxOutputBytes { get; init => field = Positive(value); } = 256 << 10;

    /// <summary>The most bytes of a call's arguments, as JSON. A larger call is refused.</summary>
    public int MaxRequestBytes { get; init => field = Positive(value); } = 1 << 20;

    /// <summary>How many calls run at once. Further ones wait for their turn.</summary>
    public int MaxConcurrentCalls { get; init => field = Positive(value); } = 8;

    private static int Positive(int value) => value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
}
