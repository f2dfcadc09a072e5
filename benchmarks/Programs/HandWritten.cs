using System.Globalization;

var (verbose, count, output, ratio, mode, input) = (false, 0, "", 0.0, Mode.Fast, "");
var include = new List<string>();

for (var i = 0; i < args.Length; i++)
{
    switch (args[i])
    {
        case "-v" or "--verbose": verbose = true; break;
        case "-n" or "--count": count = int.Parse(args[++i], CultureInfo.InvariantCulture); break;
        case "-o" or "--output": output = args[++i]; break;
        case "--ratio": ratio = double.Parse(args[++i], CultureInfo.InvariantCulture); break;
        case "--mode": mode = args[++i] == "safe" ? Mode.Safe : Mode.Fast; break;
        case "-I" or "--include": include.Add(args[++i]); break;
        default: input = args[i]; break;
    }
}

Console.WriteLine($"{verbose} {count} {output} {ratio} {mode} {string.Join(",", include.ToArray())} {input}");

enum Mode { Fast, Safe }
