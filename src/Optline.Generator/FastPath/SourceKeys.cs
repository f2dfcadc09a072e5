using Optline.Generator.Model;

namespace Optline.Generator.FastPath;

/// <summary>Works out which keys of a JSON file a reader can be sure of. Each is folded.</summary>
internal sealed class SourceKeys(List<FastParameter> options)
{
    private readonly ILookup<string, int> owners = options
        .SelectMany(option => AllOf(option).Select(key => (key, option.Index)))
        .ToLookup(each => each.key, each => each.Index);

    /// <summary>Every key that an option answers to, and every leading part of one.</summary>
    public IEnumerable<string> All => owners.Select(group => group.Key).Concat(
        options.SelectMany(Spellings).SelectMany(FileKeys.PrefixesOf).Select(prefix => FileKeys.Fold(prefix[..^1])))
        .Distinct();

    /// <summary>The plain name of each subcommand, or null where a key for it could stand for another.</summary>
    public static IEnumerable<string?> SubcommandsOf(CommandModel command)
    {
        var all = command.Subcommands.Select(each => Names(each.Name.Plain, each.Name.Natural, each.Settings))
            .Concat(command.Methods.Select(each => Names(each.Name, each.Name, each.Settings)))
            .ToList();
        var uses = all.SelectMany(names => names.Select(FileKeys.Fold).Distinct()).ToLookup(key => key);
        return all.Select(
            names => FileKeys.IsFoldable(names[0]) && uses[FileKeys.Fold(names[0])].Count() == 1 ? names[0] : null);
    }

    /// <summary>
    /// The key of the option's main name; null unless it is that option's alone, whether or not it is respelled.
    /// </summary>
    public string? MainKeyOf(FastParameter option)
    {
        var (plain, respelled) = (SpellingsOf(option, option.Spec)[0], SpellingsOf(option, option.Respelled)[0]);
        var key = FileKeys.Fold(plain);
        return FileKeys.IsFoldable(plain) && key == FileKeys.Fold(respelled) && owners[key].Count() == 1 ? key : null;
    }

    private static string[] Names(string plain, string natural, EquatableList<Setting> settings) =>
        [.. SubcommandWriter.NamesOf(plain, settings), natural];

    private static IEnumerable<string> AllOf(FastParameter option) =>
        Spellings(option).Select(FileKeys.Fold).Distinct();

    private static IEnumerable<string> Spellings(FastParameter option) =>
        SpellingsOf(option, option.Spec).Concat(SpellingsOf(option, option.Respelled));

    private static List<string> SpellingsOf(FastParameter option, Spec spec) =>
        FileKeys.SpellingsOf(spec, option.Resolved.Aliases, option.Resolved.Key);
}
