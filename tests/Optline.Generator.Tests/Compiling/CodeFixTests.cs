using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using Optline.CodeFixes;

namespace Optline.Generator.Tests;

/// <summary>In each case, «a→b» is text that the fix changes, and the fixed code gets no diagnostic.</summary>
public sealed partial class CodeFixTests
{
    [Theory]
    [InlineData("""App().On("-n <n«→>»", (int n) => { });""")]
    [InlineData("""App().On("-v, --verbose «→ »Say more");""")]
    [InlineData("""[Command] partial record C([Operand("«file→<file>»")] string File);""")]
    [InlineData("""App().On("--name«→ <name>»  Whom", (string n) => { });""")]
    [InlineData("""App().On("-o«→ »FILE", (string n) => { });""")]
    [InlineData("""App().On("-n <n>", («→string value») => { });""")]
    [InlineData("""App().Add(new «Option→Operand»<string>("<file>"));""")]
    [InlineData("""[Command] partial class C { [Option] public int N «=>→{ get; set; } =» 1; }""")]
    [InlineData("""class B { [Option] public int N { get;«→ set;» } } [Command] partial class C : B;""")]
    [InlineData("""class B { [Option] public int N { get; «private→protected» set; } } [Command] partial class C : B;""")]
    [InlineData("""[Command] partial class C { [Option] public static «readonly →»int N = 1; }""")]
    [InlineData("""[Command] partial class C { «→static »void Configure(Command command) { } }""")]
    [InlineData("""[Command] sealed «→partial »class C;""")]
    [InlineData("""[Command] «abstract →»partial class C;""")]
    [InlineData("""[Command] partial class C { «→[Option] »internal required int N { get; init; } }""")]
    [InlineData("""[Command(Subcommands = [typeof(S)])] partial class C;\n«→[Command]\npartial »class S;""")]
    [InlineData("""[Command] partial class C { async «void→Task» Run() => await Task.Yield(); }""")]
    [InlineData("""«→[Command]\n»sealed «→partial »class C { [Option] public int N { get; set; } }""")]
    [InlineData("""[Command] partial class C { [Option«, DefaultValue(5)→»] public int N { get; set; } = 3; }""")]
    [InlineData("""App().Handle(([Operand] string«→?» file, bool version) => { });""")]
    [InlineData("""
        C.Run(args); new S().«Execute→Run»();
        [Command(Subcommands = [typeof(S)])] partial class C;
        [Command] partial class S { public void «Execute→Run»() { } }
        """)]
    [InlineData("""App().Add(new Option<bool>("«→-v, »--verbose"«, "-v"→»));""")]
    [InlineData("""[Command] partial class C { [Option("-p, --port«→ <port>»")] public int Port = 8080; }""")]
    [InlineData("""App().On("-v«→...»", (int n) => { });""", 1)]
    [InlineData("""[Command] partial record C([Operand("[files«→...»]")] string[] Files);""")]
    [InlineData("""App().Handle((string path) => «→(int)»Check(path));""")]
    [InlineData("""App().Handle(«→async »(string path) => «→(int)await »CheckAsync(path));""")]
    [InlineData("""App().Handle(_ => IsGood("")«→ ? 0 : 1»);""")]
    [InlineData("""App().Handle(_ => «→{ »Check("")«→; }»);""", 1)]
    [InlineData("""App().Handle((int n = 7) => «→{ »seen = n«→; }»);""")]
    [InlineData("""new Command().Handle(_ => Work()).«ParseOrExit→Run»(args);""")]
    [InlineData("""new Command().On("-v").«Run→ParseOrExit»(args); Work();""")]
    [InlineData("""App().«Parse→ParseOrExit»(args);""")]
    [InlineData("""App().«On(→Add(new Option<int>(»"--port <n:int>", "Port« [default: 80]"→") { Default = 80 }»);""")]
    [InlineData(
        """App().On(«→new Option<string>(»"-t <t>", "Key« [env: KEY]"→") { Env = "KEY" }», (string t) => { });""")]
    [InlineData(
        """App().Add(new Option<string>("-d <d>", "In« [default: this folder]→»")«→ { DefaultText = "this folder" }»);""")]
    [InlineData(
        """[Command] partial class C { [Option("-p <n>", "Port« [default: 80]"→", Default = 80»)] public int P { get; set; } }""")]
    [InlineData("""App().On("--jobs <«1-16→n:1..16»>");""")]
    [InlineData("""«→return »App().Run(args);« return 0;→»""")]
    [InlineData("""return App().Run(«→args»);""")]
    [InlineData("""App().On("--count <n«→:int»>").Handle(r => { seen = r.Get<int>("count"); });""")]
    [InlineData("""App().Handle(«who→(string who)» => Console.WriteLine($"Hello {who}"));""")]
    [InlineData("""var set = new OptionSet(); «→set = »set.Add(new Option<bool>("-v"));""")]
    [InlineData("""App().On("--tag <t>", («List<string>→string[]» tags) => { });""")]
    [InlineData("""App().Add(new Option<IPAddress>("-b <ip>")«→ { Parser = Values.Parsable<IPAddress>() }»);""")]
    [InlineData("""var app = App(); app.On("--help", () => Console.WriteLine(app«→.Help()»));""")]
    [InlineData("""App().Handle((int? year«→ = null») => { });""")]
    [InlineData("""App().Handle((«→[Option(Required = false)] »int? year, int n) => { });""")]
    [InlineData("""[Command] partial class C { «→[Option] »public int A { get; set; } «→[Option] »public bool B { get; set; } }""")]
    [InlineData("""App().On("--name <s>", «x→(string x)» => name = x);""")]
    [InlineData("""C.Run(args); [Command] partial class C { public Task «Execute→Run»Async() => Task.Delay(1); }""")]
    [InlineData("""C.ParseOrExit(args);\n«→[Command]\npartial »class C { [Option] public int N { get; set; } }""")]
    [InlineData("""App().«SetAction→Handle»(_ => Work());""")]
    [InlineData("""_ = new Option<int>("-n <n>") { Parser = «→Values.From(»text => text.Length«→)» };""")]
    [InlineData("""[Command] partial record C([Option(«'v', "verbose"→"-v, --verbose"»)] bool Verbose);""")]
    [InlineData("""[Command] partial record C([Operand(«0, →»"<file>")] string File);""")]
    public async Task The_fix_leads_to_right_code(string code, int place = 0)
    {
        string Version(string side) =>
            TrapTests.Usings + Change().Replace(code.Replace("\\n", "\n"), side) + TrapTests.Helpers;
        var test = new FixTest(Version("$1"), Version("$2")) { CodeActionIndex = place };

        await test.RunAsync();
        var mended = new Build(Version("$2"));
        Assert.Empty(mended.Diagnostics.Concat(mended.Suggestions).Select(Build.Describe));
    }

    [GeneratedRegex("«([^→]*)→([^»]*)»")]
    private static partial Regex Change();

    sealed class FixTest : CSharpCodeFixTest<DefinitionAnalyzer, OptlineCodeFixes, DefaultVerifier>
    {
        public FixTest(string before, string after)
        {
            (TestCode, FixedCode) = (before, after);
            TestState.Sources.Add(Build.Usings);
            FixedState.Sources.Add(Build.Usings);
            TestState.OutputKind = Build.KindOf(before);
            TestState.AdditionalReferences.AddRange(Build.Platform);
            ReferenceAssemblies = new ReferenceAssemblies("net10.0");
            CompilerDiagnostics = CompilerDiagnostics.None;
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck | TestBehaviors.SkipSuppressionCheck
                | TestBehaviors.SkipGeneratedCodeCheck;
            TestState.MarkupHandling = FixedState.MarkupHandling = MarkupMode.None;
            FixedState.InheritanceMode = StateInheritanceMode.AutoInherit;
            var build = new Build(before);
            var found = build.Diagnostics.Concat(build.Suggestions)
                .Single(each => each.Id.StartsWith("OPT", StringComparison.Ordinal));
            var start = found.Location.GetLineSpan().StartLinePosition;
            ExpectedDiagnostics.Add(new DiagnosticResult(found.Id, found.Severity).WithLocation(start));
        }

        protected override IEnumerable<Type> GetSourceGenerators() => [typeof(CommandGenerator)];

        protected override ParseOptions CreateParseOptions() => new CSharpParseOptions(LanguageVersion.Latest)
            .WithFeatures([new("InterceptorsNamespaces", "Optline.Interceptors")]);

        protected override CompilationOptions CreateCompilationOptions() =>
            ((CSharpCompilationOptions)base.CreateCompilationOptions())
                .WithNullableContextOptions(NullableContextOptions.Enable);
    }
}
