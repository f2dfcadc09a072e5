namespace Cloud;

// Not a record, whose ToString would print the token.
[OptionSet("Connection", EnvPrefix = "CLOUD")]
sealed partial class Connection
{
    // Trusted, or a cloned repository could have the token sent to a server of its own.
    /// <summary>The address of the service</summary>
    [Option("--endpoint <url>", Sources = OptionSources.Trusted, DefaultText = "https://cloud.example")]
    public Uri Endpoint { get; init; } = new("https://cloud.example");

    /// <summary>Your access token</summary>
    [Option(Secret = true)]
    public string? Token { get; init; }

    /// <summary>The project to work in</summary>
    [Option(ShortName = 'p')]
    public string Project { get; init; } = "shop";
}
