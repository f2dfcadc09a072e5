using Microsoft.CodeAnalysis;

namespace Optline.Generator.Tests;

/// <summary>Each case marks with « and » the characters that its one diagnostic must underline.</summary>
public sealed class DiagnosticTests
{
    [Theory]
    [InlineData("OPT001", "use two spaces", """[Option("-v --verbose Be «verbose»")] public string? V { get; set; }""")]
    [InlineData("OPT001", "close it", """[Option("\t\u002Dn «<n»")] public int N { get; set; }""")]
    [InlineData("OPT001", "the smaller first", """[Option(description: "x", spec: @"--a"" <n:«8..0»>")] public int N { get; set; }""")]
    [InlineData("OPT001", "'<file>' for an operand", "[Operand(\"\"\"«file»\"\"\")] public string? File { get; set; }")]
    [InlineData("OPT001", "it is empty", """[Option(«""»)] public bool V { get; set; }""")]
    [InlineData("OPT001", "close it", """const string S = "-n <n"; [Option(«S»)] public int N { get; set; }""")]
    [InlineData("OPT002", "a flag is a bool", """[Option("«--name...»  The name")] public string? Name { get; set; }""")]
    [InlineData("OPT001", "stands twice", """[Option(«"-n"», ShortName = 'n')] public string? Name { get; set; }""")]
    [InlineData("OPT003", "both have the name 'add'", """[Command] void Add() { } [Command] void «AddAsync»() { }""")]
    [InlineData("OPT003", "'a' already has the name '-v'", """[Command] void Add([Option("-v")] bool a, [Option("«-v»")] bool b) { }""")]
    [InlineData("OPT005", "set Parser", """[Command] void Add((int, int) «pair») { }""")]
    [InlineData("OPT019", "write the lambda", """void M(Command c, Action<int> f) => c.Handle(«f»);""")]
    [InlineData("OPT019", "write the lambda", """void M(Command c, Action<int> f) => c.Handle(«f.Invoke»);""")]
    [InlineData("OPT022", "return void, int", """[Command] string «Add»() => "";""")]
    [InlineData("OPT020", "ordinary type", """[Command] Span<int> «Add»() => default;""")]
    [InlineData("OPT020", "by value", """[Command] void «Add»(ref int a) { }""")]
    [InlineData("OPT020", "only a type has subcommands", """[Command(DefaultCommand = "x")] void «Add»() { }""")]
    [InlineData("OPT022", "return void, int", """void M(Command c) => c.Handle(«(int n) => n > 1»);""")]
    [InlineData("OPT020", "nothing could wait", """void M(Command c) => c.Handle(«Go»); async void Go(int n) => await Task.Yield();""")]
    [InlineData("OPT020", "cannot name 'E'", """enum E { A } void M(Command c) => c.Handle(«(E e) => { }»);""")]
    [InlineData("OPT020", "cannot name 'T'", """void M<T>(Command c) => c.Handle(«(T t) => { }»);""")]
    [InlineData("OPT020", "a name", """void M(Command c) => c.Handle(«(int _) => { }»);""")]
    [InlineData("OPT011", "internal or public", """static int P(string s) => 1; void M(Command c) => c.Handle(([Option(Parser = «nameof(P)»)] int n) => { });""")]
    [InlineData("OPT002", "use [Operand]", """[Option("«<file>»")] public string? File { get; set; }""")]
    [InlineData("OPT002", "must be an array", """[Operand("«<file>...»")] public string? File { get; set; }""")]
    [InlineData("OPT002", "set Implied", """[Option("«--level[=N]»")] public int Level { get; set; }""")]
    [InlineData("OPT003", "'A' already has the name '-v'", """[Option("-v")] public bool A { get; set; } [Option("--very, «-v»")] public bool B { get; set; }""")]
    [InlineData("OPT003", "the name '--no-a'", """[Option] public bool A { get; set; } = true; [Option] public bool «NoA» { get; set; }""")]
    [InlineData("OPT003", "a Key of its own", """[Option] public bool A { get; set; } [Option("«-a»")] public bool B { get; set; }""")]
    [InlineData("OPT003", "keep one", """[Option, «Operand»] public string? A { get; set; }""")]
    [InlineData("OPT003", "a Prefix", """[OptionSet] public partial record S([Option] int N = 1); public S? A { get; set; } public S? «B» { get; set; }""")]
    [InlineData("OPT004", "make one of the two an option", """[Operand] public string[] A { get; set; } = []; [Operand("«<b>...»")] public string[] B { get; set; } = [];""")]
    [InlineData("OPT004", "make it required", """[Operand] public string[] A { get; set; } = []; [Operand] public string? «B» { get; set; }""")]
    [InlineData("OPT005", "set Parser", """[Option] public System.IO.Stream? «A» { get; set; }""")]
    [InlineData("OPT005", "set Parser", """[Option] public int[][]? «A» { get; set; }""")]
    [InlineData("OPT005", "set Parser", """[Option] public Dictionary<string, object>? «A» { get; set; }""")]
    [InlineData("OPT005", "no members", """public enum E { } [Option] public E «A» { get; set; }""")]
    [InlineData("OPT006", "add 'set' or 'init'", """[Option] public int «A» => 1;""")]
    [InlineData("OPT006", "remove 'readonly'", """[Option] public static readonly int «A» = 1;""")]
    [InlineData("OPT006", "ordinary property", """[Option] public int «this»[int i] { get => i; set { } }""")]
    [InlineData("OPT007", "rename this member", """[Option] public bool «ToArgs» { get; set; }""")]
    [InlineData("OPT007", "rename this member", """public static Command «CreateCommand»() => new();""")]
    [InlineData("OPT007", "rename this member", """public int «__Define» { get; set; }""")]
    [InlineData("OPT007", "static partial void", """public void «Configure»(Command command) { }""")]
    [InlineData("OPT010", "remove 'required'", """public required int «A» { get; set; }""")]
    [InlineData("OPT010", "mark it [Option]", """public C(string «name») { }""")]
    [InlineData("OPT011", "typeof a ValueParser", """[Option(Parser = «typeof(string)»)] public int A { get; set; }""")]
    [InlineData("OPT011", "one that reads a 'int'", """static ValueParser<string> P => Values.String; [Option(Parser = «nameof(P)»)] public int A { get; set; }""")]
    [InlineData("OPT011", "constant of type 'byte'", """[Option(Default = «300»)] public byte A { get; set; }""")]
    [InlineData("OPT011", "make a parameter nullable", """[Command] void Go([Option(Default = «"1s"»)] TimeSpan wait) { }""")]
    [InlineData("OPT011", "optional value", """[Option(Implied = «1»)] public int A { get; set; }""")]
    [InlineData("OPT011", "can append", """[Option(Repeat = «Repeat.Append»)] public int A { get; set; }""")]
    [InlineData("OPT011", "name of a variable", """[Option(Env = «"A=B"»)] public int A { get; set; }""")]
    [InlineData("OPT011", "a word", """[Option(Key = «""»)] public int A { get; set; }""")]
    [InlineData("OPT011", "ParseResult line", """[Option(Complete = «"Missing"»)] public int A { get; set; }""")]
    [InlineData("OPT011", "the smaller first", """[Option, «Range(9, 1)»] public int A { get; set; }""")]
    [InlineData("OPT011", "does not suit a 'string'", """[Option, «Range(1, 9)»] public string? A { get; set; }""")]
    [InlineData("OPT011", "no regular expression", """[Option, «RegularExpression("(")»] public string? A { get; set; }""")]
    [InlineData("OPT011", "type 'int'", """[Option, «AllowedValues("a")»] public int A { get; set; }""")]
    [InlineData("OPT011", "has no length", """[Option, «StringLength(3)»] public int A { get; set; }""")]
    [InlineData("OPT011", "no value to check", """[Option("-v..."), «Range(0, 3)»] public int A { get; set; }""")]
    [InlineData("OPT011", "expected 1 to 9", """[Option, Range(1, 9)] public int «A» { get; set; } = -1;""")]
    [InlineData("OPT011", "expected one of a, b", """[Option("--x (a|b)")] public string «A» { get; set; } = "c";""")]
    [InlineData("OPT011", "expected text matching", """[Option, RegularExpression("a+")] public string «A» { get; set; } = "ab";""")]
    [InlineData("OPT012", "no option set", """[OptionSet] public string? «A» { get; set; }""")]
    [InlineData("OPT013", "return Task", """public async void «Run»() => await Task.Yield();""")]
    [InlineData("OPT013", "return void, int", """public string «Run»() => "";""")]
    [InlineData("OPT013", "keep one", """public void Run() { } public Task «RunAsync»() => Task.CompletedTask;""")]
    [InlineData("OPT014", "Where check", """[Option, «EmailAddress»] public string? A { get; set; }""")]
    public void A_wrong_member(string id, string remedy, string members) => Expect(id, remedy, "[Command] partial class C { " + members + " }");

    [Theory]
    [InlineData("OPT001", "close it", """public abstract class B { [Option("-n «<n»")] public int N { get; set; } }""")]
    [InlineData("OPT001", "close it", """abstract class B { [Option("-n «<n»")] public int N { get; set; } } [Command] partial class C : B;""")]
    [InlineData("OPT003", "both have the name 'a'", """[Command(Subcommands = «[typeof(A), typeof(B)]»)] partial class C; [Command] partial class A; [Command(Aliases = ["a"])] partial class B;""")]
    [InlineData("OPT006", "it is inherited", """class B { [Option] public int «A» { get; private set; } } [Command] partial class C : B;""")]
    [InlineData("OPT007", "rename this type", """[Command] partial class «TryParse»;""")]
    [InlineData("OPT008", "declare 'C' partial", """[Command] record «C»([Option] int N);""")]
    [InlineData("OPT008", "declare 'Outer' partial", """class «Outer» { [Command] partial class C; }""")]
    [InlineData("OPT008", "declare 'A' partial", """[Command(Subcommands = [typeof(A)])] partial class C { public A? A { get; set; } } [Command] class «A»;""")]
    [InlineData("OPT008", "declare 'S' partial", """[Command] partial record C(S Set); [OptionSet] class «S»;""")]
    [InlineData("OPT010", "remove 'abstract'", """[Command] abstract partial class «C»;""")]
    [InlineData("OPT010", "remove 'file'", """[Command] file partial class «C»;""")]
    [InlineData("OPT010", "remove one attribute", """[Command, OptionSet] partial class «C»;""")]
    [InlineData("OPT010", "mark it [Option]", """[Command] partial record C(string «Name», [Option] int N);""")]
    [InlineData("OPT011", "not a word", """[OptionSet(Prefix = «"a b"»)] partial class S;""")]
    [InlineData("OPT012", "mark it [Command]", """[Command(Subcommands = «[typeof(string)]»)] partial class C;""")]
    [InlineData("OPT012", "below itself", """[Command(Subcommands = «[typeof(C)]»)] partial class C;""")]
    [InlineData("OPT012", "list its type", """[Command(DefaultCommand = «"x"»)] partial class C;""")]
    [InlineData("OPT012", "contain itself", """[OptionSet] partial class S { public S? «Next» { get; set; } }""")]
    [InlineData("OPT012", "use nameof", """[Command, «AtMostOne("A", "Z")»] partial record C([Option] bool A);""")]
    [InlineData("OPT012", "two or more", """[Command, «ExactlyOne("A", "a")»] partial record C([Option] bool A);""")]
    [InlineData("OPT014", "mark it [Command]", """sealed record C([«Option»] bool A);""")]
    public void A_wrong_type(string id, string remedy, string source) => Expect(id, remedy, source);

    [Fact]
    public void Sets_that_contain_each_other_are_refused() => Assert.Equal(["OPT012", "OPT012"],
        new Build("[OptionSet] partial class A { public B? B { get; set; } } [OptionSet] partial class B { public A? A { get; set; } }").Diagnostics.Select(diagnostic => diagnostic.Id));

    [Theory]
    [InlineData("OPT001", "use two spaces", """new Command().On("-v --verbose Be «verbose»")""")]
    [InlineData("OPT001", "stands twice", """new Option<bool>("-v, «-v»")""")]
    [InlineData("OPT001", "add the ']'", """new Operand<string>(description: "", spec: "«[<file>»")""")]
    [InlineData("OPT002", "write '-n <value>'", """new Command().On("«-n»", "How many", (string n) => { })""")]
    [InlineData("OPT002", "would lose the value", """new Command().On("«-n <n>»", () => { })""")]
    [InlineData("OPT002", "use Operand<T>", """new Option<string>("«<file>»")""")]
    [InlineData("OPT002", "change the type", """(Option<string>)new("«-n <n:int>»")""")]
    [InlineData("OPT009", "in Handle", """new Command().On("-v", «async () => await Task.Yield()»)""")]
    [InlineData("OPT009", "in Handle", """new Command().On(new Option<int>("-n <n>"), «async n => await Task.Delay(n)»)""")]
    public void A_wrong_call(string id, string remedy, string call) => Expect(id, remedy, "class C { public object M() => " + call + "; }");

    [Fact]
    public void Right_calls_are_left_alone() => Assert.Empty(new Build("""
        class C
        {
            public object[] M<T>(string spec) =>
            [
                new Command().On(spec).On("-v", () => { }).On("-n <n>...", (int?[] n) => { }).On("--x", (T x) => { }),
                new Option<int>("--level[=N]") { Implied = 1 },
                new Option<int>("--level[=N]") with { Implied = 1 },
            ];
        }
        """).Diagnostics);

    [Theory]
    [InlineData("[Command] partial class C { [Option] public Missing A { get; set; } }")]
    [InlineData("[Command(Subcommands = [typeof(Missing), null])] partial class C { [Option(Nope = 1, Env = 3)] public int A { get; set; } = \"x\"; }")]
    [InlineData("[Command(1, 2, 3)] partial class C { [Option(missing), Range] public int[] A { get; set; } = [\"x\"]; }")]
    [InlineData("[Command] partial class C; [Command] partial class C { [Option] public int A { get; set; } = 1L; }")]
    [InlineData("[Command] partial class C { /// <summary><c>open\n [Option] public int { get; set; } [Option] public int")]
    [InlineData("[Command] partial record C([Option] int , [Option] );")]
    [InlineData("[Command] partial class { [Option] int A; }")]
    [InlineData("[Command, AtMostOne(null)] partial class C { [Option, AllowedValues(null)] public string? A { get; set; } public void Run(Missing m) { } }")]
    public void Code_that_the_compiler_refuses_does_not_crash_the_generator_or_spoil_its_output(string source)
    {
        var diagnostics = new Build(source).Diagnostics;
        Assert.Contains(diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Empty(diagnostics.Where(diagnostic => diagnostic.Location.SourceTree?.FilePath != "User.cs").Select(Build.Describe));
    }

    static void Expect(string id, string remedy, string marked)
    {
        var diagnostics = new Build(marked.Replace("«", "").Replace("»", "")).Diagnostics;

        Assert.True(diagnostics.Length == 1, string.Join("\n", diagnostics.Select(Build.Describe)));
        var span = diagnostics[0].Location.SourceSpan;
        Assert.Equal((id, marked), (diagnostics[0].Id, diagnostics[0].Location.SourceTree!.ToString().Insert(span.End, "»").Insert(span.Start, "«")));
        Assert.Contains(remedy, Build.Describe(diagnostics[0]));
    }
}
