#:package XenoAtom.CommandLine

using XenoAtom.CommandLine;

var (verbose, count, output, ratio, mode, input) = (false, 0, "", 0.0, Mode.Fast, "");
var include = new List<string>();

var app = new CommandApp("bench")
{
    { "v|verbose", "Say more", value => verbose = value is not null },
    { "n|count=", "How many", (int value) => count = value },
    { "o|output=", "Where to write", value => output = value },
    { "ratio=", "The ratio", (double value) => ratio = value },
    { "mode=", "The mode", (EnumWrapper<Mode> value) => mode = value },
    { "I|include=", "Where to look", include },
    { "<input>", "What to read", value => input = value },
    new HelpOption(),
    (_, _) =>
    {
        Console.WriteLine($"{verbose} {count} {output} {ratio} {mode} {string.Join(",", include.ToArray())} {input}");
        return ValueTask.FromResult(0);
    },
};
return await app.RunAsync(args);

enum Mode { Fast, Safe }
