using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Optline.Binding;

/// <summary>
/// The inferred return type of a handler that only throws. It converts to every other handler's return type, so the
/// compiler prefers it where the call would be ambiguous.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Style", "IDE0060", Justification = "There is only one such value.")]
public readonly struct NoReturn
{
    /// <summary>Gives 0.</summary>
    public static implicit operator int(NoReturn none) => 0;

    /// <summary>Gives 0.</summary>
    public static implicit operator Task<int>(NoReturn none) => Task.FromResult(0);
}
