namespace Optline.Shell.Tests;

/// <summary>Programs to describe.</summary>
static class Subjects
{
    /// <summary>Lines that mean something in roff, Markdown or JSON.</summary>
    public static readonly string[] AwkwardLines =
    [
        ".SH not a heading", "'br not a request", @"C:\new\fB \"" \*(x", "a | b <i>c</i> `d` ``` *e* _f_ [g](h) ![i](j) &amp; ~~k~~ $l$", "# hash #", "- dash", "1. one",
        "===", "> quote", "say \"hi\" ^~", "zürich 魚 🐟",
    ];

    public static Command Ferry() => new Command("ferry", "Carries things over.\n\nIt sails in all weathers.") { Version = "2.1", Host = Host(), EnvPrefix = "FERRY" }
        .Add(new Option<bool>("-v, --[no-]verbose", "Say more") { Global = true })
        .Add(new Option<string>("--token <text>", "The key") { Secret = true, Default = "hunter2" }, new Option<bool>("--internal") { Hidden = true })
        .Heading("Timing")
        .Add(new Option<int>("-n, --trips <N>", "How many") { Default = 2, Parser = Values.Int32.InRange(1, 9) })
        .Heading("Commands")
        .Add(new Command("load", "Takes cargo") { Aliases = ["l"] }.Defer(load => load
            .On("<crate>...", "What to take")
            .On("--deck (upper|lower)", "Where")
            .On("--hold[=N]", "Below")
            .Add(Rule.AtMostOne("deck", "hold"))
            .Example("ferry load --deck upper 'a crate'", "Take one crate")
            .ExitStatus(4, "Too heavy")))
        .Add(new Command("smuggle") { Hidden = true })
        .UseOptionsFile("~/.ferryrc")
        .UseOptionsVariable("FERRY_OPTS")
        .ExitStatus(3, "The sea is too rough")
        .Footer("Mind the gap.")
        .UseDescribe();

    /// <summary>A program with <paramref name="text"/> wherever a program can put text.</summary>
    public static Command Saying(string text) => new Command("app", text + "\n" + text) { Version = text, Host = Host() }
        .Banner(text)
        .Heading(text)
        .On("--one", text)
        .Separator(text)
        .Separator()
        .On("--two <a|b>", "First\n" + text + "\n\n" + text)
        .Add(new Command("sub", text).Heading(text).On("--three"))
        .Example(text, text)
        .ExitStatus(2, text)
        .Footer(text);

    static MemoryHost Host() => new() { Variables = { ["SOURCE_DATE_EPOCH"] = "1700000000" } };
}
