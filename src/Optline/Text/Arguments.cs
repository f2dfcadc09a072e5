using System.Runtime.CompilerServices;

namespace Optline.Text;

/// <summary>Checks what a program passes to a public member.</summary>
internal static class Arguments
{
    /// <summary>Returns the items, or throws if the array or one of them is null.</summary>
    public static T[] Items<T>(T[] items, [CallerArgumentExpression(nameof(items))] string? name = null) where T : class
    {
        ArgumentNullException.ThrowIfNull(items, name);
        foreach (var item in items)
            ArgumentNullException.ThrowIfNull(item, name);
        return items;
    }
}
