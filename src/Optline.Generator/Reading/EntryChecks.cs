using Optline.Generator.Diagnostics;

namespace Optline.Generator.Reading;

/// <summary>The checks across all parameters of a type, which the library would otherwise make at start-up.</summary>
internal static class EntryChecks
{
    public static void Run(Scope scope, List<Entry> entries)
    {
        for (var i = 0; i < entries.Count; i++)
        {
            var later = entries[i];
            var rivals = entries.Take(i).Where(earlier => !AreInOneSet(earlier, later));
            if (rivals.Select(earlier => Conflict(earlier, later)).FirstFound() is { } first)
                scope.Report(first);
        }
    }

    // A fault inside one set is reported where the set is declared.
    private static bool AreInOneSet(Entry earlier, Entry later) =>
        earlier.Member.Contains('.') && earlier.Member.Split('.')[0] == later.Member.Split('.')[0];

    private static Fault? Conflict(Entry earlier, Entry later)
    {
        if (later.Names.FirstOrDefault(earlier.Names.Contains) is { } name)
        {
            var remedy = later.Member.Contains('.') ? "give the set a Prefix" : "remove or rename one";
            return Duplicate($"the name '{name}'; {remedy}", name);
        }
        if (later.Resolved.QualifiedKey == earlier.Resolved.QualifiedKey)
            return Duplicate($"the key '{later.Resolved.Key}'; give one a Key of its own", null);
        var followsVariadic = earlier.Spec is { IsOperand: true, IsVariadic: true } && later.Spec.IsOperand;
        var sharesItsWords = earlier.Spec.IsTrailing == later.Spec.IsTrailing;
        if (!followsVariadic || !sharesItsWords || (later.IsRequired && !later.Spec.IsVariadic))
            return null;
        return later.Site.Fault(Problems.OperandOrder, later.Spec, SpecFit.Starved(earlier.Spec, later.Spec));

        Fault Duplicate(string what, string? part) =>
            later.Site.Fault(Problems.Duplicate, later.Spec, $"'{earlier.Member}' already has {what}", part);
    }
}
