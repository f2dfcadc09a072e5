// The yardstick reads the line and the input, and does the same work. It has no variables, settings file or Ctrl+C.
var (verbose, name, input) = (false, "", "");
for (var i = 1; i < args.Length; i++)
{
    switch (args[i])
    {
        case "-v" or "--verbose": verbose = true; break;
        case "--name": name = args[++i]; break;
        default: input = args[i]; break;
    }
}

using var reader = new StreamReader(input);
var text = await reader.ReadToEndAsync(CancellationToken.None);
Console.WriteLine($"{verbose} https://store.example.com {3} eu {4} {Access.Private} {name} {text.Length}");

enum Access { Public, Private }
