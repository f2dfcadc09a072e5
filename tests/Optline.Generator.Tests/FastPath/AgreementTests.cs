using System.Globalization;
using System.Reflection;
using Xunit.Abstractions;

namespace Optline.Generator.Tests;

/// <summary>
/// Gives each line to the fast path and to the engine, for random programs that the real generator has built.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class AgreementTests(ITestOutputHelper output)
{
    const int ProgramCount = 300;
    const BindingFlags Hidden =
        BindingFlags.NonPublic | BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance;

    const string Probe = """
        public static class Probe
        {
            public static string? Noted;

            public static int Note(object?[] values) => (Noted += Show(values)).Length * 0;

            public static string Show(object? value) => value switch
            {
                null => "null",
                string text => $"'{text}'",
                InputFile or OutputFile => $"{value.GetType().Name} {value} {Guarding(value)}",
                System.Collections.IEnumerable items =>
                    $"{value.GetType()}[{string.Join(", ", System.Linq.Enumerable.Select(System.Linq.Enumerable.Cast<object>(items), Show))}]",
                _ => $"{value.GetType().Name} {Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture)}",
            };

            // Whether the run counts the file as one of its line, and which files it guards.
            static string Guarding(object file)
            {
                var stream = Get(file, file is InputFile ? "source" : "sink");
                var run = typeof(InputFile).Assembly.GetType("Optline.Lifetime.CommandRun")!.GetProperty("Current")!.GetValue(null)!;
                var paths = new SortedSet<string>(StringComparer.Ordinal);
                foreach (var named in (System.Collections.IEnumerable)Get(Get(Get(run, "Files"), "<Index>k__BackingField"), "unexamined"))
                    _ = Property(named, "IsOfLine") is true && paths.Add($"{named.GetType().Name} {Property(named, "Path")}");
                return $"{Property(stream, "IsOfLine")} of {string.Join(",", paths)}";
            }

            static object? Property(object owner, string name) => owner.GetType().GetProperty(name)!.GetValue(owner);

            static object Get(object owner, string field) => owner.GetType()
                .GetField(field, System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.Public | System.Reflection.BindingFlags.NonPublic)!
                .GetValue(owner)!;
        }
        """;

    static readonly string[] Cultures = ["", "de-DE", "tr-TR", "sv-SE", "ar-SA"];

    /// <summary>OPTLINE_FAST_LINES=1000000 makes the long run.</summary>
    static int LineCount =>
        int.Parse(Environment.GetEnvironmentVariable("OPTLINE_FAST_LINES") ?? "60000", CultureInfo.InvariantCulture);

    [Fact]
    public void What_the_fast_path_accepts_the_engine_reads_alike()
    {
        var random = new Random(24);
        Directory.CreateDirectory(RandomCommand.Folder);
        var programs = Programs(random, out var source);
        var assembly = new Build(source, analyze: false).Load();
        var lambdas = new Queue<Type>(ReadersOfLambdas(assembly));
        var (faults, ordinary, odd, withFiles) = (new List<string>(), 0, 0, 0);
        foreach (var program in programs)
        {
            var pair =
                new BothPaths(assembly, program.Type, program.Form == CommandForm.Lambda ? lambdas.Dequeue() : null);
            for (var i = 0; i < LineCount / ProgramCount && faults.Count < 10; i++)
            {
                var typist = new RandomTypist(random, isOrdinary: i % 4 == 0);
                var mustAccept = typist.Type(program) && i % 4 == 0;
                var (accepted, fault) = pair.Compare(typist, Cultures[random.Next(Cultures.Length)]);
                _ = !accepted ? 0 : mustAccept ? ordinary++ : odd++;
                withFiles += accepted && typist.Files.Count > 0 ? 1 : 0;
                if ((mustAccept && !accepted ? "it is ordinary, and was handed over" : fault) is { } problem)
                {
                    faults.Add(
                        $"{program.Type} '{string.Join("' '", typist.Words)}' {string.Join(" ", typist.Variables.Concat(typist.Files)).ReplaceLineEndings(" ")}: {problem}");
                }
            }
        }

        Directory.Delete(RandomCommand.Folder);
        output.WriteLine(
            $"{LineCount / ProgramCount * ProgramCount} lines; accepted {ordinary} ordinary ones and {odd} others, {withFiles} with JSON files");
        Assert.True(faults.Count == 0, string.Join("\n", faults) + "\n" + SourceOf(faults.FirstOrDefault(), source));
        Assert.InRange(ordinary, LineCount / 8, LineCount);
        Assert.InRange(odd, LineCount / 20, LineCount / 2);
        Assert.InRange(withFiles, LineCount / 20, LineCount / 2);
    }

    static List<RandomCommand> Programs(Random random, out string text)
    {
        List<string> source = [Probe, RandomMember.Enums];
        CommandForm[] forms =
            [CommandForm.Class, CommandForm.Class, CommandForm.Record, CommandForm.Static, CommandForm.Lambda];
        var programs = Enumerable.Range(0, ProgramCount)
            .Select(i => new RandomCommand(random, $"P{i}x", source, forms[i % forms.Length])).ToList();
        programs.ForEach(program => program.Write());
        text = string.Join("\n", source);
        return programs;
    }

    static IEnumerable<Type> ReadersOfLambdas(Assembly assembly) => assembly.GetTypes()
        .Where(type => type is { Namespace: "Optline.Interceptors", BaseType.Name: "Reader" })
        .OrderBy(type => (type.Name.Length, type.Name));

    static string SourceOf(string? fault, string source)
    {
        var type = fault?.Split(' ')[0] ?? "none";
        var lines = source.Split('\n');
        var (first, last) = (Array.FindIndex(lines, line => line.Contains(type)),
            Array.FindLastIndex(lines, line => line.Contains(type)));
        return first < 0 ? "" : string.Join("\n", lines[first..Math.Min(last + 8, lines.Length)]);
    }

    sealed class BothPaths(Assembly assembly, string type, Type? lambdaReader)
    {
        readonly FieldInfo noted = assembly.GetType("Probe")!.GetField("Noted")!;
        readonly Command engine = (Command)assembly.GetType(type)!.GetMethod("CreateCommand", [])!.Invoke(null, null)!;
        readonly MethodInfo run = assembly.GetType(type)!.GetMethod("Run", [typeof(IEnumerable<string>)])!;
        readonly MethodInfo read = assembly.GetType("Optline.FastPath.Reader")!.GetMethod("Read", Hidden)!;

        public (bool Accepted, string? Fault) Compare(RandomTypist line, string culture)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            SetSources(line, isOn: true);
            try
            {
                return IsAccepted([.. line.Words]) ? (true, Difference([.. line.Words])) : (false, null);
            }
            finally
            {
                SetSources(line, isOn: false);
                CultureInfo.CurrentCulture = before;
            }
        }

        static void SetSources(RandomTypist line, bool isOn)
        {
            foreach (var (name, text) in line.Variables)
                Environment.SetEnvironmentVariable(name, isOn ? text : null);
            foreach (var (path, text) in line.Files)
            {
                if (isOn)
                    File.WriteAllText(path, text);
                else
                    File.Delete(path);
            }
        }

        bool IsAccepted(string[] words)
        {
            var reader = lambdaReader is null
                ? assembly.GetType(type)!.GetMethod("__NewReader", Hidden)!.Invoke(null, null)
                : Activator.CreateInstance(lambdaReader);
            return read.Invoke(reader, [words, 0]) is not null;
        }

        string? Difference(string[] words)
        {
            var result = engine.Parse(words);
            if (!result.Success || result.Warnings.Count > 0)
                return "the engine says " + result.Output + string.Join(" ", result.Warnings);
            var (fast, slow) = (ValuesAfter(() => run.Invoke(null, [words])), ValuesAfter(() => engine.Run(words)));
            return fast == slow && fast is not null ? null : $"\n  fast   {fast}\n  engine {slow}";
        }

        // A static member keeps its value from the last line.
        string? ValuesAfter(Action act)
        {
            var statics = assembly.GetType(type)!.GetProperties(BindingFlags.Static | BindingFlags.Public)
                .Where(each => each.CanWrite).ToList();
            var initial = statics.ConvertAll(each => each.GetValue(null));
            noted.SetValue(null, null);
            act();
            for (var i = 0; i < statics.Count; i++)
                statics[i].SetValue(null, initial[i]);
            return (string?)noted.GetValue(null);
        }
    }
}
