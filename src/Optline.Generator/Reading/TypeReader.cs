using Microsoft.CodeAnalysis.CSharp;
using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Reads a <c>[Command]</c> or <c>[OptionSet]</c> type into a model and its faults.</summary>
internal static class TypeReader
{
    public static TypeReading Read(INamedTypeSymbol type, AttributeData attribute, Compilation compilation)
    {
        var scope = new Scope(type, compilation);
        // An attribute on two parts of a type is the compiler's to report, and must not make two files.
        var first = type.GetAttributes().First(other => other.Is(Known.Command) || other.Is(Known.OptionSet));
        var isFirst = first.Location() == attribute.Location();
        var obstacle = Declarations.Obstacle(type);
        if (isFirst && obstacle is not null)
            scope.Report(obstacle);
        var model = isFirst && obstacle is null && !Declarations.LacksName(type) ? Read(scope, attribute) : null;
        if (model is not null && scope.HasErrors)
            model = model with { HasErrors = true };
        return new TypeReading(model, scope.Faults.Distinct().ToEquatable(), attribute.Location());
    }

    private static TypeModel Read(Scope scope, AttributeData attribute)
    {
        scope.Faults.AddRange(OtherNames.In(attribute));
        var members = new TypeMembers(scope);
        EntryChecks.Run(scope, members.Entries);
        var command = attribute.Is(Known.Command) ? ReadCommand(scope, attribute, members) : null;
        if (command is not null)
        {
            RequiredValues.ReportInType(scope, members.Entries);
            TreeChecks.ReportIdle(scope);
            TreeChecks.ReportLost(scope, members.Entries);
            TreeChecks.ReportInheritedTwice(scope, members);
        }
        var knowsParent = members.Members.Exists(member => member is RelativeMember { SubcommandName: null });
        var isOpen = knowsParent || (command is not null && Clashes.HasHook(scope.Type));
        return new TypeModel(
            Declarations.Of(scope.Type),
            command,
            command is null ? SetReader.Prefix(scope, attribute) : null,
            command is null ? SetReader.OwnSettings(scope, attribute) : Family.ListedSettings(scope.Type),
            members.Members.ToEquatable(),
            RuleReader.Read(scope, scope.Type, members.Entries, name => !isOpen && !members.IsAtFault(name))
                .ToEquatable(),
            members.Arguments,
            Clashes.TakenNames(scope, members, command).ToEquatable())
        {
            Validation = ValidationOf(scope.Type),
            IsDisposable = command is not null && scope.Type.AllInterfaces.Any(IsDisposal),
            HasParamsCollections =
                scope.Compilation is CSharpCompilation { LanguageVersion: > LanguageVersion.CSharp12 },
        };
    }

    private static bool IsDisposal(INamedTypeSymbol face) =>
        face.FullName() is "System.IDisposable" or "System.IAsyncDisposable";

    private static Validation ValidationOf(INamedTypeSymbol type)
    {
        const string Validatable = Known.Annotations + ".IValidatableObject";
        if (type.AllInterfaces.FirstOrDefault(face => face.FullName() == Validatable) is not { } validatable)
            return Validation.None;
        var context = validatable.ContainingAssembly.GetTypeByMetadataName(Known.Annotations + ".ValidationContext");
        var takesName = context?.InstanceConstructors.Any(constructor => constructor.Parameters.Length == 4) == true;
        return takesName ? Validation.WithNamedContext : Validation.WithPlainContext;
    }

    private static string DescriptionOf(Scope scope, AttributeData attribute)
    {
        var foreign = ForeignAttributes.DescriptionOf(scope);
        var description = attribute.Text("Description") ?? foreign ?? Summaries.Of(scope.Type, scope.Compilation);
        if (description.Length == 0 && attribute.Text("Description") is null)
            description = ForeignAttributes.InheritedDescriptionOf(scope.Type) ?? "";
        if (description.Length == 0)
            Summaries.ReportIfInherited(scope, scope.Type);
        return description;
    }

    private static CommandModel ReadCommand(Scope scope, AttributeData attribute, TypeMembers members)
    {
        var names = new SubcommandNames(scope);
        var subcommands = Family.ReadSubcommands(scope, attribute, names);
        var methods = MethodCommands.Read(scope, names);
        if (!Clashes.HasHook(scope.Type))
            names.CheckDefault(attribute);
        var run = RunReader.Read(scope);
        return new(
            attribute.Text("Name"),
            DescriptionOf(scope, attribute),
            attribute.Copy(Known.CommandSettings).Concat(SyntaxReader.Read(scope, attribute)).ToEquatable(),
            subcommands.ToEquatable(),
            methods.ToEquatable(),
            run?.Value is null ? run : null,
            Clashes.HookOf(scope, members))
        {
            SubcommandName = Family.NamesOf(scope.Type),
            HasExternalCommands = attribute.Scalar("ExternalCommands") is true,
            Examples = Summaries.Examples(scope.Type),
            RunIfTaken = run?.Value is null ? null : run,
        };
    }
}
