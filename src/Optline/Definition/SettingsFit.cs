namespace Optline.Definition;

/// <summary>Refuses a setting that could have no effect on its parameter.</summary>
internal static class SettingsFit
{
    public static void Check(Slot slot)
    {
        var parameter = slot.Parameter;
        if (parameter.parser is not null && slot.Spec.Value is null)
            throw DefinitionException.In(slot.Spec, "a flag has no value to parse; add a placeholder such as '<value>', or remove Parser");
        if (parameter.hasImplied && !slot.Spec.HasOptionalValue)
            throw DefinitionException.In(slot.Spec, "Implied needs an optional value, as in '--color[=WHEN]'");
        if (parameter.arity is not null && !slot.IsArray)
            throw DefinitionException.In(slot.Spec, "Arity counts the values of an array; make its type one");
        if (parameter.repeat is Repeat.Append && !slot.IsArray && !slot.IsCounter)
            throw DefinitionException.In(slot.Spec, "only an array or a counter can append; make its type an array");
        if (parameter.env is not null && (parameter.env.Length == 0 || parameter.env.Contains('=')))
            throw DefinitionException.In(slot.Spec, "Env is the name of a variable, as in 'APP_PORT'");
    }
}
