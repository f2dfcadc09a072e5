using Optline.Definition;

namespace Optline.Sources;

/// <summary>Decides whether the line below an option with no value is that value or another setting.</summary>
internal static class NextLine
{
    /// <summary>
    /// Whether the line is certainly an option. Below a name with dashes, a bare word is a value even if an option has
    /// that name.
    /// </summary>
    public static bool IsOption(string text, FileLine above, FileNames names)
    {
        var line = FileLine.Split(text);
        return (line.IsDashed || !above.IsDashed || line.Separator == '=') && names.Exact(line.Name) is not null;
    }

    /// <summary>The option that the line would have set if it had not been taken as a value.</summary>
    public static OptionName? OptionOf(string text, FileLine above, FileNames names)
    {
        var isBareWord = above.IsDashed && FileLine.Split(text) is { IsDashed: false, Value: null };
        return isBareWord ? null : names.Read(text, out var line) ?? names.InValue(line.Name);
    }

    public static bool LooksLikeSetting(string text, FileLine above, Slot slot)
    {
        if (text is [';', ' ', ..] || (text[0] == '-' && IsName(FileLine.Split(text).Name.TrimStart('-'))))
            return true;
        if (FileLine.SectionOf(text) is { } section)
            return section is [_, ..] && Array.TrueForAll(section, IsName);
        var line = FileLine.InOtherStyle(text) ?? FileLine.Split(text);
        var takesPairs = slot.Spec.Value!.Name.Contains('=') || slot.ItemType.IsGenericType;
        var isAssignment = line.Separator switch
        {
            '=' => !takesPairs,
            ':' => !above.IsDashed && text[line.Name.Length..] is [_, ' ', ..],
            _ => false,
        };
        return isAssignment && IsName(line.Name);
    }

    private static bool IsName(string word) =>
        word.Length > 0 && char.IsLetter(word[0])
        && Array.TrueForAll(word.ToCharArray(), c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.');
}
