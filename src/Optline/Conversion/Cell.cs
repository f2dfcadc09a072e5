namespace Optline.Conversion;

/// <summary>What one parameter was given.</summary>
internal struct Cell
{
    public object? Value;

    /// <summary>One more than the index of its last match, so 0 when nothing gave it.</summary>
    public int Last;

    /// <summary>A counter's count; while an array is being gathered, the items that it still lacks.</summary>
    public int Count;
}
