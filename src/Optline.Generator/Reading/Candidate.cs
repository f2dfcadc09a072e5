using Optline.Generator.Model;

namespace Optline.Generator.Reading;

/// <summary>
/// One name in a type that may be bound: the members that declare it in the type and its bases, and the constructor
/// parameter that sets it.
/// </summary>
internal sealed class Candidate(ISymbol first)
{
    /// <summary>Properties, fields and the parameters of a base's constructor, most derived first.</summary>
    public List<ISymbol> Declarations { get; } = [first];

    /// <summary>The parameter of the constructor that generated code calls.</summary>
    public IParameterSymbol? Argument { get; set; }

    /// <summary>Whether a constructor or a getter in this project may set its initial value.</summary>
    public bool MayBeReplaced { get; set; }

    /// <summary>The property or field that the name means in the type; null for a parameter that has none.</summary>
    public ISymbol? Member => Declarations.Find(declaration => declaration is not IParameterSymbol);

    public ISymbol Symbol => Member ?? Declarations[0];

    public ITypeSymbol Type => Symbol.ValueType()!;

    public IEnumerable<AttributeData> Attributes => Declarations.SelectMany(declaration => declaration.GetAttributes());

    /// <summary>The nearest <c>[Option]</c>, <c>[Operand]</c> or <c>[OptionSet]</c>.</summary>
    public AttributeData? Mark => Attributes.FirstOrDefault(IsMark);

    public static bool IsMark(AttributeData attribute) =>
        attribute.AttributeClass.FullName() is Known.Option or Known.Operand or Known.OptionSet;

    public static bool IsMarked(ISymbol symbol) => symbol.GetAttributes().Any(IsMark);

    public AttributeData? Attribute(string fullName) => Attributes.FirstOrDefault(attribute => attribute.Is(fullName));

    public string Summary(Compilation compilation) => Declarations
        .Select(declaration => SummaryOf(declaration, compilation))
        .FirstOrDefault(summary => summary.Length > 0) ?? "";

    public Initializer Initializer(Compilation compilation)
    {
        if (Argument is not null || Member is null)
            return Argument is null ? Model.Initializer.None : Initializers.Of(Argument);
        var initializer = MemberNotes.Of(Member, compilation).Initializer;
        return MayBeReplaced ? initializer with { MayBeReplaced = true } : initializer;
    }

    private static string SummaryOf(ISymbol declaration, Compilation compilation) => declaration is IParameterSymbol
        ? Summaries.Of(declaration, compilation)
        : MemberNotes.Of(declaration, compilation).Summary;
}
