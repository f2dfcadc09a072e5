using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>Finds the words that are sure to stand for the members of an enum.</summary>
internal static class EnumChoices
{
    /// <summary>A spelling that two members share, ignoring case, is left to the engine.</summary>
    public static EquatableList<Choice> Of(ITypeSymbol type)
    {
        var members = type.TypeKind == TypeKind.Enum ? type.GetMembers().OfType<IFieldSymbol>().ToList() : [];
        var owners = members.SelectMany(member => SpellingsOf(member).Select(spelling => (spelling, member)))
            .ToLookup(each => each.spelling, each => each.member, StringComparer.OrdinalIgnoreCase);
        var choices =
            from member in members
            where member.IsConst && member.Attribute(Known.Obsolete) is null
            let own = SpellingsOf(member).Where(spelling => owners[spelling].All(member.Is)).ToEquatable()
            where own.Count > 0
            select new Choice(own, member.AsValue());
        return choices.ToEquatable();
    }

    private static IEnumerable<string> SpellingsOf(IFieldSymbol member)
    {
        var shown = ForeignAttributes.NameAndLabel(member) is [_, var label] ? label : Naming.Natural(member.Name);
        return new[] { shown, Naming.Kebab(member.Name), member.Name }.Distinct();
    }
}
