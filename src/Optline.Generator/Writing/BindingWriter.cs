using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>
/// Writes the assignments between a result and an object. They are in a constructor, which runs after the initializers
/// and may set <c>init</c> and read-only members. A member that was not given is left as it is.
/// </summary>
internal sealed class BindingWriter(SourceWriter source, TypeModel type, Origin origin)
{
    private const string Values = Known.GivenValues + " values";
    private const string Annotations = "global::" + Known.Annotations;

    private readonly Declaration declaration = type.Declaration;

    /// <summary>A set can start from the object that its member's initializer made.</summary>
    private bool IsSet => type.Command is null;

    private string Static => declaration.IsStatic ? "static " : "";

    public void Write()
    {
        if (!declaration.IsStatic)
            WriteConstructors();
        if (declaration.IsStatic || (type.CanFillExisting && !IsSet))
            WriteAssign(Values);
        WriteCollect();
    }

    private void WriteConstructors()
    {
        var parameters = Values + (IsSet ? $", {declaration.Type}? start" : "");
        var creation = IsSet
            ? $"new {declaration.Type}(values, start)"
            : $"({declaration.Type})values.Shared(static given => new {declaration.Type}(given))";
        source.Plumbing().Line($"public static {declaration.Type} __Bind({parameters}) => {creation};");
        if (type.Arguments is null)
        {
            source.Summary("The constructor that the type would have had without the generated one.")
                .Open($"public {declaration.Name}()").Close();
        }
        WriteConstructor(parameters);
    }

    public void WriteConstructor(string parameters)
    {
        Unlock(source.Gap()).Line("[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]")
            .Line($"private {declaration.Name}({parameters})");
        if (type.Arguments is not null)
            WriteOwnConstructorCall(type.Arguments);
        source.Open();
        if (type.IsDisposable && !declaration.IsStruct)
            source.Line(origin.Made);
        foreach (var member in type.Members.Where(member => !member.Access.IsArgument))
            Assign(member, isNew: true);
        // A struct is copied, so it must be filled first.
        if (type.IsDisposable && declaration.IsStruct)
            source.Line(origin.Made);
        WriteValidation();
        source.Close();
    }

    private void WriteOwnConstructorCall(EquatableList<Argument> arguments)
    {
        source.Indented(arguments.Count == 0 ? ": this()" : ": this(");
        for (var i = 0; i < arguments.Count; i++)
        {
            var value = arguments[i].Code(origin, StartOf(arguments[i].Member));
            source.Indented($"    {arguments[i].Name}: {value}{(i + 1 < arguments.Count ? "," : ")")}");
        }
    }

    public void WriteAssign(string parameters)
    {
        Unlock(source.Gap()).Open($"private {Static}void __Assign({parameters})");
        if (declaration.IsStatic)
            type.Members.ToList().ForEach(member => Assign(member, isNew: true));
        else
            WriteAssignOrUndo();
        source.Close();
    }

    // A line that a setter or the validation refuses must leave an existing object as it was.
    private void WriteAssignOrUndo()
    {
        var targets = type.Members.Select(member => member.Target()).ToList();
        for (var i = 0; i < targets.Count; i++)
            source.Line($"var was{i} = {targets[i]};");
        source.Open("try");
        foreach (var member in type.Members)
            Assign(member, isNew: false);
        WriteValidation();
        source.Close().Open($"catch ({Known.Refusal})");
        for (var i = targets.Count - 1; i >= 0; i--)
        {
            source.Line($"if (!global::System.Object.Equals({targets[i]}, was{i}))")
                .Indented($"{targets[i]} = was{i};");
        }
        source.Line("throw;").Close();
    }

    private void WriteValidation()
    {
        if (type.Validation == Validation.None)
            return;
        var name = type.Validation == Validation.WithNamedContext ? $", {Literals.Of(declaration.Name)}" : "";
        var context = $"new {Annotations}.ValidationContext(this{name}, null, null)";
        var results = $"(({Annotations}.IValidatableObject)this).Validate({context}) ?? []";
        var problems = $"global::System.Linq.Enumerable.Select({results}, static problem => problem?.ToString())";
        var hasSubcommands = type.Members.Any(member => member is RelativeMember { SubcommandName: not null });
        source.Line($"if (values.IsWhole({Literals.Of(hasSubcommands)}))")
            .Indented($"{Known.Generated}.Validate({problems});");
    }

    /// <summary>Lets the method that follows name the members that are obsolete as errors.</summary>
    private SourceWriter Unlock(SourceWriter writer) =>
        type.Members.Any(member => member.IsForbidden) ? writer.Line("[global::System.Obsolete]") : writer;

    /// <summary>The same member of the object that a set starts from.</summary>
    private string? StartOf(Member? member)
    {
        if (!IsSet || origin != Origin.Result || member is not { Access: { IsReadable: true, IsInstance: true } })
            return null;
        return (declaration.IsStruct ? "start.Value." : "start.") + member.Access.Name;
    }

    private void Assign(Member member, bool isNew)
    {
        var target = member.Target();
        switch (member)
        {
            case ParameterMember parameter:
                Assign(parameter, StartOf(member), isNew);
                break;
            case SetMember { KeysIfOptional: not null } set when !isNew:
                source.Line($"if ({set.IsGiven()})").Indented($"{target} = {origin.Set(set, target, null)};");
                break;
            case SetMember set:
                source.Line(
                    $"{target} = {origin.Set(set, set.HasStart || !isNew ? target : "null", StartOf(member))};");
                break;
            case RelativeMember relative:
                source.Line($"{target} = {origin.Relative(relative)};");
                break;
        }
    }

    private void Assign(ParameterMember member, string? start, bool isNew)
    {
        var assignment = $"{member.Target()} = {member.Given(origin)};";
        if (WhenToAssign(member, hasStart: start is not null, isNew) is { } condition)
            source.Line($"if ({condition})").Indented(assignment);
        else
            source.Line(assignment);
        if (start is not null)
            source.Line("else if (start is not null)").Indented($"{member.Target()} = {start};");
    }

    /// <summary>
    /// The condition for assigning a member: it is given, or needs the result's default or empty collection. Null means
    /// always.
    /// </summary>
    private string? WhenToAssign(ParameterMember member, bool hasStart, bool isNew)
    {
        var isGiven = origin.IsGiven(member);
        var needsDefault = member.HasStatedDefault || (member.Shape.IsMany && !member.Access.IsReadable);
        if (needsDefault && isNew)
            return hasStart ? isGiven + " || start is null" : null;
        if (needsDefault || !member.Shape.IsMany)
            return isGiven;
        var isMissing = member.Shape.IsMissing(member.Target());
        return hasStart ? $"{isGiven} || (start is null && {isMissing})" : $"{isGiven} || {isMissing}";
    }

    private void WriteCollect()
    {
        var signature = $"{Static}{Known.MemberValues} __Collect({Known.MemberValues} values)";
        Unlock(source.Plumbing()).Open("public " + signature);
        foreach (var member in type.Members.Where(member => member.Access.IsReadable))
        {
            if (member is ParameterMember parameter)
                Collect(parameter);
            else if (member is SetMember set)
                source.Line($"(({set.Type}?){set.Target()})?.__Collect({set.Values()});");
            else if (member is RelativeMember { CanBeCollected: true, Command: var below })
                source.Line($"(({below}?){member.Target()})?.__Collect(values.Below(typeof({below})));");
        }
        source.Line("return values;").Close();
    }

    private void Collect(ParameterMember member)
    {
        var method = member.HasUnknownStart ? "AddUncertain" : "Add";
        var held = member.Shape.ToDefinition(member.Target());
        var isUnset = member.IsUnset() is { } test ? ", isUnset: " + test : "";
        source.Line($"values.{method}({Literals.Of(member.Key)}, {held}{isUnset});");
    }
}
