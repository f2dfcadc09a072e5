#:package ConsoleAppFramework
#:property ReadsOwnSettings=true

using ConsoleAppFramework;

var app = ConsoleApp.Create();
app.ConfigureGlobalOptions((ref ConsoleApp.GlobalOptionsBuilder builder) => new Globals(
    builder.AddGlobalOption<bool>("-v|--verbose", "Say more"),
    builder.AddGlobalOption<string?>("--server", "Where the store is"),
    builder.AddGlobalOption<int?>("--retries", "How often to try"),
    builder.AddGlobalOption<string?>("--region", "The region")));
app.Add<Commands>();
await app.RunAsync(args);

sealed record Globals(bool Verbose, string? Server, int? Retries, string? Region);

#pragma warning disable CA1822 // Its commands are instance methods.
sealed class Commands
{
    /// <summary>Stores a file</summary>
    public async Task Upload(
        ConsoleAppContext context,
        [Argument] string input,
        string? name = null,
        int? jobs = null,
        Access? access = null,
        CancellationToken token = default)
    {
        var (store, settings) = ((Globals)context.GlobalOptions!, Settings.Load());
        var (server, retries) = (store.Server ?? settings.Server, store.Retries ?? settings.Retries);
        var (region, parts) = (store.Region ?? settings.Region, jobs ?? settings.Upload.Jobs);
        var who = access ?? settings.Upload.Access;
        using var reader = new StreamReader(input);
        var text = await reader.ReadToEndAsync(token);
        Console.WriteLine($"{store.Verbose} {server} {retries} {region} {parts} {who} {name} {text.Length}");
    }

    /// <summary>Fetches a file</summary>
    public void Download([Argument] string name, string? output = null) => Console.WriteLine($"{name} {output}");

    /// <summary>Lists the files</summary>
    public void List(int? limit = null, bool all = false) =>
        Console.WriteLine($"{limit ?? Settings.Load().List.Limit} {all}");

    /// <summary>Removes a file</summary>
    public void Remove([Argument] string name, bool force = false) => Console.WriteLine($"{name} {force}");

    /// <summary>Copies a file</summary>
    public void Copy([Argument] string from, [Argument] string to) => Console.WriteLine($"{from} {to}");

    /// <summary>Shows the store's state</summary>
    public void Status(bool brief = false) => Console.WriteLine(brief);

    /// <summary>Signs in</summary>
    public void Login(string? user = null) => Console.WriteLine(user);

    #region Repeated
    /// <summary>Labels a file</summary>
    public void Tag([Argument] string name, string? label = null) => Console.WriteLine($"{name} {label}");
    #endregion
}
