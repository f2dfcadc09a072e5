using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>Writes the readers that take an ordinary valid line without the engine.</summary>
internal static class FastPathWriter
{
    public const string Reader = "global::Optline.FastPath.Reader";

    // The ref keeps this constructor from making a call of the type's own constructors ambiguous.
    private const string OwnReader = "ref __Reader reader";

    /// <summary>Adds the base class of all readers, whose source is in the folder <c>Emitted</c>.</summary>
    public static void WriteBase(SourceProductionContext output)
    {
        var generator = typeof(FastPathWriter).Assembly;
        foreach (var name in generator.GetManifestResourceNames())
        {
            using var text = new StreamReader(generator.GetManifestResourceStream(name));
            output.AddSource(
                $"Optline.{Path.GetFileNameWithoutExtension(name)}.g.cs", new SourceWriter() + text.ReadToEnd());
        }
    }

    public static void Write(SourceWriter source, TypeModel type)
    {
        var obstacle = Obstacles.Of(type);
        if (obstacle is not null)
            source.Gap().Line($"// There is no fast path, because {obstacle}.");
        if (type.Command is not null)
        {
            source.Plumbing()
                .Line($"internal static {Reader}? __NewReader() => {(obstacle is null ? "new __Reader()" : "null")};");
        }
        if (obstacle is null && type.Command is null)
            WriteSet(source, type);
        else if (obstacle is null)
            WriteCommand(source, type, type.Command!);
    }

    /// <summary>Writes a lambda's reader. Its command is defined only if the engine needs it.</summary>
    public static void Write(SourceWriter source, HandleCall call, string name, string define, string typedHandler)
    {
        var reader = new ReaderWriter(source, name, [.. call.Run.Members], call.Run) { Sources = call.Chain.Sources };
        reader.Open(call.Chain.Settings, facts: []);
        source.Gap().Line($"public {Known.CommandType} command;").Line("public global::System.Delegate handler;");
        reader.WriteCall($"({typedHandler})");
        source.Gap().Line($"protected override {Known.CommandType} Define() => {define}(command, handler);").Close();
    }

    private static void WriteSet(SourceWriter source, TypeModel type)
    {
        const string Parameters = $"{Reader} reader, object?[] values, int first";
        var self = type.Declaration.Type;
        source.Plumbing()
            .Line($"internal static {self} __Read({Parameters}) => new {self}(ref reader, values, first);");
        new BindingWriter(source, type, new ArrayOrigin(type.Members)).WriteConstructor("ref " + Parameters);
    }

    private static void WriteCommand(SourceWriter source, TypeModel type, CommandModel command)
    {
        var (self, isStatic) = (type.Declaration.Type, type.Declaration.IsStatic);
        var binding = new BindingWriter(source, type, new FieldOrigin(type.Members, "reader"));
        if (isStatic)
            binding.WriteAssign(OwnReader);
        else
            binding.WriteConstructor(OwnReader);

        var reader = new ReaderWriter(source, "__Reader", type.Members, command.Run)
        {
            Subcommands = command.HasSubcommands ? command : null,
            Name = command.SubcommandName,
            Sources = LowerSources.Of([.. type.Settings, .. command.Settings], command.Hook?.Files),
            Rules = type.Rules,
        };
        var hasStatics = type.Members.Any(member => !member.Access.IsInstance);
        reader.Open(NamesOf(command.Settings),
            [hasStatics ? "HasStatics" : null, type.IsDisposable ? "IsDisposable" : null], self);
        source.Gap().Open("protected override object Create()").Line("var reader = this;");
        (isStatic ? source.Line($"{self}.__Assign(ref reader);").Line(
            "return this;") : source.Line($"return new {self}(ref reader);")).Close();
        if (command.Run is not null)
            WriteCall(reader, self, command.Run, needsObject: true);
        source.Gap().Line($"protected override {Known.CommandType} Define() => __Create();").Close();
        for (var i = 0; i < command.Methods.Count; i++)
            WriteMethod(source, self, command.Methods[i], $"__Reader{i}");
    }

    private static void WriteMethod(SourceWriter source, string self, MethodCommand method, string name)
    {
        if (Obstacles.Of(method) is { } obstacle)
        {
            source.Gap().Line($"// {method.Run.Name} has no fast path, because {obstacle}.");
            return;
        }
        var reader = new ReaderWriter(source, name, [.. method.Run.Members], method.Run)
        {
            Name = new(method.Name, method.Name),
            Sources = LowerSources.Of(method.Settings),
        };
        reader.Open(NamesOf(method.Settings), facts: []);
        WriteCall(reader, self, method.Run, needsObject: !method.Run.IsStatic);
        source.Close();
    }

    private static void WriteCall(ReaderWriter reader, string self, RunMethod run, bool needsObject)
    {
        var bound = $"Bound(typeof({self}));";
        string[] target = !run.IsStatic ? [$"var target = ({self}){bound}"] : needsObject ? [bound] : [];
        reader.WriteCall($"{(run.IsStatic ? self : "target")}.{run.Name}", ["AssignParentsStatics();", .. target]);
    }

    private static IEnumerable<string> NamesOf(EquatableList<Setting> settings) =>
        settings.Select(FastPathSettings.Kind);
}
