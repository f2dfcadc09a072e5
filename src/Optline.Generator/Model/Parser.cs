namespace Optline.Generator.Model;

// The values that are parsers. A user's own is a StaticMember, Called or Created.

/// <summary>A built-in parser. <c>Property</c> is its name in <c>Values</c>, where that is quicker to reach.</summary>
internal sealed record BuiltInParser(string Type, string? Property) : Value;

/// <summary>
/// The parser of an enum whose members have labels or summaries. Each list has pairs of a member and its text.
/// </summary>
/// <param name="Type">The enum.</param>
/// <param name="Labels">The names that <c>[EnumMember]</c> gives.</param>
/// <param name="Meanings">The summaries.</param>
internal sealed record LabelledParser(string Type, EquatableList<string> Labels, EquatableList<string> Meanings)
    : Value;

internal sealed record PairParser(Value Keys, Value Values) : Value;

internal sealed record ParsableParser(string Type) : Value;

/// <summary>A type's own static <c>Parse</c>.</summary>
internal sealed record StaticParser(string Type, bool TakesCulture) : Value;

internal sealed record MethodParser(string Type, StaticMember Method) : Value;

/// <summary>A parser with a check around it.</summary>
internal abstract record CheckedParser(Value Parser) : Value;

internal sealed record WithPattern(Value Parser, string Pattern) : CheckedParser(Parser);

internal sealed record WithOnly(Value Parser, EquatableList<Value> Allowed) : CheckedParser(Parser);

internal sealed record Without(Value Parser, string Type, EquatableList<Value> Denied, Phrase Expected)
    : CheckedParser(Parser);

internal sealed record WithLength(Value Parser, int Min, int Max, Phrase Expected) : CheckedParser(Parser);

internal sealed record WithRange(Value Parser, string Type, Bound? Min, Bound? Max, Phrase Expected)
    : CheckedParser(Parser);

internal sealed record Bound(Value Value, bool IsExclusive);
