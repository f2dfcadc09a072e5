using Optline.Text;

namespace Optline.Conversion;

/// <summary><see cref="InputFile"/> and <see cref="OutputFile"/>.</summary>
internal sealed class StreamParser(Type type, Func<string, CommandHost, object> make)
    : ValueParser(type, makesFiles: true)
{
    public override string? Hint => (type == typeof(InputFile) ? Messages.DashForInput : Messages.DashForOutput).Said();

    internal override PathFilter? Paths => PathFilter.Any;

    internal override object? Read(string text, ValueContext context) =>
        PathParser.Refuse(text) ?? context.Noted(make(context.Locate(text), context.Host));

    internal override string Write(object value) => PathParser.WritePath(value.ToString()!);
}
