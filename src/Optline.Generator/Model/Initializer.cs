namespace Optline.Generator.Model;

/// <summary>A member's initializer. It has a <c>Value</c> if it is a constant.</summary>
internal sealed record Initializer(InitializerKind Kind, Value? Value = null)
{
    public static readonly Initializer None = new(InitializerKind.None);

    /// <summary>Whether a constructor or a getter may put another value in its place.</summary>
    public bool MayBeReplaced { get; init; }

    public bool IsDefault => Kind is InitializerKind.Constant or InitializerKind.Computed;

    /// <summary>The kind as text, for the note that other projects read.</summary>
    public string Noted => Kind.ToString() + (MayBeReplaced ? "?" : "");

    public static Initializer FromNote(string noted, Value? value) =>
        Enum.TryParse(noted.TrimEnd('?'), out InitializerKind kind)
            ? new(kind, value) { MayBeReplaced = noted.Contains('?') }
            : None;
}

internal enum InitializerKind
{
    None,

    /// <summary><c>""</c>, <c>[]</c> and the like, which quiet the compiler and state no default.</summary>
    Empty,
    Constant,
    Computed,
}

/// <summary>The facts about a member that are in its source but not in metadata.</summary>
internal sealed record MemberNote(string Id, string Summary, Initializer Initializer);
