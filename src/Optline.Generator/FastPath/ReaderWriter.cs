using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>Writes the parts that the readers of a type, a method and a lambda have in common.</summary>
/// <param name="source">Receives the code.</param>
/// <param name="name">The name of the class.</param>
/// <param name="members">The command's options, operands, sets and parents.</param>
/// <param name="run">Its handler.</param>
internal sealed class ReaderWriter(SourceWriter source, string name, IReadOnlyList<Member> members, RunMethod? run)
{
    private const string ProcessHost = "global::Optline.Binding.FastRuns.Host";

    private readonly List<FastParameter> parameters = FastParameter.Of(members);

    public CommandModel? Subcommands { get; init; }

    /// <summary>The command's name as a subcommand; null for a lambda.</summary>
    public Respelling? Name { get; init; }

    public required LowerSources Sources { get; init; }

    /// <summary>The type's rules, which apply in addition to its handler's.</summary>
    public IEnumerable<Rule> Rules { get; init; } = [];

    /// <summary>Starts the class, and leaves it open for the members that differ.</summary>
    /// <param name="settings">The command's own settings.</param>
    /// <param name="facts">The names of further fields to set to true.</param>
    /// <param name="boundType">The command's <c>[Command]</c> type.</param>
    public void Open(IEnumerable<string> settings, IEnumerable<string?> facts, string? boundType = null)
    {
        source.Gap().Open($"private sealed class {name} : {FastPathWriter.Reader}");
        foreach (var declaration in parameters.SelectMany(Fields.Declarations))
            source.Line(declaration);
        source.Gap().Open($"public {name}()");
        if (boundType is not null)
            source.Line($"BoundType = typeof({boundType});");
        foreach (var fact in facts.Concat(Facts()).OfType<string>())
            source.Line(fact + " = true;");
        if (run is { TakesToken: true } || facts.Contains("IsDisposable"))
            source.Line("Supervised = Supervise;");
        source.Close();
        new SourcesWriter(source, parameters.FindAll(each => !each.Spec.IsOperand), Sources).Write(Name, Subcommands);
        var parents = members.OfType<RelativeMember>().Select(parent => parent.Command)
            .Concat(run?.Arguments.OfType<ParentArgument>().Select(parent => parent.Type) ?? []);
        var finish = new FinishWriter(source, parameters, parents);
        var rules = new RuleWriter(source, parameters, run is null ? Rules : Rules.Concat(run.Rules));
        var loop = new LoopWriter(source, parameters, finish, rules, [.. settings]);
        if (Subcommands is null)
        {
            loop.WriteForLeaf();
            return;
        }
        loop.WriteForParent(hasHandler: run is not null);
        new SubcommandWriter(source, Subcommands).Write();
    }

    /// <summary>Writes the call of the handler, after the statements that it needs.</summary>
    public void WriteCall(string function, params string[] preparation)
    {
        var origin = new FieldOrigin(run!.Members, "this");
        var arguments = run.Arguments
            .Select(argument => argument.Type == Known.Host ? ProcessHost : argument.Code(origin, "result")).ToList();
        source.Gap().Open($"protected override object Call({Known.Token} token)");
        foreach (var statement in preparation)
            source.Line(statement);
        // A branch within a list of arguments is far slower to compile.
        for (var i = 0; i < arguments.Count; i++)
            source.Line($"var argument{i} = {arguments[i]};");
        var call = $"{function}({string.Join(", ", arguments.Select((_, i) => $"argument{i}"))})";
        if (run is { Completion: Completion.Immediate, ReturnsCode: false })
            source.Line(call + ";").Line("return 0;");
        else
            source.Line($"return {call}{(run.Completion == Completion.ValueTask ? ".AsTask()" : "")};");
        source.Close();
        if (run.Completion != Completion.Immediate)
            source.Gap().Line("protected override int Wait(object outcome) => WaitForTask(outcome);");
    }

    private string?[] Facts() =>
    [
        run is null ? null : "HasHandler",
        run is { ReturnsCode: true } ? "ReturnsCode" : null,
        run is { TakesToken: true } ? "TakesToken" : null,
        SourcesWriter.AreNeeded(Sources, parameters) ? "HasSources" : null,
    ];
}
