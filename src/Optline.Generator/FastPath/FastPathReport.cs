using Microsoft.CodeAnalysis.Diagnostics;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.FastPath;

/// <summary>The MSBuild property <c>OptlineFastPath</c>.</summary>
internal enum FastPathMode
{
    On,
    Off,

    /// <summary>On, with a warning for each command that has no fast path.</summary>
    Report,
}

/// <summary>Tells a programmer who has asked for it which commands and members are left to the engine.</summary>
internal static class FastPathReport
{
    public static FastPathMode ModeOf(AnalyzerConfigOptionsProvider options)
    {
        options.GlobalOptions.TryGetValue("build_property.OptlineFastPath", out var value);
        return value?.Trim().ToLowerInvariant() switch
        {
            "false" => FastPathMode.Off,
            "report" => FastPathMode.Report,
            _ => FastPathMode.On,
        };
    }

    public static IEnumerable<Fault> Of(TypeReading reading)
    {
        if (reading.Model is not { Command: { } command } type)
            return [];
        var obstacle = Obstacles.Of(type);
        var ofMethods = command.Methods.Select(
            method => Sentence($"'{method.Run.Name}'", Obstacles.Of(method), method.Run.Members));
        var ofOthers = command.Subcommands.Where(subcommand => !subcommand.IsInSource)
            .Select(subcommand => Sentence($"'{subcommand.Name.Natural}'", "it is in another project", []));
        string?[] below = obstacle is null ? [.. ofMethods, .. ofOthers] : [];
        return Faults(reading.Place, [Sentence($"'{type.Declaration.Name}'", obstacle, type.Members), .. below]);
    }

    public static IEnumerable<Fault> Of(CallReading? reading) => reading?.Model is HandleCall call
        ? Faults(reading.Place, [Sentence("This command", Obstacles.Of(call), call.Run.Members)])
        : [];

    private static IEnumerable<Fault> Faults(Location? place, string?[] sentences) =>
        sentences.OfType<string>().Select(sentence => new Fault(Problems.NoFastPath, place, sentence));

    private static string? Sentence(string command, string? obstacle, IEnumerable<Member> members)
    {
        if (obstacle is not null)
            return $"{command} has no fast path, because {obstacle}";
        var unread = FastParameter.Of(members).Where(parameter => !parameter.IsReadable()).ToList();
        var labels = string.Join(" or ", unread.Select(parameter => $"'{parameter.Label}'"));
        return unread.Count == 0 ? null : $"{command} has a fast path, except for a line that gives {labels}";
    }
}
