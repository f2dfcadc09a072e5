namespace Optline.Generator.Tests;

/// <summary>
/// Code that compiles and misleads, beside right code that resembles it. « and » mark what the one diagnostic must
/// underline.
/// </summary>
public sealed class TrapTests
{
    public const string Usings = "using System.ComponentModel; using System.Net;\n";

    public const string Helpers = """

        enum Exit { Ok, Bad }
        partial class Program
        {
            internal static int seen = 1;
            internal static string name = "";
            internal static readonly HashSet<string> Names = [];
            static Exit Check(string path) => Exit.Bad;
            static Task<Exit> CheckAsync(string path) => Task.FromResult(Exit.Bad);
            static bool IsGood(string path) => false;
            static bool AddName(string path) => false;
            static byte Small() => 3;
            static ValueTask SaveAsync() => default;
            static void Work() { }
            static void Give(Command command) { }
            static Command App() => new();
        }
        """;

    [Theory]
    [InlineData("""[Command] partial class C { [Option("«-p, --port»")] public int Port = 8080; }""")]
    [InlineData("""[Command] partial record C([property: Option("«-p|--port»")] int? Port = null);""")]
    [InlineData("""[OptionSet] partial class S { [Option("«-n»  How many")] public int N { get; set; } }""")]
    [InlineData("""[Command] partial class C { [Command] void Go([Option("«-n»")] int n = 0) { } }""")]
    [InlineData("""App().Handle(([Option("«-n»")] int n = 0) => { });""")]
    [InlineData("""App().On("«-n, --count»", (int n) => seen = n);""")]
    [InlineData("""App().Add(new Option<int>("«--lines»", "How many"));""")]
    [InlineData("""App().Add(new Operand<string[]>("«<files>»"));""")]
    [InlineData("""[Command] partial record C([Operand("«[files]»")] List<string> Files);""")]
    public void OPT021_A_counter_or_a_list_of_one(string code) => Expect("OPT021", code);

    [Theory]
    [InlineData("""App().Handle((string path) => «Check(path)»);""")]
    [InlineData("""App().Handle((string path) => «CheckAsync(path)»);""")]
    [InlineData("""App().Handle(async (string path) => «await CheckAsync(path)»);""")]
    [InlineData("""App().Handle((string path) => «IsGood(path)»);""")]
    [InlineData("""App().Handle(() => «Small()»);""")]
    [InlineData("""App().Handle(_ => «Check("")»);""")]
    [InlineData("""App().Handle((_, _) => «CheckAsync("")»);""")]
    [InlineData("""App().Handle(async _ => «await CheckAsync("")»);""")]
    [InlineData("""App().On("-v", «() => SaveAsync()»);""")]
    [InlineData("""App().Defer(«async _ => await SaveAsync()»);""")]
    [InlineData("""
        App().Handle(_ => «new Later().Start()»);
        class Later { public Later Start() => this; }
        static class Ways { public static System.Runtime.CompilerServices.TaskAwaiter GetAwaiter(this Later _) => default; }
        """)]
    public void OPT022_A_dropped_value(string code) => Expect("OPT022", code);

    [Theory]
    [InlineData("""App().Handle((int n = 7) => «seen = n»);""")]
    [InlineData("""App().Handle(r => «seen = r.Get<int>("n")»);""")]
    [InlineData("""App().Handle(_ => «++seen»);""")]
    [InlineData("""App().Handle(async _ => «seen += await Task.FromResult(1)»);""")]
    [InlineData("""App().Handle(_ => «Names.RemoveWhere(IsGood)»);""")]
    public void OPT023_A_stray_exit_code(string code) => Expect("OPT023", code);

    [Theory]
    [InlineData("""new Command().Handle(_ => Work()).«ParseOrExit»(args);""")]
    [InlineData("""var app = new Command(); app.Handle((int n) => Work()); app.«ParseOrExit»(args);""")]
    [InlineData("""var sub = new Command("a").Handle(_ => Work()); new Command().Add(sub).«ParseOrExit»(args);""")]
    [InlineData("""App().«RunAsync»(args);""")]
    [InlineData("""C.«ParseOrExit»(args); [Command] partial class C { void Run() { } }""")]
    [InlineData("""_ = C.«ParseOrExit»(args); [Command] partial class C { [Command] void Go() { } }""")]
    [InlineData("""
        _ = C.«ParseOrExit»(args) is S;
        [Command(Subcommands = [typeof(S)])] partial class C;
        [Command] partial class S : C;
        """)]
    public void OPT024_A_handler_that_never_runs(string code) => Expect("OPT024", code);

    [Theory]
    [InlineData("""new Command().On("-v", () => seen = 1).«Run»(args); Work();""")]
    [InlineData("""var app = new Command(); app.On("-v"); await app.«RunAsync»(args); Work();""")]
    [InlineData("""App().«Parse»(args); Work();""")]
    [InlineData("""var result = App().«Parse»(args); Console.WriteLine(result.Get<string>("a"));""")]
    [InlineData("""App().«Run»(args); return 0;""")]
    [InlineData("""C.«TryParse»(args, out var c, out _); [Command] partial class C;""")]
    public void OPT025_Work_after_a_wrong_line(string code) => Expect("OPT025", code);

    [Theory]
    [InlineData("""App().«ParseOrExit»();""")]
    [InlineData("""return App().«Run»();""")]
    [InlineData("""class P { static int Main(string[] args) => new Command().«Run»(); }""")]
    [InlineData("""_ = C.«ParseOrExit»(); [Command] partial class C;""")]
    public void OPT026_An_ignored_line(string code) => Expect("OPT026", code);

    [Theory]
    [InlineData("""var r = new Command().On("--count <n>").ParseOrExit(args); seen = r.«Get<int>»("count");""")]
    [InlineData("""App().On("-n, --count").Handle(r => { seen = r.«Get<int>»("count"); });""")]
    [InlineData("""App().On("--tag <t>...").Handle(r => { name = r.«GetRequired<string>»("tag"); });""")]
    [InlineData("""var o = new Option<long>("-n <n>"); App().Add(o).Handle(r => { seen = r.«Get<int>»("n"); });""")]
    public void OPT027_A_read_of_another_type(string code) => Expect("OPT027", code);

    [Theory]
    [InlineData("""App().Handle(«who» => Console.WriteLine($"Hello {who}"));""")]
    [InlineData("""App().Handle((«who») => Console.WriteLine("Hello " + who));""")]
    [InlineData("""App().Handle((_, «times») => Console.WriteLine(times));""")]
    public void OPT028_A_result_taken_for_a_value(string code) => Expect("OPT028", code);

    [Theory]
    [InlineData("""var set = new OptionSet(); set.«Add»(new Option<bool>("-v"));""")]
    [InlineData("""var set = new OptionSet(); new List<Rule>().ForEach(rule => set.«Add»(rule));""")]
    [InlineData("""new OptionSet().«Without»();""")]
    [InlineData("""var parser = Values.Int32; parser.«InRange»(1, 9);""")]
    [InlineData("""Values.String.«NonEmpty»();""")]
    [InlineData("""var rule = Rule.AtMostOne("a", "b"); rule.«HigherSourceWins»();""")]
    [InlineData("""«Rule.AtMostOne("a", "b")»;""")]
    public void OPT029_A_dropped_copy(string code) => Expect("OPT029", code);

    [Theory]
    [InlineData("""App().On("--tag <t>", «(List<string> tags) => { }»);""")]
    [InlineData("""App().Add(new «Option<IPAddress>»("--bind <ip>"));""")]
    [InlineData("""App().Add(new «Operand<System.IO.Stream[]>»("<in>..."));""")]
    [InlineData("""App().Add(new Option<int>("-n <n>") { Parser = «Values.Int64» });""")]
    public void OPT030_A_type_with_no_parser(string code) => Expect("OPT030", code);

    [Theory]
    [InlineData("OPT015", """
        [Command] partial class C { [Option, «TypeConverter(typeof(StringConverter))»] public string? A { get; set; } }
        """)]
    [InlineData("OPT016", """App().Handle(([Operand] string «file», bool version) => { });""")]
    [InlineData("OPT016", """[Command] partial class C { [Command] void Go(int «n», bool help) { } }""")]
    [InlineData("OPT018", """App().Handle(([Option("-h", «"--host"»)] string host) => { });""")]
    [InlineData("OPT018", """
        App().Handle(Say);
        /// <param name="text">-t, What to say</param>
        static void Say(string «text») { }
        """)]
    [InlineData("OPT031", """App().On("«-oFILE»");""")]
    [InlineData("OPT031", """App().On("«D=»", (string pair) => { });""")]
    [InlineData("OPT031", """App().On("«D|DEFINE={}»");""")]
    [InlineData("OPT031", """App().On("«-nNAME, --name=NAME»", (string n) => { });""")]
    [InlineData("OPT031", """_ = «App().ParseOrExit(args).Rest»;""")]
    [InlineData("OPT031", """App().Add(new Option<bool>("«--color»") { Default = true });""")]
    [InlineData("OPT031", """App().Handle(([Option("«--color»")] bool color = true) => { });""")]
    [InlineData("OPT031", """Work(); [Command] partial class C { [Option("«--all»"), DefaultValue(true)] public bool A { get; set; } }""")]
    [InlineData("OPT031", """[Command] partial class C { void «Add»([Operand] string title) { } }""")]
    [InlineData("OPT031", """App().Add(new Command(«"join|j"»));""")]
    [InlineData("OPT031", """[Command] partial class C { [Command(«"join|j"»)] void Join() { } }""")]
    [InlineData("OPT031", """[Command] partial class C { public string? «Validate»() => null; }""")]
    [InlineData("OPT031", """var app = App(); app.On("-h, --help", () => Console.WriteLine(«app»));""")]
    [InlineData("OPT031", """App().Add(new Operand<string>("<folder>")).Handle((string «folder») => { });""")]
    [InlineData("OPT033", """
        [Command(Subcommands = [typeof(S)])] partial record C([Option] bool «Strict») { void Run() { } }
        [Command] partial record S([Option] bool Strict) { void Run() { } }
        """)]
    [InlineData("OPT033", """
        [Command] partial record C([Option] bool «Strict») { void Run() { } [Command] static void Go(bool strict) { } }
        """)]
    [InlineData("OPT033", """App().Handle((bool strict) => { }).Add(new Command("go").Handle((bool «strict») => { }));""")]
    [InlineData("OPT034", """App().Handle((int? «year») => { });""")]
    [InlineData("OPT034", """[Command] partial record C([Option] string? «Name»);""")]
    [InlineData("OPT034", """[Command] partial class «C» { public int Count { get; set; } }""")]
    [InlineData("OPT039", """[Command] partial class C { [Command, «AtMostOne("day", "year")»] void Go(int day, int year = 0) { } }""")]
    [InlineData("OPT039", """[Command, «ExactlyOne("A", "B")»] partial class C { [Option] public required string A { get; set; } [Option] public bool B { get; set; } }""")]
    public void Other_traps(string id, string code) => Expect(id, code);

    [Theory]
    [InlineData("""App().On("--name <s>", «x» => name = x);""", "'(string x) =>'")]
    [InlineData("""App().On("-n <n>", "How many", («x») => seen = x);""", "'(int x) =>'")]
    [InlineData("""App().On("-v", «on» => Work());""", "'(bool on) =>'")]
    [InlineData("""C.«Run»(args); [Command] partial class C { public void Execute() { } }""", "rename 'Execute'")]
    [InlineData("""C.«Run»(args); [Command] partial class C;""", "call ParseOrExit")]
    [InlineData("""C.«ParseOrExit»(args); class C { [Option] public int N { get; set; } }""", "[Command]")]
    [InlineData("""App().«Add<C>»(); [Command] partial class C;""", "C.CreateCommand()")]
    [InlineData("""App().«AddOption»(new Option<bool>("-v"));""", "write 'Add'")]
    [InlineData("""App().«Options».Add(new Option<bool>("-v"));""", "command's Add")]
    [InlineData("""App().Subcommands.«Add»(new Command("sub"));""", "command's Add")]
    [InlineData("""App().«Handle»((int n) => { }, new Option<int>("-n <n>"));""", "result.Get(option)")]
    [InlineData("""App().«Add»("echo", (string text) => { });""", "new Command(")]
    [InlineData("""IServiceProvider? built = null; App().«UseServices»(built!);""", "'_ => built!'")]
    [InlineData("""_ = new Command «{ new Option<bool>("-v") }»;""", "call its Add")]
    [InlineData("""return App().Parse(args).«Invoke»();""", "write 'Run'")]
    [InlineData("""_ = new Option<bool>("-v") { «IsRequired» = true };""", "'Required'")]
    [InlineData("""_ = new Option<int[]>("-n <n>") { Arity = Arity.«OneOrMore» };""", "'...'")]
    [InlineData("""_ = new Option<int>("-n <n>") { Parser = «text => text.Length» };""", "Values.From")]
    [InlineData("""[Command] partial record C([Option(«Separator» = ',')] int[] Ports);""", "--ports p,q")]
    [InlineData("""[Command] partial record C([Option(«'v'», "verbose")] bool Verbose);""", "-v, --verbose")]
    [InlineData("""[Command] partial record C([Operand(«0», "<file>")] string File);""", "remove this number")]
    public void OPT035_A_guess_that_the_compiler_refuses_is_told_what_to_write(string code, string remedy)
    {
        var build = BuildOf(code);

        Assert.Contains(build.Diagnostics, diagnostic => diagnostic.Id.StartsWith("CS", StringComparison.Ordinal));
        var told =
            Assert.Single(build.Diagnostics, diagnostic => diagnostic.Id.StartsWith("OPT", StringComparison.Ordinal));
        Assert.Equal(("OPT035", code), Marked(told));
        Assert.Contains(remedy, Build.Describe(told));
    }

    [Theory]
    [InlineData("""App().On("-v, --verbose...", (int n) => seen = n).On("-n <n>", (int n) => seen = n);""")]
    [InlineData("""[Command] partial record C([Option("-v...")] int V, [Option(ShortName = 'n')] int N);""")]
    [InlineData("""[Command] partial record C([Option("-n")] int[] N, [Option("-l")] long L, [Operand] int[] All);""")]
    [InlineData("""App().Add(new Operand<int[]>("<a,b>"), new Operand<int[]>("<c>") { Parser = Values.Int32.ListOf() });""")]
    [InlineData("""App().Handle((string path) => Names.Add(path));""")]
    [InlineData("""App().Handle((string path) => AddName(path));""")]
    [InlineData("""App().Handle((string path) => name = path);""")]
    [InlineData("""App().Handle((string path) => { Check(path); });""")]
    [InlineData("""App().Handle((string path) => (int)Check(path));""")]
    [InlineData("""App().Handle(_ => Small());""")]
    [InlineData("""App().Handle(_ => new System.Text.StringBuilder().Append(1));""")]
    [InlineData("""App().Handle(_ => Names?.Add(""));""")]
    [InlineData("""App().Handle(_ => SaveAsync());""")]
    [InlineData("""App().Handle(_ => Environment.ExitCode = 3);""")]
    [InlineData("""App().Handle((int n = 7) => { return seen = n; });""")]
    [InlineData("""App().Handle((int n = 7) => Math.Abs(n));""")]
    [InlineData("""App().On("-v", () => _ = SaveAsync());""")]
    [InlineData("""var app = new Command().Handle(_ => Work()); app.ParseOrExit(args); return app.Run(args);""")]
    [InlineData("""var app = new Command().Handle(_ => Work()); app.ParseOrExit(args); Give(app);""")]
    [InlineData("""return new Command().Handle(_ => Work()).Parse(args).Success ? 0 : 1;""")]
    [InlineData("""C.ParseOrExit(args).Run(); [Command] partial class C { public void Run() { } }""")]
    [InlineData("""C.ParseOrExit(args); C.Run(); [Command] static partial class C { [Option] static bool V { get; set; } public static void Run() { } }""")]
    [InlineData("""new Command().Handle(_ => Work()).Run(args); Work();""")]
    [InlineData("""new Command().Add(new Command("a").Handle(_ => Work())).Run(args); Work();""")]
    [InlineData("""var app = new Command(); Give(app); app.Run(args); Work();""")]
    [InlineData("""new Command().On("-v", () => Work()).Run(args);""")]
    [InlineData("""_ = App().Parse(args);""")]
    [InlineData("""var result = App().Parse(args); return result.Success ? result.Get<int>("a") : result.Print();""")]
    [InlineData("""seen = App().Parse("-n", "1").Get<int>("n");""")]
    [InlineData("""return App().Run([]);""")]
    [InlineData("""return new Command { Host = new MemoryHost() }.On("-v").Run();""")]
    [InlineData("""class T { int Test() => new Command().Run(); }""")]
    [InlineData("""App().On("-n <n:int>").Handle(r => { _ = (r.Get<int?>("n"), r.Get<long>("n"), r.Get<object>("n")); });""")]
    [InlineData("""App().On("-t <t>...").Handle(r => { _ = r.Get<IReadOnlyList<string>>("t"); });""")]
    [InlineData("""var app = new Command().On("-n <n>"); Give(app); seen = app.ParseOrExit(args).Get<int>("n");""")]
    [InlineData("""App().Handle(result => Console.WriteLine($"{result.Command} {result.Get<int>("n")}"));""")]
    [InlineData("""App().Handle((ParseResult result) => Console.WriteLine($"{result}"));""")]
    [InlineData("""var set = new OptionSet(); set = set.Add(new Option<bool>("-v")); App().Add(set);""")]
    [InlineData("""Action test = () => new OptionSet().Without(new Option<bool>("-v")); Values.Int32.Parse("1");""")]
    [InlineData("""App().UseParser(Values.Parsable<IPAddress>()).On("--bind <ip>", (IPAddress ip) => { });""")]
    [InlineData("""var o = new Option<IPAddress>("-b <ip>"); App().Add(o with { Parser = Values.Parsable<IPAddress>() });""")]
    [InlineData("""_ = new Option<int?[]>("-n <n>") { Parser = Values.Int32 }; _ = new Option<object>("-o <o>") { Parser = Values.Uri };""")]
    [InlineData("""_ = new Option<byte[]>("-k <hex>") { Parser = Values.From(Convert.FromHexString) };""")]
    [InlineData("""App().On("-D <pair>", (KeyValuePair<string, string>[] pairs) => { }).On("-nologo").On("-vV");""")]
    [InlineData("""_ = new Command { Syntax = Syntax.Gnu }.ParseOrExit(args).Rest;""")]
    [InlineData("""new Command { Syntax = Syntax.DotNet }.Add(new Option<bool>("--color") { Default = true });""")]
    [InlineData("""App().Handle(C.Add); [Command] partial class C { public static void Add([Operand] string title) { } }""")]
    [InlineData("""
        App().Handle(([Operand(Parser = nameof(Mail.Parse))] string to) => { });
        static class Mail { public static string Parse(string text) => text; }
        """)]
    [InlineData("""new C().Validate(); [Command] partial class C { public void Validate() { } }""")]
    [InlineData("""
        [Command(Subcommands = [typeof(S)])] partial record C([Option] bool Strict) { void Run() { } }
        [Command] partial record S([Option] bool Strict) { void Run(C parent) { } }
        """)]
    [InlineData("""App().Handle((int? year = null, [Option(Required = true)] string? name = null) => { });""")]
    [InlineData("""App().Handle(([Operand] string? file, bool version) => { });""")]
    [InlineData("""[Command] partial class C { [Option] public int N { get; set; } public int State { get; set; } }""")]
    [InlineData("""Command a = a.On("-v"), b = b; a.Add(a).Handle(_ => { }).Run(args);""")]
    [InlineData("""App().UseReturnValue((_, _) => Task.CompletedTask).Handle(_ => "text");""")]
    [InlineData(
        """App().UseReturnValue((_, _) => Task.CompletedTask); [Command] partial class C { string Run() => ""; }""")]
    [InlineData("""App().Handle(_ => CheckAsync("").ContinueWith(_ => "done"));""")]
    [InlineData("""App().On("--port <n>", "Port [default: 8080]", (int n) => seen = n);""")]
    [InlineData("""App().On("--port <n>", "The default port (default: 80), as [docs] say; env: none");""")]
    [InlineData("""App().Add(new Option<int>("--port <n>", "Port [default: 80]") { Default = 80 });""")]
    [InlineData("""new Command { EnvPrefix = "APP" }.On("--token <t>", "Token [env: APP_TOKEN]");""")]
    [InlineData("""[Command] partial record C([Option("-p <n>", "Port [default: 80]")] int P = 80);""")]
    [InlineData("""App().On("--pages <1-16>", (string pages) => name = pages);""")]
    [InlineData("""[Command] partial record C([Option("--jobs <1-16>"), Range(1, 16)] int Jobs = 1);""")]
    [InlineData("""public class Shared { [Option] public int N { get; set; } }""")]
    [InlineData("""
        class B { [Option] public bool Quiet { get; set; } }
        [Command(Subcommands = [typeof(One), typeof(Two)])] partial class C;
        [Command] partial class One : B { void Run() { } }
        [Command] partial class Two : B { void Run() { } }
        """)]
    public void Right_code_that_resembles_them_is_left_alone(string code)
    {
        var build = BuildOf(code);
        var said = build.Diagnostics.Concat(build.Suggestions).Where(diagnostic => diagnostic.Id != "CS0165");
        Assert.Empty(said.Select(Build.Describe));
    }

    [Theory]
    [InlineData("""App().Handle(«_ => "text"»);""")]
    [InlineData("""App().Handle(«_ => { return Exit.Bad; }»);""")]
    [InlineData("""App().Handle(«(ParseResult r) => r.Success»);""")]
    [InlineData("""App().Handle(«async _ => { await SaveAsync(); return true; }»);""")]
    [InlineData(
        """App().Handle(«_ => Stream()»); async IAsyncEnumerable<int> Stream() { await SaveAsync(); yield break; }""")]
    [InlineData("""App().Handle(«Check»);""")]
    [InlineData("""[Command] partial class C { [Command] Task<string[]> «List»() => null!; }""")]
    public void OPT022_A_value_that_nothing_takes(string code) => Expect("OPT022", code);

    [Theory]
    [InlineData("""App().Handle(«_ => { if (seen > 0) return 1; return SaveAsync(); }»);""")]
    [InlineData("""App().Handle(«_ => { if (seen > 0) return 1; return "text"; }»);""")]
    public void A_plain_handler_that_returns_an_exit_code_or_something_else_is_an_error(string code) =>
        Expect("OPT020", code);

    [Theory]
    [InlineData("""
        class B { [Option] public string? Message { get; set; } }
        [Command(Subcommands = [typeof(Leaf)])] partial class Branch : B;
        [Command] partial class «Leaf» : B { void Run() { } }
        """)]
    [InlineData("""
        [OptionSet] partial class S { [Option(Global = true)] public bool Quiet { get; set; } }
        class B { public S Set { get; set; } = new(); }
        [Command(Subcommands = [typeof(Middle)])] partial class Top : B { void Run() { } }
        [Command(Subcommands = [typeof(Leaf)])] partial class Middle;
        [Command] partial class «Leaf» : B { void Run() { } }
        """)]
    public void OPT040_A_command_and_its_subcommand_inherit_one_option(string code) => Expect("OPT040", code);

    [Theory]
    [InlineData("""interface I { [«Option»] int N { get; set; } } [Command] partial record C([Option] bool B) : I { public int N { get; set; } }""")]
    [InlineData("""[Command] partial class C { [Option] public bool B { get; set; } [field: «Option»] public int N { get; set; } }""")]
    [InlineData("""class C { [«Operand»] public string? A { get; set; } [Option] public int N { get; set; } }""")]
    [InlineData("""abstract class C { [«Option»] public int N { get; set; } }""")]
    [InlineData("""static class C { public static void Go([«Option»] int n) { } }""")]
    public void OPT041_Nothing_reads_the_option(string code) => Expect("OPT041", code);

    [Theory]
    [InlineData("""App().On("--port <n:int>", «"Port [default: 8080]"»);""")]
    [InlineData("""App().On(«"--port <n:int>  Port [Default=8080]"»);""")]
    [InlineData("""App().On("--token <t>", «"Token [env: TOKEN]"», (string t) => name = t);""")]
    [InlineData("""App().Add(new Option<string>("--name <n>", «"Whom [required]"»));""")]
    [InlineData(
        """[Command] partial class C { [Option("-p <n>", «"Port [default: 80]"»)] public int P { get; set; } }""")]
    [InlineData("""[Command] partial record C([«Option», Description("Key [env: KEY]")] string? Key = null);""")]
    [InlineData("""App().On("«--jobs <1-16>»");""")]
    [InlineData("""App().On("«--jobs <1..16>»", (int n) => seen = n);""")]
    [InlineData("""App().Add(new Option<long>("«--level 0-9»"));""")]
    [InlineData("""[Command] partial record C([Option("«--jobs <n:1-16>»")] int Jobs = 1);""")]
    public void OPT042_Help_text_that_looks_like_a_setting(string code) => Expect("OPT042", code);

    static Build BuildOf(string code) => new(Usings + code.Replace("«", "").Replace("»", "") + Helpers);

    static (string, string) Marked(Microsoft.CodeAnalysis.Diagnostic diagnostic)
    {
        var (source, span) = (diagnostic.Location.SourceTree!.ToString(), diagnostic.Location.SourceSpan);
        return (diagnostic.Id, source.Insert(span.End, "»").Insert(span.Start, "«")[Usings.Length..^Helpers.Length]);
    }

    static void Expect(string id, string code)
    {
        var build = BuildOf(code);
        var said = build.Diagnostics.Concat(build.Suggestions)
            .Where(each => each.Id is not ("CS4014" or "CS1587")).ToList();

        Assert.True(said.Count == 1, string.Join("\n", said.Select(Build.Describe)));
        Assert.Equal((id, code), Marked(said[0]));
    }
}
