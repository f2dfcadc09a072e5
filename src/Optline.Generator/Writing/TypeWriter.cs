using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>Writes the generated part of a type: what users call, then the description, then the assignments.</summary>
internal static class TypeWriter
{
    public static string Write(TypeModel type)
    {
        var source = new SourceWriter();
        if (type.Declaration.Namespace is { } name)
            source.Gap().Line($"namespace {name};");
        source.Gap();
        foreach (var header in type.Declaration.Headers)
            source.Open(header);

        new EntryPointWriter(source, type).Write();
        new DefinitionWriter(source, type).Write();
        new BindingWriter(source, type).Write();

        foreach (var _ in type.Declaration.Headers)
            source.Close();
        return source.ToString();
    }
}
