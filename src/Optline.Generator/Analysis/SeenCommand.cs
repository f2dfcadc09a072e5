using Microsoft.CodeAnalysis.Operations;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>An option or operand as the code of one method shows it.</summary>
/// <param name="Spec">Its spec.</param>
/// <param name="Source">The call of <c>On</c> or <c>Handle</c>, or the creation, that defines it.</param>
/// <param name="Location">The location of its spec or its name.</param>
internal sealed record SeenParameter(Spec Spec, IOperation Source, Location Location)
{
    /// <summary>The declared type; null if the type comes from the spec.</summary>
    public ITypeSymbol? Type { get; init; }

    public string Key { get; init; } = Spec.Key;

    public bool IsGlobal { get; init; }
}

/// <summary>The calls and settings that one method applies to a command.</summary>
internal sealed class SeenCommand
{
    private readonly Flow flow;
    private IInvocationOperation? addition;

    public SeenCommand(IOperation origin, Flow flow)
    {
        (Origin, this.flow) = (origin, flow);
        Follow(origin);
        Handler = Calls.Find(call => call.TargetMethod.Name == "Handle");
    }

    public IOperation Origin { get; }

    public List<IInvocationOperation> Calls { get; } = [];

    public IInvocationOperation? Handler { get; }

    /// <summary>Whether it is handed to code that may do more with it.</summary>
    public bool Escapes { get; private set; }

    /// <summary>Whether all of its definition is visible in this method.</summary>
    public bool IsWhole => Origin is IObjectCreationOperation && !Escapes && !Has("Defer");

    public SeenCommand? Parent => addition is null ? null : flow.CommandOf(addition.Receiver()!);

    public List<SeenCommand> Subcommands =>
        field ??= [.. Calls.Select(call => call.Arguments.Argument("subcommand"))
            .OfType<IOperation>().Select(flow.CommandOf)];

    public List<SeenParameter> Parameters => field ??= [.. Calls.SelectMany(ParametersOf)];

    private HashSet<string> Settings { get; } = [];

    private HashSet<string> Called => field ??= [.. Calls.Select(call => call.TargetMethod.Name)];

    public bool Has(params string[] methods) => methods.Any(Called.Contains);

    public bool Sets(string property) =>
        Settings.Contains(property) || (Origin as IObjectCreationOperation)?.Setting(property) is not null;

    /// <summary>The command and its descendants, as far as this method shows them.</summary>
    public List<SeenCommand> Tree()
    {
        var (all, seen) = (new List<SeenCommand> { this }, new HashSet<SeenCommand> { this });
        for (var i = 0; i < all.Count; i++)
            all.AddRange(all[i].Subcommands.Where(seen.Add));
        return all;
    }

    private void Follow(IOperation command)
    {
        var pending = new Queue<IOperation>(flow.Uses(command));
        while (pending.Count > 0)
        {
            var use = pending.Dequeue();
            if (Flow.CallOn(use) is not { } call || !call.TargetMethod.IsOfLibrary())
            {
                NoteOther(use);
                continue;
            }
            Calls.Add(call);
            foreach (var further in Flow.IsChained(call) ? flow.Uses(call) : [])
                pending.Enqueue(further);
        }
    }

    private void NoteOther(IOperation use)
    {
        switch (use.Consumer())
        {
            case IPropertyReferenceOperation { Property.Name: var name } property:
                if (property.Parent is ISimpleAssignmentOperation assignment && assignment.Target == property)
                    Settings.Add(name);
                break;
            case IArgumentOperation { Parent: IInvocationOperation call } when call.Calls("Add"):
                addition = call;
                break;
            case var other:
                Escapes |= other is not IExpressionStatementOperation;
                break;
        }
    }

    private IEnumerable<SeenParameter> ParametersOf(IInvocationOperation call)
    {
        if (call.Arguments.Argument("spec") is { } text)
        {
            var type = call.TargetMethod.TypeArguments.FirstOrDefault();
            return text.Text().AsSpec() is { } spec ? [new(spec, call, text.Syntax.GetLocation()) { Type = type }] : [];
        }
        if (call.TargetMethod is { Name: "Handle", IsExtensionMethod: true })
        {
            var taken = call.Arguments.Argument("handler").Function().Method()?.Parameters ?? [];
            return taken.Select(parameter => Of(parameter, call)).OfType<SeenParameter>();
        }
        var listed = (call.Arguments.Argument("parameters") as IArrayCreationOperation)?.Initializer?.ElementValues
            ?? [];
        return listed.Select(item => flow.Origin(item) as IObjectCreationOperation).Select(Of).OfType<SeenParameter>();
    }

    private static SeenParameter? Of(IObjectCreationOperation? creation)
    {
        if (creation?.Arguments.Argument("spec") is not { } text || text.Text().AsSpec() is not { } spec)
            return null;
        return new SeenParameter(spec, creation, text.Syntax.GetLocation())
        {
            Type = (creation.Type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault(),
            Key = creation.Setting("Key") is { } key ? key.Text() ?? "" : spec.Key,
            IsGlobal = creation.Setting("Global") is not null,
        };
    }

    private static SeenParameter? Of(IParameterSymbol parameter, IInvocationOperation call)
    {
        var (option, operand) = (parameter.Attribute(Known.Option), parameter.Attribute(Known.Operand));
        var (mark, name) = (option ?? operand, Naming.Kebab(parameter.Name));
        var text = mark?.Text("Spec") ?? (operand is null ? "--" + name : $"<{name}>");
        if ((mark is null && !Functions.HasParser(parameter)) || text.AsSpec() is not { } spec)
            return null;
        return new SeenParameter(spec, call, parameter.Locations[0])
        {
            Key = mark?.Text("Key") ?? spec.Key,
            IsGlobal = mark?.Scalar("Global") is true,
        };
    }
}
