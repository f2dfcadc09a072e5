using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Optline.Generator.Reading;

namespace Optline.Generator.Analysis;

/// <summary>
/// Project-wide facts that rules need before they can warn. Each is computed once, and only if there is code to warn
/// of.
/// </summary>
internal sealed class ProjectFacts(Compilation compilation)
{
    private readonly Lazy<List<ITypeSymbol?>> typesWithParsers = new(() => [.. FindParsers(compilation)]);
    private readonly Lazy<HashSet<string>> names =
        new(() => [.. Nodes(compilation).OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText)]);

    private readonly Lazy<HashSet<string>> passedNames = new(() =>
        [.. Nodes(compilation).OfType<ArgumentSyntax>().Select(argument => argument.GetLastToken().ValueText)]);

    private readonly Lazy<HashSet<string>> parsedTypes = new(() =>
    [
        .. from access in Nodes(compilation).OfType<MemberAccessExpressionSyntax>()
           where access.Name.Identifier.ValueText is "Run" or "RunAsync" or "ParseOrExit" or "TryParse"
           select access.Expression.GetLastToken().ValueText,
    ]);

    private readonly Lazy<List<string[]>> takers = new(() =>
    [
        .. from assembly in compilation.SourceModule.ReferencedAssemblySymbols
           let attribute = assembly.Attribute(Known.TakesReturnValues)
           where attribute is not null && attribute.Texts("Methods").Any()
           select attribute.Texts("Methods").ToArray(),
    ]);

    public Compilation Compilation => compilation;

    /// <summary>
    /// Whether the project is an executable. A library's commands may get their settings from its callers.
    /// </summary>
    public bool IsProgram => compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary;

    /// <summary>Whether any code uses one of these names, other than to declare it.</summary>
    public bool Mentions(params string[] any) => any.Any(names.Value.Contains);

    /// <summary>
    /// Whether something may take what handlers return. A library cannot see its program's calls, so there it is enough
    /// to reference a package that takes values.
    /// </summary>
    public bool TakesReturnValues() =>
        Mentions("UseReturnValue")
        || compilation.Assembly.Attribute(Known.TakesReturnValues) is not null
        || takers.Value.Exists(methods => !IsProgram || Mentions(methods));

    /// <summary>Whether code such as <c>App.Run</c> or <c>App.ParseOrExit</c> uses a type as a command.</summary>
    public bool TakesForCommand(string type) => parsedTypes.Value.Contains(type);

    public bool MentionsAsHandler(string method) => passedNames.Value.Contains(method);

    /// <summary>Whether a call of <c>UseParser</c>, or a <c>with</c>, may give a type its parser.</summary>
    public bool MayGiveParser(ITypeSymbol type) =>
        typesWithParsers.Value.Exists(read => read is null or ITypeParameterSymbol || read.WithoutNullable().Is(type));

    // Skips the fast path's base class, which is generated into every program.
    private static IEnumerable<SyntaxNode> Nodes(Compilation compilation) =>
        compilation.SyntaxTrees.Where(tree => !tree.FilePath.Contains("Optline.Reader."))
            .SelectMany(tree => tree.GetRoot().DescendantNodes());

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification = "It binds only those few calls.")]
    private static IEnumerable<ITypeSymbol?> FindParsers(Compilation compilation) =>
        from parser in Nodes(compilation).Select(ParserIn).OfType<ExpressionSyntax>()
        select Parsers.ReadBy(compilation.GetSemanticModel(parser.SyntaxTree).GetTypeInfo(parser).Type);

    private static ExpressionSyntax? ParserIn(SyntaxNode node) => node switch
    {
        InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } call
            when call.Expression.GetLastToken().ValueText == "UseParser" => only.Expression,
        AssignmentExpressionSyntax { Parent.Parent: WithExpressionSyntax } setting
            when setting.Left.ToString() == "Parser" => setting.Right,
        _ => null,
    };
}
