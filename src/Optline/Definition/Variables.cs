namespace Optline.Definition;

/// <summary>Names the environment variables of a command's parameters.</summary>
internal static class Variables
{
    public static void Assign(CommandDraft command, IReadOnlyList<Slot> inherited)
    {
        var (plain, shown) = (command.EnvPrefix(asShown: false), command.EnvPrefix(asShown: true));
        var drafts = command.Parameters.All;
        foreach (var draft in drafts)
        {
            var variable = PrefixOf(draft, plain) is { } prefix
                ? Naming.Variable(prefix, draft.Key)
                : draft.Parameter.Env;
            (draft.Variable, draft.PlainVariable) = (variable, null);
        }
        foreach (var draft in drafts)
        {
            // An option gets the variable of its full name too, unless another parameter has that.
            var full = PrefixOf(draft, shown) is { } prefix
                ? Naming.Variable(prefix, draft.Parameter.Names.FullKey ?? draft.Key)
                : draft.Variable;
            if (full != draft.Variable && !IsTaken(full))
                (draft.PlainVariable, draft.Variable) = (draft.Variable, full);
            // Help does not list such a variable. It is read only to tell the user that it has no effect.
            if (draft.Parameter.settings.Sources == OptionSources.CommandLine)
                (draft.PlainVariable, draft.Variable) = (draft.Variable, null);
        }

        bool IsTaken(string? variable) =>
            drafts.Exists(other => other.Variable == variable) || inherited.Exists(other => other.Variable == variable);
    }

    // APP_VERSION is commonly set for other reasons, and must not stand for --version.
    private static string? PrefixOf(ParameterDraft draft, string? ofCommand) =>
        draft.Parameter is { Env: null, spec.Names.Count: > 0 } parameter && !parameter.SkipsValidation
            ? parameter.settings.EnvPrefix ?? ofCommand
            : null;
}
