namespace Optline.Extending;

/// <summary>
/// Lets <c>config set</c> and <c>config unset</c> change files of a <see cref="SettingsFormat"/> that implements it.
/// Each result is read again, and is not saved unless it differs from the old file in exactly the intended way.
/// </summary>
public interface ISettingsEditor
{
    /// <summary>Gives a key a value, adds any objects that lead to it, and leaves all other text as it is.</summary>
    /// <param name="text">A valid file.</param>
    /// <param name="path">The keys from the top down, as the file spells them.</param>
    /// <param name="value">The new value.</param>
    /// <returns>The new text; null if the file's shape does not allow the change.</returns>
    string? SetValue(string text, IReadOnlyList<string> path, SettingsNode value);

    /// <summary>Removes a key and its value, and leaves all other text as it is.</summary>
    /// <inheritdoc cref="SetValue"/>
    string? Remove(string text, IReadOnlyList<string> path);
}
