namespace Optline.Definition;

/// <summary>The parameters of a command that is being defined. It refuses duplicates as they are added.</summary>
internal sealed class ParameterDrafts
{
    public readonly List<ParameterDraft> All = new(8);
    public readonly Dictionary<string, ParameterDraft> ByName = new(16);

    /// <summary>The operand that takes any number of words.</summary>
    public ParameterDraft? Variadic;

    private readonly Dictionary<string, ParameterDraft> byKey = new(7);
    private ParameterDraft? trailingVariadic;

    /// <summary>The draft with the same key and kind, option or operand, as <paramref name="parameter"/>.</summary>
    public ParameterDraft? Find(Parameter parameter) => All.Find(draft => draft.Parameter.key == parameter.key
        && (draft.Spec.IsOperand == parameter.spec.IsOperand || draft.Parameter.isConstant));

    public void Add(ParameterDraft added)
    {
        // Every check comes before any change, so a refused parameter leaves no trace.
        var spec = added.Spec;
        var names = added.Parameter.hasSettings is Feature.Settings ? NamesOf(added)
            : spec.Negations.Count > 0 ? spec.Names.Plus(spec.Negations)
            : spec.Names;
        for (var i = 0; i < names.Count; i++)
        {
            if (ByName.TryGetValue(names[i], out var earlier))
                throw Clash(earlier, added, "name", names[i], "remove or rename one");
        }
        ref var variadic = ref spec.IsTrailing ? ref trailingVariadic : ref Variadic;
        if (spec.IsOperand && variadic is not null && (spec.IsVariadic || IsOptional(added.Parameter)))
            throw Starved(variadic.Spec, spec);
        if (!byKey.TryAdd(added.Key, added))
            ShareKey(byKey[added.Key], added);
        for (var i = 0; i < names.Count; i++)
            ByName.Add(names[i], added);
        variadic ??= spec.IsOperand && spec.IsVariadic ? added : null;
        All.Add(added);
    }

    /// <summary>
    /// Gives each parameter its better spelling, unless this command or a parent already uses that name.
    /// </summary>
    public void Respell(CommandModel? parent)
    {
        var given = new Dictionary<string, ParameterDraft>();
        foreach (var draft in All)
        {
            draft.Spec = draft.Parameter.Names.Respelled(name => ByName.GetValueOrDefault(name, draft) != draft
                || given.ContainsKey(name)
                || parent?.Path().Exists(command => command.Slots.ByName.ContainsKey(name)) == true);
            foreach (var name in new ParameterNames(draft.Spec, ParameterSettings.None).All)
                given[name] = draft;
        }
    }

    private static bool IsOptional(Parameter operand) => !operand.Required || operand.settings.IsInOptionalSet;

    private static List<string> NamesOf(ParameterDraft draft)
    {
        var names = draft.Parameter.Names.All;
        return names.Find(name => names.FindAll(name.Equals).Count > 1) is { } twice
            ? throw DefinitionException.In(draft.Spec, $"a hidden alias is one further name; '{twice}' stands twice")
            : names;
    }

    private static DefinitionException Starved(Spec variadic, Spec added) =>
        DefinitionException.In(added, SpecFit.Starved(variadic, added));

    private static DefinitionException Clash(
        ParameterDraft earlier, ParameterDraft later, string what, string text, string remedy) =>
        new($"'{earlier.Spec.Text}' and '{later.Spec.Text}' both have the {what} '{text}': {remedy}.");

    private void ShareKey(ParameterDraft earlier, ParameterDraft added)
    {
        var key = added.Key;
        var (operand, option) = added.Spec.IsOperand ? (added, earlier) : (earlier, added);
        if (!operand.Spec.IsOperand || option.Spec.Names.Count == 0 || !byKey.TryAdd("<" + key + ">", operand))
        {
            throw Clash(
                byKey.GetValueOrDefault("<" + key + ">", earlier), added, "key", key, "give one a Key of its own");
        }
        operand.Key = "<" + key + ">";
        byKey[key] = option;
    }
}
