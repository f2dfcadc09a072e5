using Optline.Text;

namespace Optline.Conversion;

/// <summary>A member of an enum by its kebab-case or its own name; for <c>[Flags]</c>, several with commas.</summary>
/// <param name="type">The enum.</param>
/// <param name="labels">Pairs of a member's name and the name that <c>[EnumMember]</c> gives it.</param>
/// <param name="meanings">Pairs of a member's name and its description.</param>
internal sealed class EnumParser(Type type, string[]? labels = null, string[]? meanings = null) : ValueParser(type)
{
    /// <summary>Pairs of a member's spelling and its value, supplied by generated code.</summary>
    public object[]? Listed;

    private ChoiceParser? members;
    private bool hasRead;

    public override IReadOnlyList<string> Choices => Members.Choices;

    internal override bool IsBuiltIn => labels is not null;

    public override string? Hint => IsFlags ? Messages.SeveralWithCommas.Said() : null;

    internal override char? Separator => IsFlags ? ',' : null;

    // Slow, so it is read only for a comma or for help. IsDefined would link far more reflection into a native program.
    private bool IsFlags
    {
        get
        {
            foreach (var attribute in type.CustomAttributes)
            {
                if (attribute.AttributeType == typeof(FlagsAttribute))
                    return true;
            }
            return false;
        }
    }

    private ChoiceParser Members => members ??= ListMembers();

    internal override object? Read(string text, ValueContext context)
    {
        for (var i = 0; i < Listed?.Length; i += 2)
        {
            if ((string)Listed[i] == text)
                return Listed[i + 1];
        }
        // Shortcut: most programs read an enum once, and most users type a one-word member, which needs no lookup
        // table.
        var isFirst = !hasRead && labels is null or [];
        hasRead = true;
        if (isFirst && OnlyMemberNamed(text) is { } member)
            return member;
        if (!text.Contains(','))
        {
            return ReadOne(text, context) is var one && one is Refusal refusal
                ? WithCommas(refusal, text, context)
                : one;
        }
        return IsFlags ? ReadFlags(text, context) : new Refusal(Messages.ExpectedOnlyOne.With(Phrases.Or(Choices)));
    }

    internal override string? MeaningOf(string choice) =>
        meanings is not null && Members.Read(choice, ValueContext.Detached(Abbreviations.None)) is Enum member
            ? After(member.ToString(), meanings)
            : null;

    internal override string Write(object value) => Members.Check(value) is null
        ? Members.Write(value)
        : string.Join(',', Array.ConvertAll(value.ToString()!.Split(", "), WriteMember));

    /// <summary>
    /// The only member with this name, ignoring case. Null if any member has an underscore, which could give it the
    /// same spelling.
    /// </summary>
    private object? OnlyMemberNamed(string text)
    {
        var (declared, found) = (Enum.GetNames(type), -1);
        for (var i = 0; i < declared.Length; i++)
        {
            var fits = string.Equals(declared[i], text, StringComparison.OrdinalIgnoreCase);
            if ((fits && found >= 0) || declared[i].Contains('_'))
                return null;
            found = fits ? i : found;
        }
        return found < 0 ? null : Enum.ToObject(type, Enum.GetValuesAsUnderlyingType(type).GetValue(found)!);
    }

    private object? ReadOne(string text, ValueContext context)
    {
        var member = Members.Read(text, context);
        return member is Refusal && context.ReadsEnumNumbers ? WithNumber(text, context) ?? member : member;
    }

    // Suggests commas for flags that were joined as in C#: "read|write".
    private Refusal WithCommas(Refusal refusal, string text, ValueContext context)
    {
        var listed = text.Replace('|', ',').Replace('+', ',');
        return listed != text && IsFlags && ReadFlags(listed, context) is Enum all
            ? refusal with { Suggestion = Write(all) }
            : refusal;
    }

    // An enum's ToString gives a number for a value that is neither a member nor a sum of flags.
    private object? WithNumber(string text, ValueContext context)
    {
        var number = new IntegerParser(Enum.GetUnderlyingType(type), 10).Read(text.TrimEnd(), context);
        var member = IsNumber(text) && number is not Refusal ? Enum.ToObject(type, number!) : null;
        return member is null || IsNumber(member.ToString()!) ? null : member;
    }

    private static bool IsNumber(string text) => text is ['-' or (>= '0' and <= '9'), ..];

    private string WriteMember(string name) =>
        Members.Read(name, ValueContext.Detached(Abbreviations.None)) is Enum member ? Members.Write(member) : name;

    private ChoiceParser ListMembers()
    {
        var declared = Enum.GetNames(type);
        if (declared.Length == 0)
            throw new DefinitionException("The enum " + type.Name + " has no members to choose from; add some.");
        var numbers = Enum.GetValuesAsUnderlyingType(type);
        var count = declared.Length;
        var established = new string[count * 2];
        for (var i = 0; i < count; i++)
            (established[i], established[count + i]) = (Naming.Kebab(declared[i]), declared[i]);

        var names = new string[count * 3];
        var values = new object?[names.Length];
        Array.Copy(established, 0, names, count, established.Length);
        for (var i = 0; i < count; i++)
        {
            var label = After(declared[i], labels) ?? Naming.Natural(declared[i]);
            names[i] = label == established[i] || !IsTaken(label, names, i, count) ? label : established[i];
            values[i] = values[count + i] = values[(count * 2) + i] = Enum.ToObject(type, numbers.GetValue(i)!);
        }
        return new ChoiceParser(type, names, values) { Established = established };
    }

    private static string? After(string member, string[]? pairs)
    {
        for (var i = 0; i < pairs?.Length; i += 2)
        {
            if (pairs[i] == member)
                return pairs[i + 1];
        }
        return null;
    }

    // Whether another member already has this name, in which case that member keeps it.
    private static bool IsTaken(string label, string?[] names, int member, int count)
    {
        for (var i = 0; i < names.Length; i++)
        {
            if (i % count != member && string.Equals(names[i], label, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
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
            bits |= BitsOf((Enum)member!);
            offset += part.Length + 1;
        }
        return Enum.ToObject(type, bits);
    }

    private static ulong BitsOf(Enum member)
    {
        var bits = 0UL;
        foreach (var digit in member.ToString("X"))
            bits = (bits << 4) | (uint)Digits.ValueOf(digit);
        return bits;
    }
}
