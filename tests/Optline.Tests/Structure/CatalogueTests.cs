using System.Text.RegularExpressions;
using Mono.Cecil;
using static Optline.Tests.BuiltAssembly;

namespace Optline.Tests;

public class CatalogueTests
{
    static readonly TypeDefinition Catalogue = Library.TypeOf("Optline.Text.Messages");

    static readonly HashSet<string> Sentences = [.. Catalogue.Fields.Select(field => (string)field.Constant)];

    [Fact]
    public void The_catalogue_is_constants_alone_so_that_no_line_loads_it()
    {
        Assert.Empty(Catalogue.Methods);
        Assert.All(Catalogue.Fields, field => Assert.True(field.HasConstant));
    }

    /// <summary>A program replaces a sentence by its English text, so a released one is part of the API.</summary>
    [Fact]
    public void Every_released_sentence_is_still_there() =>
        Assert.Subset(Sentences, File.ReadAllLines(Repository.PathOf("src/Optline/Sentences.Shipped.txt")).ToHashSet());

    /// <summary>A word with a space beside it is a sentence, or a piece to glue one from.</summary>
    [Fact]
    public void Words_for_the_terminal_stand_nowhere_else()
    {
        var strays =
            from method in Library.Methods
            where !IsForProgrammers(method)
            from text in CodeOf(method).Select(step => step.Operand).OfType<string>()
            where Regex.IsMatch(text, @"^\p{L}{3,}\p{P}? | \p{P}?\p{L}{2,}") && !Sentences.Contains(text)
            select $"{method.DeclaringType.Name}.{method.Name}: {text}";
        Assert.False(strays.Any(), string.Join("\n", strays));
    }

    // The folders that check definitions, and any method that makes an exception about the program itself.
    static bool IsForProgrammers(MethodDefinition method) =>
        Library.FolderOf(method) is "Specs" or "Definition" or "Compatibility"
        || method.DeclaringType.Name == nameof(ExitException)
        || method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "CompilerGeneratedAttribute")
            && method.Name is "PrintMembers" or "ToString"
        || CodeOf(method).Any(step => step.Operand is MethodReference
        {
            DeclaringType.Name:
                "DefinitionException" or "ArgumentException" or "InvalidOperationException" or "NotSupportedException",
        });
}
