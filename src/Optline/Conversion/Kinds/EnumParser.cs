using System.Globalization;
using Optline.Definition.Specs;

namespace Optline.Conversion;

/// <summary>A member of an enum by its kebab-case or its own name; for <c>[Flags]</c>, several with commas.</summary>
internal sealed class EnumParser(Type type) : ValueParser(type)
{
    private ChoiceParser? members;

    public override IReadOnlyList<string> Choices => Members.Choices;

    public override string? Hint => IsFlags ? "several with commas" : null;

    internal override char? Separator => IsFlags ? ',' : null;

    // Reading an attribute is slow, so only a comma or help asks.
    private bool IsFlags => type.IsDefined(typeof(FlagsAttribute), inherit: false);

    private ChoiceParser Members => members ??= ListMembers();

    internal override object? Read(string text, ValueContext context)
    {
        if (!text.Contains(','))
            return Members.Read(text, context);
        return IsFlags ? ReadFlags(text, context) : new Refusal("expected only one of " + Definition.Phrases.Or(Choices));
    }

    internal override string Write(object value) =>
        Members.Check(value) is null ? Members.Write(value) : string.Join(',', Array.ConvertAll(value.ToString()!.Split(", "), Naming.Kebab));

    private ChoiceParser ListMembers()
    {
        var declared = Enum.GetNames(type);
        if (declared.Length == 0)
            throw new DefinitionException("The enum " + type.Name + " has no members to choose from; add some.");
        var numbers = Enum.GetValuesAsUnderlyingType(type);
        var names = new string[declared.Length * 2];
        var values = new object?[names.Length];
        for (var i = 0; i < declared.Length; i++)
        {
            names[i] = Naming.Kebab(declared[i]);
            names[declared.Length + i] = declared[i];
            values[i] = values[declared.Length + i] = Enum.ToObject(type, numbers.GetValue(i)!);
        }
        return new ChoiceParser(type, names, values);
    }

    private object ReadFlags(string text, ValueContext context)
    {
        var bits = 0UL;
        var offset = 0;
        foreach (var part in text.Split(','))
        {
            var member = Members.Read(part.Trim(' '), context);
            if (member is Refusal refusal)
                return refusal with { Offset = offset, Length = part.Length };
            bits |= ulong.Parse(((Enum)member!).ToString("X"), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
            offset += part.Length + 1;
        }
        return Enum.ToObject(type, bits);
    }
}
