using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Optline.EndToEnd.Tests;

/// <summary>A real program, compiled in memory with the generator and analyzers, which is many times quicker than a build.</summary>
sealed class QuickProgram : IDisposable
{
    const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        """;

    static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is not ("Optline.Generator.dll" or "Optline.EndToEnd.Tests.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    static readonly Type[] CompilerExtensions = Assembly.Load("Optline.Generator").GetTypes();

    readonly TempFolder folder = new();

    public QuickProgram(string name, params string[] sources) : this(name, sources, warnings: [])
    {
    }

    /// <summary>A program that gets exactly these warnings.</summary>
    public QuickProgram(string name, string[] sources, string[] warnings)
    {
        var options = new CSharpParseOptions(LanguageVersion.Latest).WithFeatures([new("FileBasedProgram", "true"), new("InterceptorsNamespaces", "Optline.Interceptors")]);
        var compilation = CSharpCompilation.Create(
            name, sources.Append(ImplicitUsings).Select(source => CSharpSyntaxTree.ParseText(source, options)), References,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        CSharpGeneratorDriver.Create(All<IIncrementalGenerator>().Select(generator => generator.AsSourceGenerator()), parseOptions: options)
            .RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var reported);
        var analyzed = generated.WithAnalyzers([.. All<DiagnosticAnalyzer>()]).GetAllDiagnosticsAsync().GetAwaiter().GetResult();
        var said = analyzed.Concat(reported).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(said.Select(diagnostic => diagnostic.Id).SequenceEqual(warnings), $"{name} gets:\n{string.Join('\n', said)}");

        Dll = folder.PathOf($"app/{name}.dll");
        folder.Write($"app/{name}.runtimeconfig.json", """{ "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" } } }""");
        Assert.True(generated.Emit(Dll).Success);
        foreach (var library in Directory.GetFiles(AppContext.BaseDirectory, "*.dll"))
            File.CreateSymbolicLink(folder.PathOf("app/" + Path.GetFileName(library)), library);
        Executable = folder.Write($"bin/{name}", $"#!/bin/sh\nexec '{Programs.Find("dotnet")}' '{Dll}' \"$@\"\n");
        Programs.Run("chmod", ["+x", Executable]).Succeeded();
        Directory.CreateDirectory(Home);
    }

    public string Dll { get; }

    public string Executable { get; }

    /// <summary>The working and home folder of its runs.</summary>
    public string Home => folder.PathOf("home");

    public Dictionary<string, string?> Variables => new()
    {
        ["PATH"] = Path.GetDirectoryName(Executable) + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
        ["HOME"] = Home,
        ["XDG_CONFIG_HOME"] = null,
        ["COLUMNS"] = null,
        ["NO_COLOR"] = null,
        ["POSIXLY_CORRECT"] = null,
        ["LANG"] = "C.UTF-8",
        ["LC_ALL"] = null,
    };

    public static QuickProgram Sample(string name, params string[] more) =>
        new(name, [.. more.Prepend(name + ".cs").Select(file => File.ReadAllText(Repository.PathOf("samples/" + file)))]);

    /// <summary>Runs a line of shell, in which the program goes by its name.</summary>
    public Outcome Shell(string line) => Programs.Run("bash", ["-c", line], Home, Variables);

    public PseudoTerminal OnTerminal(params string[] args) => new([Executable, .. args], Home, Variables, width: 80);

    public void Dispose() => folder.Dispose();

    static IEnumerable<T> All<T>() => CompilerExtensions.Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T))).Select(type => (T)Activator.CreateInstance(type)!);
}
