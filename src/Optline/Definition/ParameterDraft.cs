using Optline.Conversion;

namespace Optline.Definition;

/// <summary>
/// A parameter of a command that is being defined. Freezing the command copies it into a read-only <see cref="Slot"/>,
/// which explains these fields.
/// </summary>
internal sealed class ParameterDraft(Parameter parameter)
{
    public readonly Parameter Parameter = parameter;
    public Spec Spec = parameter.spec;
    public string Key = parameter.key;
    public Type ItemType = parameter.type;
    public ValueParser? Parser;
    public bool IsArray;
    public bool IsCounter;
    public string? Variable;
    public string? PlainVariable;
    public Action<object?>? Handler;
    public string? JsonSection;
    public bool NamesOptionsFile;

    /// <summary>
    /// Works out the item type and the parser, and throws if the type, spec and settings do not fit together.
    /// </summary>
    public void Bind(Registered<ValueParser>? registered, BoundType? binding)
    {
        var (type, underlying) = (Parameter.type, Underlying(Parameter.type));
        if (Parameter.isConstant)
            return;
        var parser = Parameter.parser?.core ?? (registered is null ? null : LastFor(underlying, registered));
        // A parser of the whole array, such as one that reads hex into bytes, makes it a single value.
        IsArray = type.IsArray && (parser is null || parser.yieldsItems || parser.type != type);
        ItemType = IsArray ? Underlying(type.GetElementType()!) : underlying;
        var (canBeNull, hasImplied) = (!type.IsValueType || underlying != type, Parameter.implied is not null);
        if (SpecFit.Misfit(Spec, ItemType.Name, IsArray, canBeNull, hasImplied) is { } misfit)
            throw DefinitionException.In(Spec, misfit);
        IsCounter = Spec.Value is null && underlying == typeof(int);
        Parser = Spec.Value is null ? null : FindParser(parser, registered);
        if (hasImplied
            || Parameter.parser is not null
            || Parameter.arity is not null
            || Parameter.hasSettings is not null)
        {
            CheckSettings();
        }
        // An existing object's values may come from a user's file, so a bad one is not a definition error.
        if (Parser is not null && (Parameter.hasDefault || hasImplied))
            DefaultFit.Check(this, trustsDefault: binding?.Presets is not null);
    }

    private static Type Underlying(Type type) => type.IsValueType ? Nullable.GetUnderlyingType(type) ?? type : type;

    private static ValueParser? LastFor(Type type, Registered<ValueParser> registered) =>
        registered.Last(parser => parser.type == type);

    private void CheckSettings()
    {
        if (Parameter.arity is not null && !IsArray)
            throw DefinitionException.In(Spec, "Arity counts the values of an array; make its type one");
        var (hasParser, hasImplied) = (Parameter.parser is not null, Parameter.implied is not null);
        if (Parameter.settings.MisfitFor(Spec, IsArray, IsCounter, hasParser, hasImplied) is { } misfit)
            throw DefinitionException.In(Spec, misfit.Problem);
    }

    private ValueParser FindParser(ValueParser? own, Registered<ValueParser>? registered)
    {
        var parser = own is { IsBuiltIn: false }
            ? own
            : (registered is null ? null : LastFor(ItemType, registered))
                ?? own
                ?? BuiltinParsers.For(ItemType)
                ?? throw NoParser();
        var fits = parser.yieldsItems
            ? parser.type == Parameter.type
            : ItemType.IsAssignableFrom(Underlying(parser.type));
        if (!fits)
            throw WrongParser(parser);
        if (Parameter.enumMembers is { } members && parser is EnumParser ofEnum && registered is null)
            ofEnum.Listed = members;
        var placeholder = Spec.Value!;
        var saysMore = placeholder.HasRange || placeholder.Choices is not null || placeholder.IsCommaList;
        return saysMore ? Narrow(parser, placeholder) : parser;
    }

    private ValueParser Narrow(ValueParser parser, Placeholder placeholder)
    {
        if (parser.yieldsItems)
            return placeholder.IsCommaList && !placeholder.HasRange ? parser : throw NarrowedList();
        if (placeholder.HasRange)
            parser = new RangeCheck(parser, placeholder.Min, placeholder.Max);
        if (placeholder.Choices is not null)
            parser = new ChoiceCheck(parser, new List<string>(placeholder.Choices).ToArray(), Spec.Text);
        return placeholder.IsCommaList && IsArray ? parser.ListOf(parser, Parameter.type, ',') : parser;
    }

    private DefinitionException NarrowedList() => DefinitionException.In(Spec,
        "its parser reads a list, so put the choices or range on the parser of the items");

    private DefinitionException NoParser() => DefinitionException.In(Spec,
        $"no parser reads a {ItemType.Name}; set Parser, or call UseParser first, " +
        "with Values.Parsable<T>() or Values.From(text => ...); for many values use an array");

    private DefinitionException WrongParser(ValueParser parser) => DefinitionException.In(Spec,
        $"its parser reads a {parser.type.Name}; give it one that reads a {ItemType.Name}");
}
