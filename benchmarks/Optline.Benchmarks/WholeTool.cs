using System.Text.RegularExpressions;

namespace Optline.Benchmarks;

/// <summary>The start-up of a realistic tool, as it is written and with 200 subcommands.</summary>
static partial class WholeTool
{
    const string Sources = "benchmarks/Programs/Tool";
    const string Line = "upload in.txt --name notes -v";
    const string Printed = "True https://store.example.com 3 eu 4 Private notes 1000";
    const int WrittenSubcommands = 8;
    const int ManySubcommands = 200;

    public static void Measure(Workshop workshop, int rounds)
    {
        var folder = Workshop.NewFolder("store");
        File.Copy($"{Sources}/store.json", $"{folder}/store.json");
        File.WriteAllText($"{folder}/in.txt", new string('x', 1000));
        Trial Upload(string name, string executable) =>
            new(name, executable, Line, Printed)
            {
                Folder = folder,
                Variables = { ["STORE_REGION"] = "eu" },
            };
        List<Trial> Rivals(Func<string, string> sourceOf)
        {
            var optline = workshop.Build(sourceOf("StoreOptline"));
            var engine = workshop.BuildWithoutFastPath(sourceOf("StoreOptline"));
            return
            [
                Upload("Optline", optline),
                Upload("Optline, plain IL", workshop.WithoutPrecompiledCode(optline)),
                Upload("ConsoleAppFramework", workshop.Build(sourceOf("StoreConsoleAppFramework"))),
                Upload("System.CommandLine", workshop.Build(sourceOf("StoreSystemCommandLine"))),
                Upload("Optline without the fast path", engine),
                Upload("Optline without the fast path, plain IL", workshop.WithoutPrecompiledCode(engine)),
            ];
        }

        var loop = Upload("Hand-written loop", workshop.Build(AsWritten("StoreHandWritten")));
        var (usual, large) = (Rivals(AsWritten), Rivals(Enlarged));
        var extra = StartUp.Compare(loop, usual[2], usual, rounds);
        File.WriteAllText("docs/startup.svg", Chart.Bars([.. usual.Take(4).Select(each => (each.Name, extra[each]))]));
        Console.WriteLine($"\nWith {ManySubcommands} subcommands:");
        StartUp.Compare(loop, large[2], large, rounds);
    }

    static string AsWritten(string program) => $"{Sources}/{program}.cs";

    /// <summary>Writes the program with many copies of its subcommand <c>tag</c>, and returns its path.</summary>
    static string Enlarged(string program)
    {
        static string Copy(string text, int n) => text.Replace("Tag", $"Tag{n}").Replace("\"tag\"", $"\"tag{n}\"");
        var copies = Enumerable.Range(0, ManySubcommands - WrittenSubcommands + 1);
        return Workshop.WriteSource(program + ManySubcommands, Repeated().Replace(
            File.ReadAllText(AsWritten(program)), region => string.Concat(copies.Select(n => Copy(region.Value, n)))));
    }

    [GeneratedRegex(@" *#region Repeated.*?#endregion\r?\n", RegexOptions.Singleline)]
    private static partial Regex Repeated();
}
