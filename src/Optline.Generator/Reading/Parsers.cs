using Optline.Generator.Diagnostics;
using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>A parser, and the type that it reads.</summary>
internal sealed record FoundParser(Value Value, ITypeSymbol Reads)
{
    /// <summary>
    /// Whether it is built in. The library finds such a parser itself, so it is generated only to carry checks.
    /// </summary>
    public bool IsBuiltIn => Value is BuiltInParser;
}

/// <summary>Finds the parser for a member.</summary>
internal static class Parsers
{
    private const string FormOfParser =
        "Parser must be typeof a ValueParser<T> with a parameterless constructor, " +
        "or nameof a static member, " +
        "such as nameof(Parsers.Email): a ValueParser<T>, or a method from string to the value; " +
        "or nameof a property of Values";
    private const string FromOutside = "; for a handler's parameter it must be internal or public";

    private static readonly HashSet<string> BuiltIn =
    [
        .. InSystem("String Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 IntPtr UIntPtr"),
        .. InSystem("Int128 UInt128 Single Double Decimal Numerics.BigInteger Numerics.Complex"),
        .. InSystem("TimeSpan DateOnly TimeOnly DateTime DateTimeOffset Guid Version Uri"),
        .. InSystem("IO.FileInfo IO.DirectoryInfo IO.FileSystemInfo Text.RegularExpressions.Regex"),
        "Optline.InputFile",
        "Optline.OutputFile",
        "Optline.SettingsNode",
    ];

    /// <summary>The parser that a type has without being given one.</summary>
    public static FoundParser? For(ITypeSymbol type) => ValueFor(type) is { } parser ? new(parser, type) : null;

    /// <summary>Whether a type has a parser other than a static <c>Parse</c>, which many services have too.</summary>
    public static bool IsPlainlyValue(ITypeSymbol type) => ValueFor(type) is { } parser && !UsesStaticParse(parser);

    /// <summary>The parser that the attribute's <c>Parser</c> names, or null after a fault was reported.</summary>
    public static FoundParser? Own(Scope scope, Candidate member, AttributeData attribute)
    {
        var parser = attribute.Scalar("Parser") switch
        {
            INamedTypeSymbol type when CanCreate(scope, type) => Typed(new Created(type.Code(), new([])), type),
            string name => scope.QualifiedMembers(attribute, "Parser")
                .Concat(scope.StaticMembers(member.Symbol.ContainingType, name))
                .Select(FromMember).FirstFound()
                ?? InValues(scope, name),
            _ => null,
        };
        if (parser is null)
        {
            scope.Report(
                Problems.BadSetting, attribute.Location("Parser"), FormOfParser + (scope.IsOutside ? FromOutside : ""));
        }
        return parser;
    }

    /// <summary>The <c>T</c> of a <c>ValueParser&lt;T&gt;</c>.</summary>
    public static ITypeSymbol? ReadBy(ITypeSymbol? parser) => (parser as INamedTypeSymbol)?.AndBases()
        .FirstOrDefault(part => part.FullName() == "Optline.ValueParser`1")?.TypeArguments[0];

    /// <summary>Whether the library finds a parser for the type by itself, with no generated code.</summary>
    public static bool IsKnownToLibrary(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum || BuiltIn.Contains(type.FullName())
        || type.Code() == Known.Generic + ".KeyValuePair<string, string>";

    private static FoundParser? InValues(Scope scope, string name) =>
        scope.Compilation.GetTypeByMetadataName("Optline.Values")?.GetMembers(name) is [IPropertySymbol property]
            ? FromMember(property)
            : null;

    private static IEnumerable<string> InSystem(string names) => names.Split(' ').Select(name => "System." + name);

    private static Value? ValueFor(ITypeSymbol type)
    {
        var isEnum = type.TypeKind == TypeKind.Enum;
        var (labels, meanings) = isEnum ? (ForeignAttributes.LabelsOf(type), MeaningsOf(type)) : ([], []);
        if (labels.Count + meanings.Count > 0)
            return new LabelledParser(type.Code(), labels.ToEquatable(), meanings.ToEquatable());
        if (isEnum ? HasMembers(type) : BuiltIn.Contains(type.FullName()))
            return new BuiltInParser(type.Code(), HasProperty(type.SpecialType) ? type.Name : null);
        if (type.FullName() == "System.Collections.Generic.KeyValuePair`2" && type is INamedTypeSymbol pair)
            return PairOf(ValueFor(pair.TypeArguments[0]), ValueFor(pair.TypeArguments[1]));
        return IsParsable(type) ? new ParsableParser(type.Code()) : StaticParseOf(type);
    }

    private static bool UsesStaticParse(Value parser) =>
        parser is StaticParser
            || (parser is PairParser pair && (UsesStaticParse(pair.Keys) || UsesStaticParse(pair.Values)));

    /// <summary>
    /// Finds a static <c>Parse</c>. An overload that takes a culture wins, so that no value depends on the user's
    /// culture.
    /// </summary>
    private static StaticParser? StaticParseOf(ITypeSymbol type)
    {
        var methods = type.GetMembers("Parse").OfType<IMethodSymbol>()
            .Where(method =>
                method is { IsStatic: true, IsGenericMethod: false, DeclaredAccessibility: Accessibility.Public })
            .Where(method => method.ReturnType.Is(type) && method.Parameters is [var text, ..] && text.IsPlainText())
            .Where(method => method.Attribute(Known.Obsolete)?.Scalar("error") is not true)
            .ToList();
        var takesCulture = methods.Exists(method =>
            method.Parameters is [_, { RefKind: RefKind.None } second]
                && second.Type.FullName() == "System.IFormatProvider");
        return takesCulture || methods.Exists(method => method.Parameters.Skip(1).All(more => more.IsOptional))
            ? new StaticParser(type.Code(), takesCulture)
            : null;
    }

    /// <summary>Pairs of an enum member's name and its description, for the members that have one.</summary>
    private static List<string> MeaningsOf(ITypeSymbol type) =>
    [
        .. from member in type.GetMembers().OfType<IFieldSymbol>()
           let meaning = member.Attribute(Known.Description)?.Text("Description") ?? Summaries.Written(member)
           where meaning.Length > 0
           from text in new[] { member.Name, meaning }
           select text,
    ];

    private static PairParser? PairOf(Value? keys, Value? values) =>
        keys is null || values is null ? null : new PairParser(keys, values);

    private static bool HasMembers(ITypeSymbol type) => type.GetMembers().Any(f => f is IFieldSymbol { IsConst: true });

    private static bool IsParsable(ITypeSymbol type)
    {
        var sources = type is ITypeParameterSymbol parameter ? parameter.ConstraintTypes.ToArray() : [type];
        return sources.OfType<INamedTypeSymbol>()
            .SelectMany(source => source.AllInterfaces.Add(source))
            .Any(face => face.FullName() == "System.IParsable`1" && face.TypeArguments[0].Is(type));
    }

    // These properties of Values create their parser directly, whereas For<T> is one more method to JIT for each type.
    private static bool HasProperty(SpecialType type) => type
        is SpecialType.System_String or SpecialType.System_Int32
        or SpecialType.System_Int64 or SpecialType.System_Double;

    private static bool CanCreate(Scope scope, INamedTypeSymbol type) =>
        type is { IsAbstract: false, IsUnboundGenericType: false }
        && type.InstanceConstructors.Any(constructor => constructor.NeedsNoArguments() && scope.CanReach(constructor));

    private static FoundParser? FromMember(ISymbol member) => member switch
    {
        IMethodSymbol { IsGenericMethod: true } or IMethodSymbol { ReturnsVoid: true } => null,
        IPropertySymbol { GetMethod: null } => null,
        IMethodSymbol { Parameters: [] } method => Typed(new Called(method.AsValue()), method.ReturnType),
        IMethodSymbol { Parameters: [var text], ReturnType: var type } when text.IsPlainText() =>
            new FoundParser(new MethodParser(type.Code(), member.AsValue()), type),
        _ => Typed(member.AsValue(), member.ValueType()),
    };

    private static FoundParser? Typed(Value value, ITypeSymbol? type) =>
        ReadBy(type) is { } read ? new FoundParser(value, read) : null;
}
