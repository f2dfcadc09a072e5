using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads a lambda or method whose parameters are a command's options, as those of a record would be.</summary>
internal sealed class FunctionReader(Scope scope)
{
    private readonly List<Entry> entries = [];

    /// <summary>The function, or null after a fault was reported.</summary>
    /// <param name="method">The function.</param>
    /// <param name="parameters">Its parameters, without the receiver of an extension method.</param>
    public RunMethod? Read(IMethodSymbol method, IEnumerable<IParameterSymbol> parameters)
    {
        var arguments = parameters.Select(Argument).ToList();
        EntryChecks.Run(scope, entries);
        RequiredValues.ReportInFunction(scope, entries);
        if (arguments.Contains(null))
            return null;
        var rules = RuleReader.Read(scope, method, entries, isUnknown: _ => false);
        return Functions.ModelOf(method, arguments.OfType<RunArgument>()) with { Rules = rules.ToEquatable() };
    }

    private RunArgument? Argument(IParameterSymbol parameter)
    {
        var candidate = new Candidate(parameter) { Argument = parameter };
        if (candidate.Mark is null && parameter.Type is INamedTypeSymbol type && IsCommand(type))
            return new ParentArgument(type.Code());
        if (candidate.Mark is null && !parameter.Type.IsOptionSet() && !Functions.HasParser(parameter))
            return Supplied(parameter);
        var access = new Access(null, parameter.Identifier(), IsReadable: false, IsSettable: false, IsArgument: true);
        if (MemberReader.Read(scope, candidate, access, candidate.Mark ?? NoAttribute.Instance) is not { } bound)
            return null;
        entries.AddRange(bound.Entries);
        return new MemberArgument(parameter.Type.Code(), bound.Model);
    }

    private bool IsCommand(INamedTypeSymbol type) =>
        type.Attribute(Known.Command) is not null && Family.IsUsable(scope, type);

    private RunArgument? Supplied(IParameterSymbol parameter)
    {
        var argument = Functions.Supplied(parameter);
        if (Functions.CanBeService(parameter.Type) || argument is not ServiceArgument { Key: null })
            return argument;
        var message =
            $"No parser reads a '{parameter.Type.Shown()}'; implement IParsable<T> on it, or set Parser in [Option]";
        scope.Report(Problems.UnsupportedType, parameter, message);
        return null;
    }
}
