using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Optline.Generator.Tests;

/// <summary>Builds the same random programs with a peer and, by the migration page, with Optline, and compares the lines that the peer accepts.</summary>
[Trait("Speed", "Slow")]
public sealed class PeerTests
{
    const int ProgramCount = 100;
    const int LinesEach = 200;

    [Fact]
    public void Lines_read_as_under_Spectre_but_for_the_listed_differences() => Compare(new SpectrePeer());

    [Fact]
    public void Lines_read_as_under_McMaster_but_for_the_listed_differences() => Compare(new McMasterPeer());

    static void Compare(Peer peer)
    {
        var readings = ReadRandomLines(peer).ToList();
        var different = readings.FindAll(reading => reading.Ours != reading.Theirs);
        var surprises = different.Where(reading => !peer.Differences.Any(reading.IsExplainedBy)).Select(reading => reading.ToString());
        var page = File.ReadAllText(Repository.PathOf("docs/migrating.md"));
        var counts = string.Create(
            CultureInfo.InvariantCulture, $"{peer.Name} accepts {readings.Count:N0} of them, and {readings.Count - different.Count:N0} give the same values here");

        Assert.True(!surprises.Any(), string.Join("\n", surprises.OrderBy(text => text.Length).Take(10)));
        Assert.All(peer.Differences, listed => Assert.Contains(different, reading => reading.Oddities.SetEquals([listed])));
        Assert.Contains(peer.Syntax, page);
        Assert.True(page.Contains(counts), $"The page should say: {counts}");
    }

    static IEnumerable<Reading> ReadRandomLines(Peer peer)
    {
        var random = new Random(25);
        var programs = Enumerable.Range(0, ProgramCount).Select(i => new PeerCommand(random, peer, $"P{i}")).ToList();
        var theirs = Compile(peer.Preamble + Peer.Shared + string.Concat(programs.Select(peer.Theirs)));
        var build = new Build(Peer.Shared + string.Concat(programs.Select(peer.Ours)), analyze: false);
        Assert.Empty(build.Diagnostics.Select(Build.Describe));
        var ours = build.Load();
        foreach (var program in programs.SelectMany(program => Enumerable.Repeat(program, LinesEach)))
        {
            var typist = new PeerTypist(random);
            typist.Type(program);
            string[] words = [.. typist.Words];
            if (ReadByTheirs(theirs, program, words) is { } expected)
                yield return new Reading(words, typist.Oddities, expected, Noted(ours, () => CreateCommand(ours, program).On(new MemoryHost()).Run(words)));
        }
    }

    static Command CreateCommand(Assembly assembly, PeerCommand program) =>
        (Command)assembly.GetType(program.Type)!.GetMethod("CreateCommand", [])!.Invoke(null, null)!;

    static string? ReadByTheirs(Assembly assembly, PeerCommand program, string[] words)
    {
        try
        {
            return Noted(assembly, () => assembly.GetType(program.Type)!.GetMethod("Go")!.Invoke(null, [words]));
        }
        catch (TargetInvocationException)
        {
            // Both peers refuse a line by throwing.
            return null;
        }
    }

    /// <summary>What the handler got, or null if none ran.</summary>
    internal static string? Noted(Assembly assembly, Action run)
    {
        var noted = assembly.GetType("Probe")!.GetField("Noted")!;
        noted.SetValue(null, null);
        run();
        return (string?)noted.GetValue(null);
    }

    internal static Assembly Compile(string source)
    {
        string[] libraries = ["Spectre.*.dll", "McMaster.*.dll", "CommandLine.dll"];
        var peers = libraries.SelectMany(pattern => Directory.GetFiles(AppContext.BaseDirectory, pattern))
            .Append(Assembly.Load("netstandard").Location);
        var compilation = CSharpCompilation.Create(
            "Peer",
            [CSharpSyntaxTree.ParseText(source), CSharpSyntaxTree.ParseText(Build.Usings.Replace("global using Optline;", ""))],
            [.. Build.Platform, .. peers.Select(path => MetadataReference.CreateFromFile(path))],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        using var image = new MemoryStream();
        Assert.Empty(compilation.Emit(image).Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error).Take(5).Select(Build.Describe));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    sealed record Reading(string[] Words, SortedSet<Oddity> Oddities, string Theirs, string? Ours)
    {
        public bool IsExplainedBy(Oddity oddity) => Oddities.Contains(oddity) && (Ours is null || oddity >= Oddity.UnusedRest);

        public override string ToString() => $"'{string.Join("' '", Words)}' {string.Join(" ", Oddities)}\n  theirs {Theirs}\n  ours {Ours}";
    }
}
