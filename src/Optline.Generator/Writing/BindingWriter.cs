using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>
/// Writes the assignments between a result and an object. They stand in a constructor, which runs after the initializers
/// and may set <c>init</c> and read-only members; a member that was not given is left as it is.
/// </summary>
internal sealed class BindingWriter(SourceWriter source, TypeModel type)
{
    private const string Values = Known.GivenValues + " values";

    private readonly Declaration declaration = type.Declaration;

    /// <summary>A set can start from the object that its member's initializer made.</summary>
    private bool IsSet => type.Command is null;

    public void Write()
    {
        if (!declaration.IsStatic)
            WriteConstructors();
        if (declaration.IsStatic || (type.CanFillExisting && !IsSet))
            WriteAssign();
        WriteCollect();
    }

    private void WriteConstructors()
    {
        var parameters = Values + (IsSet ? $", {declaration.Type}? start" : "");
        source.Plumbing().Line($"public static {declaration.Type} __Bind({parameters}) => new {declaration.Type}(values{(IsSet ? ", start" : "")});");
        if (type.Construction.Arguments is null)
            source.Summary("The constructor that the type would have had without the generated one.").Open($"public {declaration.Name}()").Close();

        source.Gap().Line("[global::System.Diagnostics.CodeAnalysis.SetsRequiredMembers]").Line($"private {declaration.Name}({parameters})");
        if (type.Construction.Arguments is { } arguments)
        {
            source.Indented(arguments.Count == 0 ? ": this()" : ": this(");
            for (var i = 0; i < arguments.Count; i++)
                source.Indented("    " + arguments[i] + (i + 1 < arguments.Count ? "," : ")"));
        }
        source.Open();
        foreach (var member in type.Members.Where(member => !member.Access.IsArgument))
            Assign(member, isNew: true);
        source.Close();
    }

    private void WriteAssign()
    {
        source.Gap().Open($"private {(declaration.IsStatic ? "static " : "")}void __Assign({Values})");
        foreach (var member in type.Members)
            Assign(member, isNew: declaration.IsStatic);
        source.Close();
    }

    private void Assign(Member member, bool isNew)
    {
        var target = member.Access.Target;
        var start = IsSet && member.Access is { IsReadable: true, IsInstance: true } ? member.Access.In(declaration.IsStruct) : null;
        switch (member)
        {
            case ParameterMember parameter:
                Assign(parameter, start, isNew);
                break;
            case SetMember set:
                var own = set.HasStart || !isNew ? target : "null";
                source.Line($"{target} = {set.Type}.__Bind({set.Values}, {(start is null ? own : $"start is null ? {own} : {start}")});");
                break;
            case RelativeMember relative:
                source.Line($"{target} = {relative.Given};");
                break;
        }
    }

    private void Assign(ParameterMember member, string? start, bool isNew)
    {
        var assignment = $"{member.Access.Target} = {member.Given};";
        var isMissing = member.IsMissing == "true" && !isNew ? null : member.IsMissing;
        if (isMissing == "true" && start is null)
        {
            source.Line(assignment);
            return;
        }
        var otherwise = isMissing is null ? "" : start is null ? " || " + isMissing : isMissing == "true" ? " || start is null" : $" || (start is null && {isMissing})";
        source.Line($"if (values.Has({member.Key}){otherwise})").Indented(assignment);
        if (start is not null)
            source.Line("else if (start is not null)").Indented($"{member.Access.Target} = {start};");
    }

    private void WriteCollect()
    {
        (IsSet ? source.Plumbing() : source.Gap())
            .Open($"{(IsSet ? "public" : "private")} {(declaration.IsStatic ? "static " : "")}{Known.MemberValues} __Collect({Known.MemberValues} values)");
        foreach (var member in type.Members.Where(member => member.Access.IsReadable))
        {
            if (member is ParameterMember parameter)
                source.Line($"values.Add({parameter.Key}, {parameter.Held}{(parameter.IsUnset is null ? "" : ", isUnset: " + parameter.IsUnset)});");
            else if (member is SetMember set)
                source.Line($"(({set.Type}?){set.Access.Target})?.__Collect({set.Values});");
        }
        source.Line("return values;").Close();
    }
}
