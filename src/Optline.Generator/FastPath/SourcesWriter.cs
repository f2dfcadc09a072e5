using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>
/// Writes how a reader takes values from prefixed variables and JSON files. Any command may stand below one that has
/// those, so every reader has this code. It is not compiled until a line needs it.
/// </summary>
internal sealed class SourcesWriter(SourceWriter source, List<FastParameter> options, LowerSources own)
{
    private readonly SourceKeys keys = new(options);

    public static bool AreNeeded(LowerSources own, List<FastParameter> parameters) =>
        own.EnvPrefix is not null
            || own.JsonFiles.Count > 0
            || parameters.Exists(each => SetPrefixOf(each) is not null);

    /// <param name="name">The command's name as a subcommand; null for a lambda.</param>
    /// <param name="parent">The command, if it has subcommands.</param>
    public void Write(Respelling? name, CommandModel? parent)
    {
        if (name is not null)
            source.Gap().Line($"protected override string OwnKey => {Literals.Of(FileKeys.Fold(name.Plain))};");
        if (parent is not null)
        {
            var names = SourceKeys.SubcommandsOf(parent).Select(Literals.Of);
            source.Gap().Line($"protected override string?[] SubcommandNames => [{string.Join(", ", names)}];");
        }
        if (own.JsonFiles.Count > 0)
            WriteFiles();
        if (options.Count > 0)
            WriteKinds();
        if (options.Count > 0 || parent is not null)
            WriteSources(name);
    }

    private static string? SetPrefixOf(FastParameter option) =>
        option.Spec.IsOperand ? null : option.Resolved.Settings.EnvPrefix;

    private static string AsPrefix(string name) => Naming.Variable(name, "");

    /// <summary>The expression for the text of the option's variable; null if it has none.</summary>
    private static string? VariableOf(FastParameter option)
    {
        if (option.Variable is { } declared)
            return $"Variable({Literals.Of(declared)})";
        if (option.Resolved.SkipsValidation)
            return null;
        var prefix = SetPrefixOf(option);
        var plain = Literals.Of(Naming.Variable(prefix ?? "", option.Resolved.Key));
        var full = Literals.Of(Naming.Variable(prefix ?? "", option.Resolved.FullKey ?? option.Resolved.Key));
        return prefix is null ? $"Prefixed({plain}, {full})"
            : plain == full ? $"Variable({plain})"
            : $"Variable({plain}) ?? Respelled({full})";
    }

    private static bool IsReadFrom(FastParameter option, OptionSources strictest) =>
        option.IsReadable() && option.Resolved.Settings.Sources <= strictest;

    private void WriteFiles()
    {
        source.Gap().Open($"protected override void ReadFiles({FastPathWriter.Reader} chosen)");
        foreach (var file in own.JsonFiles.Reverse())
            source.Line($"ReadJson(chosen, {Literals.Of(file.Path)}, {Literals.Of(file.Section)});");
        source.Close();
    }

    private void WriteKinds()
    {
        var known = options.Where(option => keys.MainKeyOf(option) is not null).ToDictionary(keys.MainKeyOf, KindOf);
        source.Gap().Line("protected override KeyKind KindOf(string key) =>");
        // A switch would take twice as long to compile.
        foreach (var kind in keys.All.GroupBy(key => known.TryGetValue(key, out var own) ? own : "Unsure"))
        {
            var tests = kind.Select(key => "key == " + Literals.Of(key));
            source.Indented($"{string.Join(" || ", tests)} ? KeyKind.{kind.Key} :");
        }
        source.Indented("KeyKind.Nothing;");
    }

    private static string KindOf(FastParameter option) =>
        !IsReadFrom(option, OptionSources.Trusted) ? "UnreadOption"
        : option.Member.Shape.IsMany ? "ManyValues"
        : "OneValue";

    private void WriteSources(Respelling? name)
    {
        source.Gap().Open("protected override void ReadSources()");
        if (own.EnvPrefix is { } prefix)
        {
            source.Line($"SetPrefix({Literals.Of(AsPrefix(prefix))});");
        }
        else if (name is not null)
        {
            var names = new[] { name.Plain, name.Natural }.Select(each => AsPrefix(Naming.Variable("", each)));
            source.Line($"ExtendPrefix({string.Join(", ", names.Distinct().Select(Literals.Of))});");
        }
        options.ForEach(WriteOption);
        source.Close();
    }

    private void WriteOption(FastParameter option)
    {
        var variable = VariableOf(option);
        var key = IsReadFrom(option, OptionSources.Trusted) ? keys.MainKeyOf(option) : null;
        var (text, isMany) = ("text" + Literals.Of(option.Index), option.Member.Shape.IsMany);
        var readsVariable = IsReadFrom(option, OptionSources.CommandLineOrEnvironment) && !isMany;
        if (variable is not null && !readsVariable)
            source.Line($"if ({option.IsMissing()} && ({variable}) is not null)").Indented("HandOver();");
        string?[] lookups = [readsVariable ? variable : null, key is null ? null : LookupOf(key, isMany)];
        if (string.Join(" ?? ", lookups.OfType<string>()) is not { Length: > 0 } lookup)
            return;
        var storing = option.Storing(Conversions.Of(option, isMany ? "item" : text)!);
        source.Line($"if ({option.IsMissing()} && ({lookup}) is {{ }} {text})")
            .Indented(isMany ? $"foreach (var item in {text}) {storing}" : storing);
    }

    private static string LookupOf(string key, bool isMany) => $"Setting{(isMany ? "Items" : "")}({Literals.Of(key)})";
}
