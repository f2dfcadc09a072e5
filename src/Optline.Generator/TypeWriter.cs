using Optline.Generator.FastPath;
using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator;

/// <summary>Writes the generated part of a type: the entry points, then the definition, then the assignments.</summary>
internal static class TypeWriter
{
    public static string Write(TypeModel type, bool withFastPath)
    {
        var source = new SourceWriter();
        if (type.Declaration.Namespace is { } name)
            source.Gap().Line($"namespace {name};");
        source.Gap();
        foreach (var header in type.Declaration.Headers)
            source.Open(Code(header));

        new EntryPointWriter(source, type, withFastPath && Obstacles.Of(type) is null).Write();
        new DefinitionWriter(source, type).Write();
        new BindingWriter(source, type, Origin.Result).Write();
        if (withFastPath)
            FastPathWriter.Write(source, type);

        foreach (var _ in type.Declaration.Headers)
            source.Close();
        return source.ToString();
    }

    private static string Code(Header header)
    {
        // A lower-case name may be a contextual keyword, such as `record`.
        var name = header.Name.All(char.IsLower) ? "@" + header.Name : header.Name;
        var parameters = header.TypeParameters.Count == 0 ? "" : $"<{string.Join(", ", header.TypeParameters)}>";
        return $"partial {Keyword(header)} {name}{parameters}";
    }

    private static string Keyword(Header header) => header.Kind switch
    {
        TypeKind.Interface => "interface",
        TypeKind.Struct => header.IsRecord ? "record struct" : "struct",
        _ => header.IsRecord ? "record" : "class",
    };
}
