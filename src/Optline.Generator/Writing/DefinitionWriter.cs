using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>Writes a type's definition: the calls that a user would otherwise have written by hand.</summary>
internal sealed class DefinitionWriter(SourceWriter source, TypeModel type)
{
    private const string Definer = $"global::System.Action<{Known.CommandType}>";

    public void Write()
    {
        if (type.Command is not { } command)
        {
            WriteSet();
            return;
        }
        var handler = (command.Run ?? command.RunIfTaken) is { } run ? new HandlerWriter(source, run, "__Run") : null;
        source.Plumbing().Line($"public const string __Description = {Literals.Of(command.Description)};");
        WriteCreate(command);
        WriteDefine(command, handler);
        if (command.Hook?.PartialParameter is { } parameter)
        {
            source.Summary("Implement this to change the command in ways that attributes cannot say.")
                .Line($"static partial void {Known.Hook}({Known.CommandType} {parameter});");
        }
        handler?.WriteMethod(type.Declaration, needsObject: true);
        for (var i = 0; i < command.Methods.Count; i++)
            WriteMethodCommand(command.Methods[i].Run, i);
        if (HasTable(command))
            WriteTable(command);
    }

    /// <summary>Whether a subcommand's type is found by its name, so that only the chosen one is loaded.</summary>
    private static bool HasTable(CommandModel command) => command.Subcommands.Count > NameTable.MostInOneSwitch;

    private static string Code(MethodCommand method, int index)
    {
        var command = $"new {Known.CommandType}({Literals.Joined([method.Name, method.Description])})";
        return $"{command}{method.Settings.InBraces(" ")}.Defer(__Define{index})";
    }

    private static string Code(Subcommand subcommand, string definer)
    {
        var (plain, natural) = subcommand.Name;
        var command = $"new {Known.CommandType}({Literals.Of(plain)}, {subcommand.Type}.__Description)"
            + subcommand.Settings.InBraces(" ");
        if (natural != plain)
            command = $"{Known.Generated}.Respelled({command}, {Literals.Of(natural)})";
        return $"{command}.Defer({definer})";
    }

    private void WriteTable(CommandModel command)
    {
        var definers = new Dictionary<string, string>();
        foreach (var subcommand in command.Subcommands)
            definers[subcommand.Name.Plain] = $"new {Definer}({subcommand.Type}.__Define)";
        new NameTable(source, Definer + "?", "__Definers")
            .Write($"private static {Definer}? __Definer(string word)", definers);
    }

    private void WriteSubcommands(CommandModel command)
    {
        for (var i = 0; i < command.Methods.Count; i++)
            source.Line($"command.Add({Code(command.Methods[i], i)});");
        if (HasTable(command))
            source.Line($"{Definer} define = static chosen => __Definer(chosen.Name)!(chosen);");
        foreach (var subcommand in command.Subcommands)
        {
            var definer = HasTable(command) ? "define" : subcommand.Type + ".__Define";
            source.Line($"command.Add({Code(subcommand, definer)});");
        }
    }

    private void WriteSet()
    {
        source.Plumbing().Open($"public static {Known.SetType} __Create()")
            .Creation($"var set = new {Known.SetType}()", type.Settings, ";");
        new AdditionWriter(source, "set = set.Add(").Write(type.Members, type.Rules);
        source.Line("return set;").Close();
    }

    private void WriteCreate(CommandModel command)
    {
        var parameters = type.CanFillExisting ? Known.MemberValues + "? defaults = null" : "";
        var creation = $"new {Known.CommandType}({Literals.Of(command.Name)}, __Description)";
        source.Gap().Open($"private static {Known.CommandType} __Create({parameters})")
            .Creation("var command = " + creation, type.Settings, ";");
        if (type.CanFillExisting)
            source.Line("defaults?.UseAsDefaults(command);");
        source.Line("__Define(command);").Line("return command;").Close();
    }

    private void WriteDefine(CommandModel command, HandlerWriter? handler)
    {
        var sharesStatics = command.HasSubcommands && type.Members.Any(member => !member.Access.IsInstance);
        var assign = type.Declaration.IsStatic ? ", __Assign" : ", static values => __Bind(values)";
        source.Plumbing().Open($"public static void __Define({Known.CommandType} command)")
            .Line($"{Known.Generated}.Bind(command, typeof({type.Declaration.Type}){(sharesStatics ? assign : "")});");
        foreach (var setting in command.Settings)
            source.Line($"command.{setting.Code()};");
        if (command.HasExternalCommands)
            source.Line("command.UseExternalCommands();");
        if (type.IsDisposable)
            source.Line($"{Known.Generated}.DisposeObjects(command);");
        // A hook may look a parameter up by its definition.
        var twins = command.Hook is { IsImplemented: true } ? [] : AdditionWriter.TypedTwins(type.Members);
        if (twins.Count > 0)
            source.Line($"{Known.Generated}.TypeLater(command, new __Typed());");
        new AdditionWriter(source, "command.Add(", mayBeUntyped: twins.Count > 0).Write(type.Members, type.Rules);
        WriteSubcommands(command);
        AdditionWriter.WriteExamples(source, command.Examples);
        handler?.WriteRegistration(onlyIfTaken: command.RunIfTaken is not null);
        if (command.Hook is not null)
            source.Line(Known.Hook + "(command);");
        source.Close();
        if (twins.Count > 0)
            WriteTwins(twins);
    }

    // A program may test the type of HelpRow.Parameter, so untyped parameters need typed versions.
    private void WriteTwins(List<string> arms)
    {
        source.Gap().Open("private sealed class __Typed : global::Optline.Binding.TypedParameters")
            .Open("protected override global::Optline.Parameter? Create(string key) => key switch");
        arms.ForEach(arm => source.Line(arm));
        source.Line("_ => null,").Close(";").Close();
    }

    private void WriteMethodCommand(RunMethod run, int index)
    {
        var handler = new HandlerWriter(source, run, $"__Run{index}");
        source.Gap().Open($"private static void __Define{index}({Known.CommandType} command)");
        AdditionWriter.WriteFor(source, run);
        handler.WriteRegistration();
        source.Close();
        handler.WriteMethod(type.Declaration, needsObject: !run.IsStatic, isSubcommand: true);
    }
}
