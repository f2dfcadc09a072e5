namespace Optline.Generator.Reading;

/// <summary>The types that <c>await</c> takes.</summary>
internal static class Awaitables
{
    public const string GetAwaiter = "GetAwaiter";

    /// <summary>The result type of awaiting a type; null if it has no <c>GetAwaiter</c> of its own.</summary>
    public static ITypeSymbol? Awaited(this ITypeSymbol? type) =>
        Method(Method(type, GetAwaiter)?.ReturnType, "GetResult")?.ReturnType;

    /// <summary>A function's result type, after awaiting it if it is awaitable.</summary>
    public static ITypeSymbol Outcome(this ITypeSymbol returned) => returned.Awaited() ?? returned;

    private static IMethodSymbol? Method(ITypeSymbol? type, string name) => type is not INamedTypeSymbol named
        ? null
        : named.AndBases().Concat(named.AllInterfaces).SelectMany(owner => owner.GetMembers(name))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method =>
                method is { IsStatic: false, Parameters: [], DeclaredAccessibility: >= Accessibility.Internal });
}
