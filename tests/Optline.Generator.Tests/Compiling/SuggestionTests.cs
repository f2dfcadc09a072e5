namespace Optline.Generator.Tests;

/// <summary>
/// What is said of code that compiles. « and » mark what the one warning or suggestion must underline; with none,
/// nothing is said.
/// </summary>
public sealed class SuggestionTests
{
    const string Usings = "using System.ComponentModel; using System.Runtime.Serialization;\n";

    [Theory]
    [InlineData("OPT015", """[Option, «DefaultValue("x")»] public int A { get; set; }""")]
    [InlineData("OPT015", """[Option, «DefaultValue(5)»] public int A { get; set; } = 3;""")]
    [InlineData("OPT015", """[Option, Range(1, 9), «DefaultValue(0)»] public int A { get; set; }""")]
    [InlineData("OPT032", """[Option, «Display(Order = 2)»] public int A { get; set; }""")]
    [InlineData("OPT032", """[Option, «Display(Name = "X", ResourceType = typeof(string))»] public int A { get; set; }""")]
    [InlineData("OPT015", """public enum E { A, [«EnumMember(Value = "a")»] B } [Option] public E A { get; set; }""")]
    [InlineData("OPT032", """public enum E { A, [«Obsolete»] B } [Option] public E A { get; set; }""")]
    [InlineData("OPT032", "\n/// <inheritdoc cref=\"string.Length\"/>\n[Option] public int «A» { get; set; }")]
    [InlineData("OPT032", """[OptionSet] public partial record S([Option] int N = 1); [«Obsolete»] public S? A { get; set; }""")]
    [InlineData("OPT016", """[Operand] public required string «A» { get; set; } [Option(EndsParsing = true)] public bool List { get; set; }""")]
    [InlineData("OPT016", """[Option] public required int «A» { get; set; } [Option] public bool Version { get; set; }""")]
    [InlineData("OPT018", """[Option("--verbose", «"-v"»)] public bool A { get; set; }""")]
    [InlineData("OPT018", """public object A = new Option<bool>("--verbose", «"-v"»);""")]
    [InlineData("OPT018", """public object A = new Command().On("-v", «"--verbose"», () => { });""")]
    [InlineData(null, """public object A = new Option<int>("-n <n>", "-1 for all"), B = new Option<string>("--tmp <d>", "/tmp");""")]
    [InlineData(null, """[Option, DefaultValue(5)] public double A { get; set; } = 5;""")]
    [InlineData(null, """[Operand] public required string? A { get; set; } [Option(EndsParsing = true)] public bool List { get; set; }""")]
    public void In_a_command(string? id, string members) => Expect(id, $"[Command] partial class C {{ {members} }}");

    [Theory]
    [InlineData("OPT016", "[Command(Subcommands = [typeof(S)])] partial record C([Operand] string «A»); [Command] partial class S;")]
    [InlineData("OPT016", "[Command(Subcommands = [typeof(S)])] partial record C([Option] string «A»); [Command] partial record S([Option(EndsParsing = true)] bool X);")]
    [InlineData("OPT016", "[Command(Subcommands = [typeof(S)])] partial record C([Option(EndsParsing = true, Global = true)] bool X); [Command] partial record S([Option] string «A»);")]
    [InlineData("OPT017", "C.«Run»(args); [Command(Subcommands = [typeof(S)])] partial class C; [Command] partial class S { public Task ExecuteAsync() => Task.CompletedTask; }")]
    [InlineData(null, "C.ParseOrExit(args).S?.Execute(); [Command(Subcommands = [typeof(S)])] partial record C(S? S); [Command] partial class S { public void Execute() { } }")]
    [InlineData(null, "[Command(Subcommands = [typeof(S)])] partial record C([Operand] string A) { void Run() { } } [Command] partial class S { void Run() { } }")]
    [InlineData("OPT017", "[Command(Subcommands = [typeof(S), typeof(T)])] partial class C; [Command] partial class «S»; [Command] partial class T { void Run() { } }")]
    [InlineData("OPT017", "[Command(Subcommands = [typeof(M)])] partial class C; [Command(Subcommands = [typeof(S)])] partial class M { void Run() { } } [Command] partial class «S»;")]
    [InlineData(null, "[Command(Subcommands = [typeof(S)])] partial record C([Option] string A); [Command] partial class S;")]
    public void In_a_tree(string? id, string source) => Expect(id, source);

    static void Expect(string? id, string marked)
    {
        var build = new Build(Usings + marked.Replace("«", "").Replace("»", ""));

        Assert.Equal(
            id is null ? [] : [(id, Usings + marked)], build.Diagnostics.Concat(build.Suggestions).Select(suggestion =>
            (suggestion.Id, suggestion.Location.SourceTree!.ToString().Insert(suggestion.Location.SourceSpan.End, "»").Insert(suggestion.Location.SourceSpan.Start, "«"))));
    }
}
