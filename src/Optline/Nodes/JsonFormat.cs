using Optline.Extending;

namespace Optline.Nodes;

internal sealed class JsonFormat : SettingsFormat
{
    public override string Name => "JSON";

    public override SettingsNode Read(string text) =>
        PlainJson.TryRead(text ?? throw new ArgumentNullException(nameof(text))) ?? new JsonText(text).Read();
}
