using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Optline.Generator.Reading;

/// <summary>
/// Finds the members that a type's constructors may change after the initializers, through any of its methods. It
/// matches by name only, since a wrong guess only hides a default from help.
/// </summary>
internal sealed class ConstructorWrites
{
    private readonly HashSet<string> written = [];
    private readonly HashSet<string> followed = [];
    private readonly INamedTypeSymbol type;

    /// <summary>Follows <paramref name="chosen"/>, or with none the constructor that takes no arguments.</summary>
    public ConstructorWrites(INamedTypeSymbol type, IMethodSymbol? chosen)
    {
        this.type = type;
        var mayCallAny = false;
        foreach (var owner in type.AndBases())
        {
            var first = owner.Is(type) && chosen is not null
                ? [chosen]
                : owner.InstanceConstructors.Where(Symbols.NeedsNoArguments).ToList();
            mayCallAny |= first.Exists(constructor => Passes(constructor, SyntaxKind.ThisConstructorInitializer));
            List<IMethodSymbol> running = mayCallAny ? [.. owner.InstanceConstructors] : first;
            foreach (var constructor in running.Concat(owner.StaticConstructors))
                Read(constructor.Declarations().OfType<ConstructorDeclarationSyntax>());
            mayCallAny = running.Exists(constructor => Passes(constructor, SyntaxKind.BaseConstructorInitializer));
        }
    }

    public bool MayChange(ISymbol member) =>
        written.Contains(member.Name)
        || member.Declarations().OfType<PropertyDeclarationSyntax>().Any(HasOwnStart);

    private static bool Passes(IMethodSymbol constructor, SyntaxKind kind) =>
        constructor.Declarations().Any(declaration => Passes(declaration, kind));

    private static bool Passes(SyntaxNode constructor, SyntaxKind kind) => constructor switch
    {
        ConstructorDeclarationSyntax written => written.Initializer.IsKind(kind),
        TypeDeclarationSyntax { BaseList.Types: [PrimaryConstructorBaseTypeSyntax, ..] } =>
            kind == SyntaxKind.BaseConstructorInitializer,
        _ => false,
    };

    // A getter that only returns a field with no initializer counts as an auto-property.
    private bool HasOwnStart(PropertyDeclarationSyntax property)
    {
        var getter = property.AccessorList?.Accessors.FirstOrDefault(part => part.Keyword.Text == "get");
        if (getter is null or { Body: null, ExpressionBody: null })
            return false;
        var returned = getter.Body?.Statements is [ReturnStatementSyntax only]
            ? only.Expression
            : getter.ExpressionBody?.Expression;
        return returned?.ToString() != "field" && !(NameOf(returned) is { } name && IsBareField(name));
    }

    private bool IsBareField(string name) => !written.Contains(name)
        && Named(name).FirstOrDefault()?.Declarations().FirstOrDefault()
            is VariableDeclaratorSyntax { Initializer: null };

    private void Read(IEnumerable<SyntaxNode> bodies)
    {
        foreach (var node in bodies.SelectMany(body => body.DescendantNodes()))
        {
            if (Target(node) is { } target)
                Write(target);
            if (node is InvocationExpressionSyntax call && NameOf(call.Expression) is { } method)
                Follow(method);
        }
    }

    private static ExpressionSyntax? Target(SyntaxNode node) => node switch
    {
        AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment => assignment.Left,
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => step.Operand,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => step.Operand,
        ArgumentSyntax { RefKindKeyword.Text: "ref" or "out" } argument => argument.Expression,
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call } when Changes(call) =>
            call.Expression,
        _ => null,
    };

    private static bool Changes(MemberAccessExpressionSyntax call) => call.Name.Identifier.Text
        is "Add" or "AddRange" or "TryAdd" or "Insert" or "UnionWith"
        or "Remove" or "RemoveAt" or "RemoveAll" or "Clear";

    private void Write(ExpressionSyntax target)
    {
        if (target is TupleExpressionSyntax tuple)
            tuple.Arguments.ToList().ForEach(argument => Write(argument.Expression));
        else if (target is ElementAccessExpressionSyntax item)
            Write(item.Expression);
        else if (NameOf(target) is { } name && written.Add(name))
            Follow(name);
    }

    private void Follow(string name)
    {
        var withBodies = Named(name).Where(member => member is IMethodSymbol or IPropertySymbol);
        if (followed.Add(name))
            Read(withBodies.SelectMany(Symbols.Declarations));
    }

    private IEnumerable<ISymbol> Named(string name) => type.AndBases().SelectMany(owner => owner.GetMembers(name));

    private static string? NameOf(ExpressionSyntax? expression) => expression switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax } access => NameOf(access.Name),
        _ => null,
    };
}
