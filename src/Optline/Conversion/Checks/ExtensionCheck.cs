using Optline.Streams;
using Optline.Text;

namespace Optline.Conversion;

internal sealed class ExtensionCheck(ValueParser inner, string[] given) : TextCheck(inner)
{
    private readonly string[] extensions = given.Length > 0
        ? Array.ConvertAll(given, extension => "." + extension.TrimStart('*', '.'))
        : throw new DefinitionException("WithExtensions needs at least one, as in WithExtensions(\".json\").");

    public IReadOnlyList<string> Extensions => extensions;

    internal override PathFilter? Paths =>
        (Inner.Paths ?? PathFilter.Any) with { FoldersOnly = false, Extensions = extensions };

    public override string OwnHint => Messages.FileOfKind.Fill(Phrases.Or(extensions));

    protected override Refusal? Refuse(string text)
    {
        var isStandardStream = text == "-" && typeof(IFileValue).IsAssignableFrom(type);
        var fits = Array.Exists(extensions, extension => text.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
        return fits || isStandardStream ? null : Refusal.Expected(OwnHint);
    }
}
