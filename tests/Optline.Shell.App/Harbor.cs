namespace Optline.Shell.App;

/// <summary>A program with one of everything that completion has to deal with.</summary>
public static class Harbor
{
    static readonly string[] Awkward =
    [
        "new york", "store:/a", "k=v", "o'clock", "$PATH", "$(touch x)", "tick`touch x`", "say \"hi\"", @"back\slash", "wow!", "glob*[a]", "me@host", "zürich",
    ];

    enum Speed
    {
        DeadSlow,
        FullAhead,
    }

    [Flags]
    enum Access
    {
        Read = 1,
        Write = 2,
    }

    public static Command Define(string? name, CommandHost? host = null) => new Command(name, "Runs a harbor.") { Host = host ?? new CommandHost() }
        .Add(new Option<bool>("-v, --[no-]verbose", "Say [much] more: $(touch x) `a` \\b 'c'") { Global = true })
        .On("-w, --water (fresh|salt)", "Where to look")
        .On("--fast", "Hurry")
        .On("--safe", "Take care")
        .Add(Rule.AtMostOne("fast", "safe"))
        .Add(new Option<Speed>("--speed <speed>", "How fast"))
        .Add(new Option<Access>("--access <rights>", "What is allowed"))
        .Add(new Option<string[]>("--tag <tag>", "A label"))
        .Add(new Option<int>("--count <n>", "How many"))
        .Add(new Option<bool>("--internal") { Hidden = true })
        .Add(new Option<FileInfo>("-l, --log <where>", "Any file"))
        .Add(new Option<DirectoryInfo>("--into <where>", "A folder"))
        .Add(new Option<FileInfo>("--chart <where>", "A chart") { Parser = Values.File.WithExtensions(".json", ".yaml") })
        .Add(new Option<string>("--place <name>", "Where to go") { Complete = (_, _) => Awkward })
        .Add(new Option<string>("--set <pair>", "A setting") { Complete = (_, typed) => typed.Contains('=') ? ["depth=10"] : ["depth=\tHow deep"] })
        .Add(new Option<string>("--fish <name>", "What to catch") { Complete = (line, _) => line.Get<string>("water") == "salt" ? ["herring"] : ["trout"] })
        .Add(new Option<string>("--echo <text>") { Complete = (line, _) => line.Get<string>("place") == "new york" ? ["manhattan"] : [] })
        .Add(new Option<string>("--broken <name>") { Complete = (_, _) => throw new InvalidOperationException("The callback failed.") })
        .Add(new Command("moor", "Ties up [here]: now") { Aliases = ["tie"] }.On("--tight", "Leave no slack").On("(port|starboard)").On("(bow|stern)"))
        .Add(new Command("load", "Takes cargo").On("[<file>...]", "The manifests"))
        .Add(new Command("smuggle") { Hidden = true });
}
