#:package System.CommandLine
#:property ReadsOwnSettings=true

using System.CommandLine;

var verbose = new Option<bool>("--verbose", "-v") { Description = "Say more", Recursive = true };
var server = new Option<string>("--server") { Description = "Where the store is", Recursive = true };
var retries = new Option<int?>("--retries") { Description = "How often to try", Recursive = true };
var region = new Option<string>("--region") { Description = "The region", Recursive = true };
var root = new RootCommand { verbose, server, retries, region };

var input = new Argument<FileInfo>("input") { Description = "What to store" };
var name = new Option<string>("--name") { Description = "Its name in the store" };
var jobs = new Option<int?>("--jobs") { Description = "How many parts at once" };
var access = new Option<Access?>("--access") { Description = "Who may read it" };
var upload = new Command("upload", "Stores a file") { input, name, jobs, access };
upload.SetAction(async (line, token) =>
{
    var settings = Settings.Load();
    var (url, tries) = (line.GetValue(server) ?? settings.Server, line.GetValue(retries) ?? settings.Retries);
    var (place, parts) = (line.GetValue(region) ?? settings.Region, line.GetValue(jobs) ?? settings.Upload.Jobs);
    var who = line.GetValue(access) ?? settings.Upload.Access;
    using var reader = line.GetRequiredValue(input).OpenText();
    var text = await reader.ReadToEndAsync(token);
    Console.WriteLine(
        $"{line.GetValue(verbose)} {url} {tries} {place} {parts} {who} {line.GetValue(name)} {text.Length}");
});
root.Add(upload);

Add(new("download", "Fetches a file") { new Argument<string>("name"), new Option<FileInfo>("--output") });
Add(new("list", "Lists the files") { new Option<int?>("--limit"), new Option<bool>("--all") });
Add(new("remove", "Removes a file") { new Argument<string>("name"), new Option<bool>("--force") });
Add(new("copy", "Copies a file") { new Argument<string>("from"), new Argument<string>("to") });
Add(new("status", "Shows the store's state") { new Option<bool>("--brief") });
Add(new("login", "Signs in") { new Option<string>("--user") });
#region Repeated
Add(new("tag", "Labels a file") { new Argument<string>("name"), new Option<string>("--label") });
#endregion

return await root.Parse(args).InvokeAsync();

void Add(Command command)
{
    command.SetAction(line => Console.WriteLine(line));
    root.Add(command);
}
