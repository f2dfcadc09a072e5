using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Optline.Tests;

/// <summary>A built assembly, with the folder that each type and method was written in.</summary>
sealed class BuiltAssembly
{
    public const string Root = "the root";

    public static readonly BuiltAssembly Library = new("Optline", "Optline.Command");

    public static readonly BuiltAssembly Generator = new("Optline.Generator", "Optline.Generator.CommandGenerator");

    readonly ModuleDefinition module;
    readonly string sources;
    readonly Dictionary<TypeDefinition, string> homes;

    BuiltAssembly(string name, string typeInRoot)
    {
        module = ModuleDefinition.ReadModule(
            Path.Combine(AppContext.BaseDirectory, name + ".dll"), new() { ReadSymbols = true });
        Types = [.. module.GetTypes()
            .Where(type => Outermost(type).Namespace.StartsWith("Optline", StringComparison.Ordinal))];
        Methods = [.. Types.SelectMany(type => type.Methods)];
        sources = Path.GetDirectoryName(FileOf(TypeOf(typeInRoot)))!;
        homes = Types.ToDictionary(type => type, type => FolderOf(FileOf(Outermost(type))));
    }

    public TypeDefinition[] Types { get; }

    public MethodDefinition[] Methods { get; }

    public TypeDefinition TypeOf(string name) => module.GetType(name);

    public static TypeDefinition Outermost(TypeDefinition type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type;

    public static IEnumerable<Instruction> CodeOf(MethodDefinition method) => method.Body?.Instructions ?? [];

    /// <summary>A part of a partial type counts where that part stands.</summary>
    public string FolderOf(IMemberDefinition member) => member switch
    {
        MethodDefinition method when FileOf(method) is { } file => FolderOf(file),
        TypeDefinition type => homes[type],
        _ => FolderOf(member.DeclaringType),
    };

    /// <summary>Its own definition of a member; null for one of another assembly.</summary>
    public IMemberDefinition? Own(MemberReference member)
    {
        var type = (member as TypeReference ?? member.DeclaringType).GetElementType();
        var isOwn = type.Scope == module && !type.IsGenericParameter && member.DeclaringType is not ArrayType;
        return isOwn && homes.ContainsKey(type.Resolve()) ? member.Resolve() : null;
    }

    string FolderOf(string file) =>
        Path.GetRelativePath(sources, file).Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : Root;

    // A release build has "/_/" for the checkout.
    static string? FileOf(MethodDefinition method) =>
        method.DebugInformation.SequencePoints.FirstOrDefault()?.Document.Url is var file
            && file?.StartsWith("/_/", StringComparison.Ordinal) == true
            ? Repository.PathOf(file["/_/".Length..])
            : file;

    // The symbols name a file only for code, so a type without any is looked for in the source.
    string FileOf(TypeDefinition type)
    {
        var name = type.Name.Split('`')[0];
        var files = type.Methods.Select(FileOf).OfType<string>().ToList();
        return files.Find(file => Path.GetFileNameWithoutExtension(file) == name)
            ?? files.FirstOrDefault()
            ?? Declaring(name);
    }

    string Declaring(string name)
    {
        var declaration = new Regex(
            $@"^\w.*\b(enum|interface|class|struct|record|delegate \S+) {name}\b", RegexOptions.Multiline);
        string[] folders =
            [sources, Path.Combine(sources, "../Optline/Specs"), Path.Combine(sources, "../Optline/Text")];
        var files = folders.SelectMany(folder => Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories));
        return files.First(file => declaration.IsMatch(File.ReadAllText(file)));
    }
}
