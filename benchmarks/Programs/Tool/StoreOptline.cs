#:package Optline

using Optline;

return await Store.RunAsync(args);

enum Access { Public, Private }

[Command("store", EnvPrefix = "STORE", Subcommands =
[
    typeof(Upload), typeof(Download), typeof(List), typeof(Remove), typeof(Copy), typeof(Status), typeof(Login),
#region Repeated
    typeof(Tag),
#endregion
])]
sealed partial class Store
{
    [Option("-v, --verbose", "Say more", Global = true)] public bool Verbose { get; init; }
    [Option("--server <url>", "Where the store is", Global = true)] public string? Server { get; init; }
    [Option("--retries <n>", "How often to try", Global = true)] public int Retries { get; init; }
    [Option("--region <name>", "The region", Global = true)] public string? Region { get; init; }

    static partial void Configure(Command command) => command.UseJsonFile("store.json");
}

[Command("upload", "Stores a file")]
sealed partial class Upload
{
    [Operand("<input>", "What to store")] public required InputFile Input { get; init; }
    [Option("--name <name>", "Its name in the store")] public string? Name { get; init; }
    [Option("--jobs <n>", "How many parts at once")] public int Jobs { get; init; }
    [Option("--access <who>", "Who may read it")] public Access Access { get; init; }

    public async Task Run(Store store, CancellationToken token)
    {
        var text = await Input.Reader.ReadToEndAsync(token);
        Console.WriteLine(
            $"{store.Verbose} {store.Server} {store.Retries} {store.Region} {Jobs} {Access} {Name} {text.Length}");
    }
}

[Command("download", "Fetches a file")]
sealed partial record Download([Operand] string Name, [Option] OutputFile? Output)
{
    public void Run() => Console.WriteLine($"{Name} {Output}");
}

[Command("list", "Lists the files")]
sealed partial record List([Option] int Limit = 10, [Option] bool All = false)
{
    public void Run() => Console.WriteLine($"{Limit} {All}");
}

[Command("remove", "Removes a file")]
sealed partial record Remove([Operand] string Name, [Option] bool Force)
{
    public void Run() => Console.WriteLine($"{Name} {Force}");
}

[Command("copy", "Copies a file")]
sealed partial record Copy([Operand] string From, [Operand] string To)
{
    public void Run() => Console.WriteLine($"{From} {To}");
}

[Command("status", "Shows the store's state")]
sealed partial record Status([Option] bool Brief)
{
    public void Run() => Console.WriteLine(Brief);
}

[Command("login", "Signs in")]
sealed partial record Login([Option] string? User)
{
    public void Run() => Console.WriteLine(User);
}

#region Repeated
[Command("tag", "Labels a file")]
sealed partial record Tag([Operand] string Name, [Option] string? Label)
{
    public void Run() => Console.WriteLine($"{Name} {Label}");
}
#endregion
