using Optline.Fuzz;
using SharpFuzz;

// Instrumented code must not run before the fuzzer is ready, so these arguments are not read with Optline.
var (seeds, run) = Targets.Named(args[0]);
switch (args)
{
    case [_, "--write-seeds", var folder]:
        Directory.CreateDirectory(folder);
        for (var i = 0; i < seeds.Length; i++)
            File.WriteAllText(Path.Combine(folder, $"{i}.txt"), seeds[i]);
        break;
    case [_, _, ..]:
        foreach (var finding in args[1..])
            run(File.ReadAllBytes(finding));
        break;
    default:
        Fuzzer.OutOfProcess.Run(input =>
        {
            using var bytes = new MemoryStream();
            input.CopyTo(bytes);
            run(bytes.ToArray());
        });
        break;
}
