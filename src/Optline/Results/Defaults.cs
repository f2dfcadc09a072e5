using Optline.Conversion;
using Optline.Definition;
using Optline.Lifetime;
using Optline.Streams;

namespace Optline.Results;

/// <summary>Works out a parameter's value when no source gives one.</summary>
internal static class Defaults
{
    /// <summary>Whether every result can have the same default.</summary>
    public static bool IsPlain(Parameter parameter) =>
        parameter is { computeDefault: null, initializer: null, defaultValue: not (IFileValue or IFileValue[]) };

    public static object? Plain(Slot slot) => Arrays.Copy(slot.Parameter.defaultValue) ?? Absent(slot);

    public static object? Computed(Slot slot, ParseResult result)
    {
        // A parameter of a subcommand that was not chosen has no other values to depend on.
        var isChosen = result.Chosen.Chain.Has(slot);
        var compute = isChosen || !slot.Parameter.defaultNeedsResult ? slot.Parameter.computeDefault : null;
        var seen = slot.Parameter.defaultNeedsResult ? result.SeenBy(slot.Owner, slot.Settings.KeyPrefix) : null;
        var value = Rehost(
            compute?.Invoke(seen) ?? slot.Parameter.initializer?.Invoke() ?? Plain(slot), slot.Owner.Host);
        if (!isChosen || !result.Chosen.HasFiles || result.values.Has(slot))
            return value;
        JoinLine(value, result.run!);
        if (compute is not null && slot.ItemType == typeof(InputFile))
            result.run!.InputsToCome--;
        return value;
    }

    public static void JoinLine(object? value, CommandRun run)
    {
        foreach (var file in value as object?[] ?? [value])
            (file as IFileValue)?.JoinLine(run);
    }

    private static object? Absent(Slot slot)
    {
        var type = slot.Parameter.type;
        if (slot.IsArray)
            return NewArray.Of(type, 0);
        if (slot.IsFlag && type == typeof(bool))
            return BooleanParser.False;
        return slot.IsFlag && type == typeof(int) ? 0 : null;
    }

    private static object? Rehost(object? value, CommandHost host)
    {
        if (value is not IFileValue[] files)
            return value is IFileValue file ? file.CopyOn(host) : value;
        var copies = (IFileValue[])files.Clone();
        for (var i = 0; i < copies.Length; i++)
            copies[i] = files[i].CopyOn(host);
        return copies;
    }
}
