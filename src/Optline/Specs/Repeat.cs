namespace Optline;

/// <summary>What happens when the user gives an option more than once.</summary>
#if GENERATOR
internal enum Repeat
#else
public enum Repeat
#endif
{
    /// <summary>An array appends, a counter counts, and anything else keeps its last value.</summary>
    Default,

    /// <summary>Each occurrence adds to an array or a counter.</summary>
    Append,

    /// <summary>The last occurrence replaces the earlier ones.</summary>
    Replace,

    /// <summary>A second occurrence is an error.</summary>
    Refuse,
}
