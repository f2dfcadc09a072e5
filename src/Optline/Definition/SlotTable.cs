namespace Optline.Definition;

/// <summary>One frozen command's parameters: in order, by name and by key.</summary>
internal sealed class SlotTable
{
    public readonly IReadOnlyList<Slot> All;
    public readonly IReadOnlyList<OptionName> Operands;
    public readonly IReadOnlyDictionary<string, OptionName> ByName;
    public readonly IReadOnlyDictionary<string, Slot> ByKey;

    /// <summary>The operands for the words after <c>--</c>. They are not in <see cref="Operands"/>.</summary>
    public readonly IReadOnlyList<OptionName>? Trailing;

    /// <summary>Names such as <c>-1</c>, which make negative numbers read as options.</summary>
    public readonly IReadOnlyList<OptionName>? DigitNames;

    /// <summary>Whether a name such as <c>-html</c> must be tried before clusters.</summary>
    public readonly bool HasOneDashLongName;

    /// <summary>Whether a word such as <c>/nologo</c> may be an option.</summary>
    public readonly bool HasSlashName;

    private readonly Dictionary<string, OptionName> byName;
    private NameIndex? longNames;
    private Dictionary<string, OptionName?>? byFoldedName;

    /// <param name="slots">The parameters.</param>
    /// <param name="unlistedNames">Unlisted names that do not change how other words are read.</param>
    public SlotTable(List<Slot> slots, List<OptionName>? unlistedNames = null)
    {
        byName = new Dictionary<string, OptionName>(slots.Count * 2);
        var byKey = new Dictionary<string, Slot>(slots.Count);
        List<OptionName>? operands = [], trailing = null, digitNames = null;
        foreach (var slot in slots)
        {
            byKey[slot.Key] = slot;
            AddNames(byName, slot);
            if (slot.Spec.IsOperand)
                (slot.Spec.IsTrailing ? trailing ??= [] : operands).Add(slot.MainName);
        }
        if (slots.Count > 0)
        {
            slots[0].Owner.Syntax.anyPrefix?.Invoke(byName);
            slots[0].Owner.Syntax.flagSigns?.Invoke(byName);
        }
        foreach (var name in byName.Values)
        {
            if (name.Text is ['-', >= '0' and <= '9'])
                (digitNames ??= []).Add(name);
            HasOneDashLongName |= name.Text is ['-', not '-', ..] && !Spec.IsShort(name.Text);
            HasSlashName |= name.Text[0] == '/';
        }
        for (var i = 0; i < unlistedNames?.Count; i++)
            byName.TryAdd(unlistedNames[i].Text, unlistedNames[i]);
        (All, ByName, ByKey, Operands, Trailing, DigitNames) = (slots, byName, byKey, operands, trailing, digitNames);
    }

    /// <summary>Built on the first abbreviation. Racing threads build equal ones.</summary>
    public NameIndex LongNames => longNames ??= new NameIndex(Names);

    /// <summary>Read through the interface, the values of every dictionary would be linked into a program.</summary>
    public Dictionary<string, OptionName>.ValueCollection Names => byName.Values;

    public bool TakesOperands => Operands.Count > 0 || Trailing is not null;

    /// <summary>The list that holds this operand: the trailing operands, or the ordinary ones.</summary>
    public IReadOnlyList<OptionName> GroupOf(Slot operand) => operand.Spec.IsTrailing ? Trailing ?? [] : Operands;

    /// <summary>The option with this name, ignoring case; null if there is none or it is ambiguous.</summary>
    public OptionName? InAnyCase(string name) => (byFoldedName ??= FoldNames()).GetValueOrDefault(name);

    private static void AddNames(Dictionary<string, OptionName> byName, Slot slot)
    {
        var plain = slot.Parameter.spec;
        for (var i = 0; i < plain.Names.Count; i++)
            byName[plain.Names[i]] = new OptionName(plain.Names[i], slot, negates: false);
        for (var i = 0; i < plain.Negations.Count; i++)
            byName[plain.Negations[i]] = new OptionName(plain.Negations[i], slot, negates: true);
        if (slot.Parameter.hasSettings is Feature.Settings)
            AddFurtherNames(byName, slot, slot.Parameter.Names);
    }

    private static void AddFurtherNames(Dictionary<string, OptionName> byName, Slot slot, ParameterNames names)
    {
        var (plain, shown) = (names.Spec, slot.Spec);
        var isRespelled = !ReferenceEquals(plain, shown);
        void Add(IReadOnlyList<string> texts, bool negates, Func<string, NameKind> kindOf)
        {
            foreach (var text in texts)
                byName[text] = new OptionName(text, slot, negates, kindOf(text));
        }
        NameKind KindOfPlain(string text) =>
            !isRespelled || shown.Names.Has(text) || (shown.Negations.Has(text) && !IsDoubleNegation(text))
                ? NameKind.Listed
                : NameKind.Unlisted;
        Add(plain.Names, negates: false, KindOfPlain);
        Add(plain.Negations, negates: true, KindOfPlain);
        Add(names.Aliases, negates: false, _ => NameKind.HiddenAlias);
        Add(names.AliasNegations, negates: true, _ => NameKind.HiddenAlias);
        Add(shown.Names.FindAll(text => !byName.ContainsKey(text)), negates: false, _ => NameKind.Respelled);
        Add(shown.Negations.FindAll(text => !byName.ContainsKey(text)), negates: true, _ => NameKind.Respelled);
    }

    private static bool IsDoubleNegation(string name) => name.StartsWith("--no-no-", StringComparison.Ordinal);

    private Dictionary<string, OptionName?> FoldNames()
    {
        var names = new Dictionary<string, OptionName?>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in Names)
        {
            if (!names.TryAdd(name.Text, name) && names[name.Text]?.Means(name) != true)
                names[name.Text] = null;
        }
        return names;
    }
}
