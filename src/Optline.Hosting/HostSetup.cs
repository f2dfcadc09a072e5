using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Optline.Definition;
using Optline.Platform;
using Optline.Text;

namespace Optline;

/// <summary>
/// What the calls of <c>UseHost</c> on one command have asked for, and how a host is built from that.
/// </summary>
internal sealed class HostSetup
{
    private const string HostsOwnLog = "Microsoft.Extensions.Hosting.Internal.Host";

    public List<Action<ParseResult, HostApplicationBuilder>> Steps { get; } = [];

    public HostKind? Kind { get; set; }

    /// <summary>A command keeps its setup as the object whose method gives its services.</summary>
    public static HostSetup? Of(HandlerSetup? setup) => setup?.BuildServices?.Target as HostSetup;

    /// <param name="result">The line.</param>
    /// <param name="isQuiet">Whether the host is to keep even its errors to itself.</param>
    public static IHost Build(ParseResult result, Func<bool> isQuiet)
    {
        var setups = result.Chosen.Path().Select(command => Of(command.HandlerSetup)).OfType<HostSetup>().ToList();
        var isTool = setups.LastOrDefault(setup => setup.Kind is not null)?.Kind == HostKind.Tool;
        var given = new GivenSettings(result);
        try
        {
            var builder = CreateBuilder(given, isTool);
            builder.Logging.AddFilter(HostsOwnLog, level => level >= LogLevel.Warning && !isQuiet());
            foreach (var configure in setups.SelectMany(setup => setup.Steps))
                configure(result, builder);
            // Again, so that they also win over the sources that the program has added.
            ((IConfigurationBuilder)builder.Configuration).Add(given);
            return builder.Build();
        }
        catch (InvalidDataException malformed) when (IsOfSettingsFile(malformed, out var path))
        {
            var reason = Message.Verbatim(malformed.GetBaseException().Message);
            throw new StreamFailure(Messages.CannotRead.Fill(Messages.Quoted.With(path), reason), malformed);
        }
    }

    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "See Of.")]
    public IServiceProvider CreateRun(ParseResult result) => new HostedRun(result);

    private static HostApplicationBuilder CreateBuilder(GivenSettings given, bool isTool)
    {
        var builder = Host.CreateApplicationBuilder(new HostApplicationBuilderSettings
        {
            // As arguments, they come in time for --environment. Watching the working folder would slow a tool down.
            Args = ["--hostBuilder:reloadConfigOnChange=false", .. given.AsArguments()],
            ContentRootPath = isTool && !given.TryGet(HostDefaults.ContentRootKey, out _)
                ? AppContext.BaseDirectory
                : null,
        });
        ((IConfigurationBuilder)builder.Configuration).Add(given);
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>();
        if (isTool)
            builder.Services.Configure<ConsoleLoggerOptions>(log => log.LogToStandardErrorThreshold = LogLevel.Trace);
        return builder;
    }

    // Only its message names the file.
    private static bool IsOfSettingsFile(InvalidDataException failure, out string path)
    {
        var (first, last) = (failure.Message.IndexOf('\''), failure.Message.LastIndexOf('\''));
        path = last > first ? failure.Message[(first + 1)..last] : "";
        return failure.InnerException is not null && File.Exists(path);
    }

    /// <summary>Stands in for the usual one, which announces itself and takes the signals.</summary>
    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
