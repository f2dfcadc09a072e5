namespace Optline.Definition;

/// <summary>A yes or no that remembers whether anyone gave it, so that an option set fills in only the gaps.</summary>
internal enum Setting : byte
{
    Unset,
    Off,
    On,
}
