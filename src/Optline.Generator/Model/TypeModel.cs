using Optline.Generator.Diagnostics;

namespace Optline.Generator.Model;

/// <summary>What reading a type gave. There is no model if nothing can be added to the type.</summary>
internal sealed record TypeReading(TypeModel? Model, EquatableList<Fault> Faults, Location? Place);

/// <summary>
/// All that the writers need of a type. Models hold names and no symbols, so that equal ones mean equal output.
/// </summary>
/// <param name="Declaration">How to declare another part of the type.</param>
/// <param name="Command">What makes it a command; null for an option set.</param>
/// <param name="SetPrefix">An option set's own prefix.</param>
/// <param name="Settings">What the empty command or set is made with.</param>
/// <param name="Members">The bound members, inherited ones first.</param>
/// <param name="Rules">Its rules.</param>
/// <param name="Arguments">For the type's own constructor; null if it has only the implicit one.</param>
/// <param name="TakenNames">Names that generated members must not have.</param>
internal sealed record TypeModel(
    Declaration Declaration,
    CommandModel? Command,
    string? SetPrefix,
    EquatableList<Setting> Settings,
    EquatableList<Member> Members,
    EquatableList<Rule> Rules,
    EquatableList<Argument>? Arguments,
    EquatableList<string> TakenNames)
{
    public Validation Validation { get; init; }

    public bool IsDisposable { get; init; }

    public bool HasErrors { get; init; }

    /// <summary>Whether the project's C# is 13 or later.</summary>
    public bool HasParamsCollections { get; init; }

    public bool IsReadable => Members.All(member => member.IsWrittenBack);

    public bool CanFillExisting =>
        !Declaration.IsStatic && IsReadable && Members.All(member => member.Access.IsSettable);
}

/// <summary>A type's name, and the declarations that lead to it, outermost first.</summary>
internal sealed record Declaration(
    string FileName,
    string? Namespace,
    EquatableList<Header> Headers,
    string Name,
    string Type,
    bool IsStatic,
    bool IsStruct);

internal sealed record Header(TypeKind Kind, bool IsRecord, string Name, EquatableList<string> TypeParameters);

/// <summary>
/// An argument of a constructor. It has neither member nor service if it is at fault, and no type if that is unknown.
/// </summary>
internal sealed record Argument(string Name, Member? Member, RefKind RefKind, string? Type)
{
    public RunArgument? Service { get; init; }
}

internal sealed record Rule(string Kind, EquatableList<string> Keys, bool HigherSourceWins);

/// <summary>What only a command has.</summary>
internal sealed record CommandModel(
    string? Name,
    string Description,
    EquatableList<Setting> Settings,
    EquatableList<Subcommand> Subcommands,
    EquatableList<MethodCommand> Methods,
    RunMethod? Run,
    Hook? Hook)
{
    public bool HasExternalCommands { get; init; }

    public EquatableList<Example> Examples { get; init; } = new([]);

    /// <summary>A <c>Run</c> that returns a value. It is the handler only where something takes that value.</summary>
    public RunMethod? RunIfTaken { get; init; }

    public bool HasSubcommands => Subcommands.Count + Methods.Count > 0 || HasExternalCommands;
}

/// <summary>What a parent says of a subcommand, so that nothing of it is compiled before it is chosen.</summary>
internal sealed record Subcommand(string Type, Respelling Name, EquatableList<Setting> Settings, bool IsInSource);

/// <summary>Whether a type is an <c>IValidatableObject</c>, and whether its context needs no reflection.</summary>
internal enum Validation
{
    None,
    WithPlainContext,
    WithNamedContext,
}

/// <summary>
/// The method through which a type reaches its command.
/// Unless the user declared it in full, generated code declares it with this <c>PartialParameter</c>.
/// </summary>
internal sealed record Hook(string? PartialParameter, bool IsImplemented)
{
    public bool OnlyAddsHelp { get; init; }
}
