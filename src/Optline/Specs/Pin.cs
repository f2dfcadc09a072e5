namespace Optline;

/// <summary>Where help lists an option.</summary>
#if GENERATOR
internal enum Pin
#else
public enum Pin
#endif
{
    /// <summary>In the order added.</summary>
    None,

    /// <summary>Before the other options.</summary>
    Head,

    /// <summary>After the other options.</summary>
    Tail,
}
