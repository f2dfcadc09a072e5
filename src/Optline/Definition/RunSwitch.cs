namespace Optline.Definition;

/// <summary>A flag that changes how the library behaves in one run, such as <c>--no-color</c>.</summary>
internal sealed class RunSwitch(Spec spec) : Feature
{
    public bool Is(Slot slot) => ReferenceEquals(slot.Parameter.spec, spec);
}
