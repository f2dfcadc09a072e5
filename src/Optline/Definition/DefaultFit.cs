namespace Optline.Definition;

/// <summary>Refuses a default or implied value that the parameter's own checks would refuse.</summary>
internal static class DefaultFit
{
    public static void Check(ParameterDraft draft, bool trustsDefault)
    {
        if (!trustsDefault)
            Check(draft, draft.Parameter.defaultValue, "default");
        Check(draft, draft.Parameter.implied, "implied value");
    }

    private static void Check(ParameterDraft draft, object? value, string what)
    {
        if (draft.IsArray && !draft.Parser!.yieldsItems && value is Array items)
        {
            foreach (var item in items)
                CheckOne(draft, item, what);
        }
        else
        {
            CheckOne(draft, value, what);
        }
    }

    private static void CheckOne(ParameterDraft draft, object? value, string what)
    {
        if (value is null || draft.Parser!.Check(value) is not { } refusal)
            return;
        var problem = $"its own check refuses its {what} ({refusal.Reason}); change one of them";
        throw DefinitionException.In(draft.Spec, problem);
    }
}
