namespace Optline.Generator.Tests;

static class Lines
{
    public static string[] Words(this string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>What help says of the parameter whose spec contains <paramref name="name"/>, as one line.</summary>
    public static string HelpFor(this Command command, string name) =>
        string.Join(' ', command.Help(200).Split('\n').First(line => line.StartsWith(' ') && line.Contains(name)).Words());

    public static ErrorKind[] ErrorsOf(this Command command, string line) => [.. command.Parse(line.Words()).Errors.Select(error => error.Kind)];

    public static Command On(this Command command, MemoryHost host)
    {
        command.Host = host;
        return command;
    }
}
