namespace Optline.Definition;

/// <summary>Refuses a default or implied value that the parameter's own checks would refuse.</summary>
internal static class DefaultFit
{
    public static void Check(Slot slot)
    {
        // An existing object's values are data, perhaps from a user's file, and no mistake in the definition.
        if (slot.Owner.presets is null)
            Check(slot, slot.Parameter.defaultValue, "default");
        Check(slot, slot.Parameter.implied, "implied value");
    }

    private static void Check(Slot slot, object? value, string what)
    {
        if (slot.IsArray && !slot.Parser!.yieldsItems && value is Array items)
        {
            foreach (var item in items)
                CheckOne(slot, item, what);
        }
        else
        {
            CheckOne(slot, value, what);
        }
    }

    private static void CheckOne(Slot slot, object? value, string what)
    {
        if (value is not null && slot.Parser!.Check(value) is { } refusal)
            throw DefinitionException.In(slot.Spec, "its own check refuses its " + what + " (" + refusal.Reason + "); change one of them");
    }
}
