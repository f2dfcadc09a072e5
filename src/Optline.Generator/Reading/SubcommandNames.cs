using Optline.Generator.Diagnostics;

namespace Optline.Generator.Reading;

/// <summary>The names that the subcommands of one type have taken, be they types or methods.</summary>
internal sealed class SubcommandNames(Scope scope)
{
    private readonly Dictionary<string, ISymbol> owners = [];
    private readonly HashSet<string> respelled = [];

    /// <summary>Takes a subcommand's name and aliases; false after a fault was reported.</summary>
    /// <param name="subcommand">The type or method.</param>
    /// <param name="name">Its name.</param>
    /// <param name="natural">A better spelling of the name, which has lower priority than any other name.</param>
    /// <param name="location">Where a fault points.</param>
    public bool Claim(ISymbol subcommand, string name, string natural, Location? location)
    {
        var attribute = subcommand.Attribute(Known.Command)!;
        var aliases = attribute.Texts("Aliases").Concat(attribute.Texts("HiddenAliases"));
        foreach (var word in aliases.Prepend(name))
        {
            if (Refusal(subcommand, word) is var (problem, message))
            {
                scope.Report(problem, location, message);
                return false;
            }
            owners.Add(word, subcommand);
        }
        respelled.Add(natural);
        return true;
    }

    public void CheckDefault(AttributeData command)
    {
        if (command.Text("DefaultCommand") is not { } name || owners.ContainsKey(name) || respelled.Contains(name))
            return;
        const string Remedy = "list its type in Subcommands, or correct the name";
        var message = $"'{name}' is no subcommand of '{scope.Type.Name}'; {Remedy}";
        scope.Report(Problems.BadReference, command.Location("DefaultCommand"), message);
    }

    private (DiagnosticDescriptor, string)? Refusal(ISymbol subcommand, string word)
    {
        if (word.Length == 0 || word[0] == '-' || word.Contains(' '))
        {
            var problem = $"'{word}' cannot name the subcommand '{subcommand.Name}'";
            return (Problems.BadReference, problem + "; use one word with no leading dash");
        }
        if (!owners.TryGetValue(word, out var earlier))
            return null;
        var clash = $"The subcommands '{earlier.Name}' and '{subcommand.Name}' both have the name '{word}'";
        return (Problems.Duplicate, clash + "; remove or rename one");
    }
}
