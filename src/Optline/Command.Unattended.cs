using Optline.Definition;
using Optline.Text;

namespace Optline;

// Options for scripts and CI jobs.
public sealed partial class Command
{
    /// <summary>
    /// Adds the global option <c>--no-color</c>, which turns colour off for one run. A handler finds the answer in
    /// <see cref="ParseResult.UsesColor"/>.
    /// </summary>
    public Command UseNoColor(string spec = "--no-color") =>
        AddRunSwitch(spec, Messages.NoColorOption, ref draft.Open().Own.NoColor);

    /// <summary>
    /// Adds the global option <c>--no-input</c>. With it, every prompt of that run fails as it does without a terminal.
    /// </summary>
    public Command UseNoInput(string spec = "--no-input") =>
        AddRunSwitch(spec, Messages.NoInputOption, ref draft.Open().Own.NoInput);

    private Command AddRunSwitch(string spec, string description, ref Feature? setting)
    {
        var option = new Option<bool>(spec, description) { Global = true };
        Add(option);
        setting = new RunSwitch(option.spec);
        return TranslateDescriptions(description);
    }
}
