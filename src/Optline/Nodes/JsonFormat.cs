using Optline.Extending;

namespace Optline.Nodes;

internal sealed class JsonFormat : SettingsFormat
{
    public override string Name => "JSON";

    public override SettingsNode Read(string text) =>
        new JsonText(text ?? throw new ArgumentNullException(nameof(text))).Read();
}
