using Mono.Cecil;
using static Optline.Tests.BuiltAssembly;

namespace Optline.Tests;

public class LayerOrderTests
{
    /// <summary>From the bottom up.</summary>
    static readonly string[] Layers =
    [
        "Text", "Platform", "Lifetime", "Specs", "Streams", "Nodes", "Conversion", "Definition", "Parsing",
        "Sources", "Results", "Output", "Extending", "Compatibility", "Completion", "Running", "Binding", Root,
    ];

    /// <summary>The generator's, which start with the library's files that it compiles too.</summary>
    static readonly string[] GeneratorLayers =
        ["..", "Roslyn", "Diagnostics", "Model", "Reading", "Analysis", "Writing", "FastPath", Root];

    [Theory]
    [InlineData(nameof(Library))]
    [InlineData(nameof(BuiltAssembly.Generator))]
    public void No_folder_uses_one_above_it(string name)
    {
        var (assembly, layers) = name == nameof(Library)
            ? (Library, Layers)
            : (BuiltAssembly.Generator, GeneratorLayers);
        var uses = UsesFromBelow(assembly, layers).ToList();

        Assert.Equal(layers.Order(), assembly.Types.Select(assembly.FolderOf).Distinct().Order());
        Assert.True(uses.Count == 0, string.Join("\n", uses));
    }

    [Fact]
    public void Layers_in_another_order_are_noticed()
    {
        var swapped = Layers.Select(
            layer => layer switch { "Parsing" => "Sources", "Sources" => "Parsing", _ => layer });
        Assert.Contains(
            UsesFromBelow(Library, [.. swapped]), use => use.StartsWith("Sources: ", StringComparison.Ordinal));
    }

    [Fact]
    public void The_state_of_a_reading_never_leaves_its_folder()
    {
        var reading = Library.TypeOf("Optline.Parsing.Reading");
        var users = Members(Library)
            .Where(member => UsedBy(Library, member).Contains(reading))
            .Select(Library.FolderOf);
        Assert.Equal(["Parsing"], users.Distinct());
    }

    [Fact]
    public void Each_switch_of_a_syntax_is_read_in_one_place()
    {
        var syntax = Library.TypeOf("Optline.Syntax");
        bool IsSetting(FieldDefinition field) =>
            syntax.Properties.Any(property => property.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase));
        var switches = syntax.Fields.Where(field => !field.IsStatic && !IsSetting(field)).ToList();
        var readers = Library.Methods.Where(method => method.DeclaringType != syntax).ToList();

        Assert.NotEmpty(switches);
        foreach (var field in switches)
            Assert.Single(readers, method => CodeOf(method).Any(step => step.Operand == field));
    }

    // A public type from above may be held and handed back to the user, as a result's Command is, but never called.
    static IEnumerable<string> UsesFromBelow(BuiltAssembly assembly, string[] layers) => (
        from member in Members(assembly)
        let folder = assembly.FolderOf(member)
        from used in UsedBy(assembly, member)
        where used is not TypeDefinition { IsPublic: true }
        where Array.IndexOf(layers, assembly.FolderOf(used)) > Array.IndexOf(layers, folder)
        select $"{folder}: {member.FullName} uses {used.FullName}").Distinct();

    static IEnumerable<IMemberDefinition> Members(BuiltAssembly assembly) =>
        [.. assembly.Types, .. assembly.Methods, .. assembly.Types.SelectMany(type => type.Fields)];

    static IEnumerable<IMemberDefinition> UsedBy(BuiltAssembly assembly, IMemberDefinition member) =>
        References(member).SelectMany(WithItsParts).Select(assembly.Own).OfType<IMemberDefinition>();

    static IEnumerable<MemberReference> References(IMemberDefinition member) => member switch
    {
        TypeDefinition type =>
            type.Interfaces.Select(face => face.InterfaceType).Append(type.BaseType).OfType<TypeReference>(),
        FieldDefinition field => [field.FieldType],
        MethodDefinition method =>
        [
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. method.Body?.Variables.Select(variable => variable.VariableType) ?? [],
            .. CodeOf(method).Select(step => step.Operand).OfType<MemberReference>(),
        ],
        _ => [],
    };

    static IEnumerable<MemberReference> WithItsParts(MemberReference reference) =>
    [
        reference,
        .. (reference as IGenericInstance)?.GenericArguments.SelectMany(WithItsParts) ?? [],
        .. reference is TypeSpecification type ? WithItsParts(type.ElementType) : [],
        .. reference.DeclaringType is GenericInstanceType owner ? WithItsParts(owner) : [],
    ];
}
