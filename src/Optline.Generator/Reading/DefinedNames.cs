using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Optline.Generator.Reading;

/// <summary>The names that a type gives its options, in attributes or in the definitions that its hook adds.</summary>
internal static class DefinedNames
{
    /// <param name="scope">The scope of the type.</param>
    /// <param name="name">A long name without its dashes.</param>
    public static bool Has(Scope scope, string name)
    {
        var members = scope.Type.AllMembers().Concat(scope.Type.ConstructorParameters()).ToList();
        var marks = members.Select(member => member.Attribute(Known.Option)).OfType<AttributeData>();
        var specs = marks.SelectMany(mark => mark.Texts("HiddenAliases").Append(mark.Text("Spec")))
            .Concat(Written(scope));
        return members.Exists(member => Candidate.IsMarked(member) && Naming.Kebab(member.Name) == name)
            || specs.Any(text => text.AsSpec() is { } spec && spec.Names.Concat(spec.Negations).Contains("--" + name));
    }

    private static IEnumerable<string?> Written(Scope scope) =>
        from part in scope.Type.AndBases().SelectMany(Symbols.Declarations)
        where Clashes.HasHook(scope.Type) && scope.Compilation.ContainsSyntaxTree(part.SyntaxTree)
        let model = scope.Compilation.GetSemanticModel(part.SyntaxTree)
        from syntax in part.DescendantNodes().OfType<ArgumentSyntax>()
        let argument = model.GetOperation(syntax) as IArgumentOperation
        where argument is { Parameter.Name: "spec" } && argument.Parameter.IsOfLibrary()
        select argument.Value.Text();
}
