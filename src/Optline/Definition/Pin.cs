namespace Optline;

/// <summary>Where an option stands in help, whenever it was added.</summary>
public enum Pin
{
    /// <summary>In the order added.</summary>
    None,

    /// <summary>Before the other options.</summary>
    Head,

    /// <summary>After the other options.</summary>
    Tail,
}
