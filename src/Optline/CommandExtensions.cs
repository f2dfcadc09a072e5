namespace Optline;

/// <summary>
/// More ways to call a <see cref="Command"/>. As extension methods, they never win overload resolution over its own
/// methods.
/// </summary>
public static class CommandExtensions
{
    /// <summary>
    /// Makes a function the command's handler, and its parameters the command's options, operands and services. The
    /// source generator reads them, so the lambda, or the name of the method, must be written in this call.
    /// </summary>
    /// <exception cref="DefinitionException">The source generator has not replaced this call.</exception>
    /// <example><code>
    /// return new Command("greet")
    ///     .Handle(([Operand] string name, int count = 1) => Console.WriteLine($"{name} x{count}"))
    ///     .Run(args);
    /// </code></example>
    public static Command Handle(this Command command, Delegate handler) => throw new DefinitionException(
        $"The handler of '{command}' has parameters that only Optline's source generator can read, and that has not " +
        "run on this call. In C#, reference the Optline package or import Optline.props in the project that calls " +
        "Handle, and build with .NET SDK 8.0.400 or Visual Studio 2022 17.11 or later. In F# or Visual Basic, define " +
        "the options with On or Add, and give Handle a function that takes the ParseResult.");

    /// <summary>Parses a command line with a host for this parse alone. The result keeps that host.</summary>
    public static ParseResult Parse(this Command command, IEnumerable<string> args, CommandHost host)
    {
        using var hosting = Given(command).EnterHost(host);
        return command.Parse(args);
    }

    /// <summary>
    /// Runs a command line with a host for this run alone, so that runs with different hosts can share a command.
    /// </summary>
    public static int Run(this Command command, IEnumerable<string> args, CommandHost host)
    {
        using var hosting = Given(command).EnterHost(host);
        return command.Run(args);
    }

    /// <inheritdoc cref="Run(Command, IEnumerable{string}, CommandHost)"/>
    public static Task<int> RunAsync(
        this Command command, IEnumerable<string> args, CommandHost host, CancellationToken cancellationToken = default)
    {
        using var hosting = Given(command).EnterHost(host);
        return command.RunAsync(args, cancellationToken);
    }

    // These three let callers list the words in C# 12, where params must be an array.

    /// <inheritdoc cref="Command.Parse"/>
    public static ParseResult Parse(this Command command, params string[] args) => Given(command).Parse(args);

    /// <inheritdoc cref="Command.ParseOrExit"/>
    public static ParseResult ParseOrExit(this Command command, params string[] args) =>
        Given(command).ParseOrExit(args);

    /// <inheritdoc cref="Command.Run"/>
    public static int Run(this Command command, params string[] args) => Given(command).Run(args);

    private static Command Given(Command command) => command ?? throw new ArgumentNullException(nameof(command));
}
