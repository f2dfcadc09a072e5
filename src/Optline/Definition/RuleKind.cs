namespace Optline.Extending;

/// <summary>What a <see cref="CommandRule"/> demands of its parameters.</summary>
public enum RuleKind
{
    /// <summary>They exclude each other.</summary>
    AtMostOne,

    /// <summary>One of them must be given, and only one.</summary>
    ExactlyOne,

    /// <summary>One or more of them must be given.</summary>
    AtLeastOne,

    /// <summary>They are given together or not at all.</summary>
    AllOrNone,

    /// <summary>When the first is given, each of the others must be.</summary>
    Requires,

    /// <summary>A function that the program supplies decides.</summary>
    Check,

    /// <summary>The first must be given when the second has the rule's <see cref="CommandRule.Value"/>.</summary>
    RequiredIf,

    /// <summary>They are an optional set: once one is given, its <see cref="CommandRule.Required"/> must be.</summary>
    OptionalSet,
}
