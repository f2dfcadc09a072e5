using Optline.Conversion;
using Optline.Text;

namespace Optline.Definition;

/// <summary>A frozen command, including its inherited settings. The engine sees commands only in this form.</summary>
internal sealed class CommandModel
{
    public readonly CommandEntry Entry;
    public readonly CommandModel? Parent;
    public readonly int Depth;
    public readonly SlotTable Slots;

    /// <summary>The slots of the command's parents and then its own, each at its <see cref="Slot.Index"/>.</summary>
    public readonly IReadOnlyList<Slot> Chain;

    public readonly SubcommandTable? Subcommands;
    public readonly CommandEntry? Default;
    public readonly Syntax Syntax;
    public readonly ValueContext ValueContext;
    public readonly Wording? Wording;

    /// <summary>A <see cref="Feature.Rewriter"/>.</summary>
    public readonly Feature? Rewriter;

    /// <summary>The options that may follow the command's name.</summary>
    public readonly Scope Scope;

    public readonly CommandHandler? Handler;

    /// <summary>The handler wrapped in any middleware and services. <c>Run</c> calls this.</summary>
    public readonly CommandHandler? Work;

    public readonly HandlerSetup? HandlerSetup;
    public readonly ReturnShape? Returns;
    public readonly BoundType? Binding;
    public readonly CommandSettings Settings;
    public readonly bool HelpWhenEmpty;
    public readonly bool HelpWhenEmptyFails;
    public readonly bool WarnsOfUnknownKeys;

    /// <summary>The depth of the nearest standalone command at or above it; 0 if there is none.</summary>
    public readonly int StandaloneDepth;

    /// <summary>The default command's name as the program wrote it, which may be an alias.</summary>
    public readonly string? DefaultName;

    /// <summary>Whether the command can do nothing without a subcommand.</summary>
    public readonly bool NeedsSubcommand;

    // Each is set if it holds for the command or a parent. A parse skips the phase of one that is not set.
    public readonly bool HasSecret;
    public readonly bool HasHandlers;
    public readonly bool HasFiles;
    public readonly bool HasAnswers;
    public readonly Feature? UsesSubcommands;
    public readonly Feature? UsesRules;
    public readonly Feature? UsesPrompts;
    public readonly Feature? UsesLayers;

    private readonly List<Rule>? rules;
    private readonly List<Layer>? layers;
    private readonly HelpNotes? notes;
    private readonly Dictionary<string, string>? reservedKeys;
    private readonly Func<CommandModel, CommandHandler>? wrap;

    public CommandModel(CommandDraft draft, CommandModel? parent, bool isFinal)
    {
        (Entry, Settings) = (draft.Entry, draft.Settings);
        (rules, layers, notes, reservedKeys) = (draft.Rules, draft.Layers, draft.Notes, draft.ReservedKeys);
        Parent = parent;
        Depth = parent is null ? 0 : parent.Depth + 1;
        StandaloneDepth = draft.IsStandalone ? Depth : parent?.StandaloneDepth ?? 0;
        WarnsOfUnknownKeys = draft.WarnsOfUnknownKeys || parent is { WarnsOfUnknownKeys: true };
        Subcommands = Entry.Subcommands;
        (Syntax, Wording, Returns, Rewriter) = (Settings.Syntax, Settings.Wording, draft.Returns, draft.Rewriter);
        if (Rewriter is Feature.Rewriter && parent is not null)
        {
            throw new DefinitionException(
                $"Only the program's words can be rewritten; move UseRewriter from '{Entry}' to it.");
        }
        (Handler, HandlerSetup, Binding) = (draft.Handler, draft.HandlerSetup, draft.Binding);
        Handler ??= Settings.TakeValue is null ? null : Returns?.HandlerIfTaken;
        Returns = Returns?.HandlerIfTaken is { } conditional && conditional != Handler ? null : Returns;
        wrap = HandlerSetup?.Wrap ?? parent?.wrap;
        Work = wrap is null ? Handler : wrap(this);
        HelpWhenEmptyFails = draft.HelpWhenEmptyFails;
        HelpWhenEmpty = draft.HelpWhenEmpty || HelpWhenEmptyFails;
        var host = Settings.OwnHost ?? CommandHost.Process;
        ValueContext = new ValueContext(
            Syntax.abbreviations, host, Syntax.cutsNumbersInChoices, Syntax.readsEnumNumbers,
            program: parent is null ? Entry : Entry.Root);
        Scope = new Scope(this, Depth, isLine: true);
        UsesLayers = draft.UsesLayers ?? parent?.UsesLayers;
        foreach (var own in draft.Parameters.All)
            UsesLayers ??= own.Parameter.layers;
        var slots = Resolve(draft);
        (Slots, Chain) = (new SlotTable(slots), parent is null ? slots : parent.Chain.Plus(slots));
        DefaultName = draft.DefaultCommand;
        Default = DefaultName is null || !isFinal ? null : FindDefault(DefaultName);
        NeedsSubcommand = Subcommands is not null && Handler is null && Default is null && !WorksOnItsOperands();

        UsesSubcommands = Subcommands?.Feature ?? parent?.UsesSubcommands;
        UsesRules = draft.UsesRules ?? parent?.UsesRules;
        for (var i = 0; i < Chain.Count; i++)
        {
            var slot = Chain[i];
            HasSecret |= slot.IsSecret;
            HasHandlers |= slot.Handler is not null;
            HasAnswers |= slot.Parameter.answer is not null;
            HasFiles |= slot.ItemType == typeof(InputFile) || slot.ItemType == typeof(OutputFile);
            HasFiles |= slot.Parser is { makesFiles: true };
            UsesPrompts ??= slot.Parameter.prompts;
        }
        if (draft.UsesRules is Feature.Rules && isFinal)
            CheckRules();
    }

    public CommandHost Host => ValueContext.Host;

    public string Name => Entry.Name;

    public string ShownName => Entry.ShownName;

    /// <summary>Whether it is a hidden default command, whose name the user neither types nor is shown.</summary>
    public bool IsNameless => Entry.Hidden && !IsProgram && Parent!.Default == Entry;

    /// <summary>The command that the user takes it for: itself, or its parent if it is nameless.</summary>
    public CommandModel AsKnown => IsNameless ? Parent!.AsKnown : this;

    public string ProgramName => Entry.ProgramName;

    public bool IsProgram => Entry.IsProgram;

    public string Description => Entry.ShownDescription;

    public IReadOnlyList<Rule> Rules => rules ?? [];

    public IReadOnlyList<Layer> Layers => layers ?? [];

    public HelpNotes Notes => notes ?? new HelpNotes();

    /// <summary>The keys of settings files that the program reads itself, each with its JSON Schema.</summary>
    public IReadOnlyDictionary<string, string> ReservedKeys => reservedKeys ?? [];

    public bool IsStandalone => StandaloneDepth > 0;

    /// <summary>The parent whose middleware, services and rules apply to this command too.</summary>
    public CommandModel? DependsOn => StandaloneDepth == Depth ? null : Parent;

    public CommandModel Root => Parent?.Root ?? this;

    /// <summary>Whether the command has operands that may be followed by a subcommand.</summary>
    public bool HasLeadingOperands =>
        Syntax.operandsBeforeSubcommand && Subcommands is not null && Slots.Operands.Count > 0;

    /// <summary>Whether an operand takes any number of paths.</summary>
    public bool HasManyPaths =>
        Chain.Exists(slot => slot is { Spec: { IsOperand: true, IsVariadic: true }, Parser.Paths: not null });

    /// <summary>Whether the library supplies a <c>help</c> subcommand.</summary>
    public bool HasHelpCommand =>
        Subcommands is not null && !HasLeadingOperands && Subcommands.Find("help") is null
        && Settings.HelpOption is not null;

    // The next two are made on first need. Racing threads make equal ones.

    /// <summary>The built-in options, such as <c>--help</c>.</summary>
    public SlotTable Builtins => field ??= BuiltinOptions.For(this);

    public Secrets Secrets => Parent?.Secrets ?? (field ??= new Secrets(this));

    /// <summary>Whether any word of an invalid line may be a secret, so that errors must quote none.</summary>
    public bool MustRedact => HasSecret || Secrets.MayExist;

    /// <summary>The name, after those of its parents: <c>git remote add</c>.</summary>
    public override string ToString() => Entry.ToString();

    /// <summary>The subcommand that a word of the line names.</summary>
    public CommandEntry? SubcommandNamed(string word) =>
        Subcommands?.Find(word) ?? (Syntax.ignoreCase ? Subcommands?.FindInAnyCase(word) : null);

    /// <summary>This command and its parents, the program first.</summary>
    public List<CommandModel> Path()
    {
        var path = Parent?.Path() ?? [];
        path.Add(this);
        return path;
    }

    /// <summary>
    /// The command and its descendants. This runs every deferred definition, so use it only for errors and documents.
    /// </summary>
    public List<CommandModel> Tree()
    {
        var tree = new List<CommandModel> { this };
        foreach (var subcommand in Subcommands?.All ?? [])
            tree.AddRange(subcommand.Freeze().Tree());
        return tree;
    }

    /// <summary>
    /// The direct subcommand of <paramref name="owner"/> on the path to this command. The owner's options must precede
    /// its name.
    /// </summary>
    public CommandModel StepBelow(CommandModel owner) => Parent == owner ? this : Parent!.StepBelow(owner);

    /// <summary>Whether it is that command, or one below it.</summary>
    public bool IsWithin(CommandModel other) => this == other || Parent?.IsWithin(other) == true;

    private List<Slot> Resolve(CommandDraft draft)
    {
        var parameters = draft.Parameters;
        // As with a Feature, the type test lets Native AOT drop the respelling code from programs that need none.
        object? respelling = null;
        foreach (var own in parameters.All)
        {
            respelling ??= own.Parameter.hasSettings is not Feature.Settings ? null : own.Parameter.settings.Respelling;
            // The parent's parsers were not available when the parameter was added.
            if (Parent is not null && Settings.Parsers is not null)
                own.Bind(Settings.Parsers, Binding);
        }
        if (respelling is Respelling)
            parameters.Respell(Parent);
        if (UsesLayers is Feature.Layers)
            Variables.Assign(draft, Parent?.Chain ?? []);
        var slots = new List<Slot>(parameters.All.Count);
        foreach (var own in parameters.All)
            slots.Add(new Slot(own, this, (Parent?.Chain.Count ?? 0) + slots.Count));
        return slots;
    }

    // In a program with handlers, leading operands are meant for the subcommands.
    private bool WorksOnItsOperands() => Slots.TakesOperands && !(HasLeadingOperands && Entry.MayHaveHandler);

    private CommandEntry FindDefault(string name) => Subcommands?.Find(name) ?? throw new DefinitionException(
        $"The default command '{name}' is no subcommand of '{Name}': add it, or correct the name.");

    // Each rule throws if it names a parameter that the command lacks, or a value that the parameter cannot have.
    private void CheckRules()
    {
        foreach (var rule in Rules)
        {
            var bound = rule.In(this);
            _ = bound.Kind == Extending.RuleKind.RequiredIf ? bound.Value : null;
        }
    }
}
