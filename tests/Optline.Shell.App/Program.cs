using Optline.Shell.App;

// With SHOW_WORDS set, it shows the words that the shell made of a completed line.
if (Environment.GetEnvironmentVariable("SHOW_WORDS") is not null && args is not ["--optline-complete" or "--completion", ..])
{
    Console.WriteLine("got " + string.Concat(args.Select(word => $"<{word}>")) + " end");
    return 0;
}
return Harbor.Define(name: null).Run(args);
