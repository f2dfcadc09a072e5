namespace Optline.Benchmarks;

/// <summary>What each library adds to a Native AOT executable. CommandLineParser and Spectre.Console.Cli need reflection, and are left out.</summary>
static class NativeSize
{
    static readonly string[] Programs =
        ["OptlineScript", "OptlineDefinitions", "OptlineGenerated", "WithXenoAtom", "WithConsoleAppFramework", "WithSystemCommandLine"];

    public static void Measure(Workshop workshop)
    {
        var baseline = KibibytesOf(workshop, "HandWritten");
        var rows = Programs.Select(program => $"| {program} | {KibibytesOf(workshop, program) - baseline:N0} KiB |").ToList();

        Console.WriteLine($"\nThe hand-written loop is {baseline:N0} KiB. Over that:\n\n| Program | Native AOT size |\n|---|--:|");
        rows.ForEach(Console.WriteLine);
    }

    static long KibibytesOf(Workshop workshop, string program)
    {
        var trial = new Trial(program, workshop.PublishNative(program), Trial.LineFor(program));
        trial.Run();
        return new FileInfo(trial.Executable).Length / 1024;
    }
}
