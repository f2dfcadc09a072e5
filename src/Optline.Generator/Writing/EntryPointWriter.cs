using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>
/// Writes the methods that users call. None calls another, so that one whose name is taken can be left out.
/// </summary>
internal sealed class EntryPointWriter(SourceWriter source, TypeModel type, bool hasFastPath)
{
    private const string ParsesOrExits =
        "Parses, and returns only if the program should go on. Otherwise it prints the help or the errors, and exits.";
    private const string TriesToParse =
        "Parses without printing or exiting. When it returns false, the result holds the help or the errors.";
    private const string Runs =
        "Parses, then runs the chosen command or prints the help or the errors. It returns the exit code.";
    private const string SetFromResult =
        "The values of the set in a successful result. Give the prefix that it was added with.";
    private const string ObjectFromResult = "The values in a successful result of this type's command.";
    private const string StaticsFromResult = "Sets the members from a successful result of this type's command.";
    private const string Creates = "A new command with this type's options, operands and subcommands.";
    private const string WithServices = " Further parameters of Run come from the services.";
    private const string IntoExisting = " It fills an existing object, whose values serve as the defaults.";

    private const string Result = Known.Result + " result";

    private readonly string self = type.Declaration.Type;

    public void Write()
    {
        if (type.Command is null)
        {
            WriteSet();
            return;
        }
        Method(Creates, Known.CommandType, "CreateCommand", "", "__Create()");
        if (type.Declaration.IsStatic)
            WriteStaticParsing();
        else
            WriteParsing();
        if (type.CanFillExisting)
            WriteFilling();
        if ((type.Command.Run ?? type.Command.RunIfTaken) is not null || type.Command.HasSubcommands)
            WriteRunning();
        if (type.IsReadable)
            WriteToArgs();
    }

    private string Values => $"{Known.GivenValues}.Of(result, typeof({self}))";

    private void WriteSet()
    {
        Method("This type's options, to add to any command.", Known.SetType, "CreateOptionSet", "", "__Create()");
        var parameters = $"{Result}, string? prefix = {Literals.Of(type.SetPrefix)}";
        var values = $"{Known.GivenValues}.Of(result, null).Within(prefix)";
        Method(SetFromResult, self, "FromResult", parameters, $"__Bind({values}, null)");
    }

    private void WriteParsing()
    {
        var bound = $"new {self}({Values})";
        var value = type.Declaration.IsStruct
            ? $"out {self} value"
            : $"[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)] out {self}? value";
        string[] attempt = ["value = default;", .. OrFail("__Create()", $"value = {bound};")];
        WriteParseOrExitOfObject(OrExit("__Create()", $"return {bound};"));
        Block(TriesToParse, "bool", "TryParse", $"{Known.Args}, {value}, out {Result}", attempt);
        Method(ObjectFromResult, self, "FromResult", Result, bound);
    }

    private void WriteStaticParsing()
    {
        string[] orExit = [.. OrExit("__Create()", Assign("")), "return result;"];
        WriteParseOrExit(Known.Result, orExit);
        Block(TriesToParse, "bool", "TryParse", $"{Known.Args}, out {Result}", OrFail("__Create()", Assign("")));
        Method(StaticsFromResult, "void", "FromResult", Result, $"__Assign({Values})");
    }

    private void WriteParseOrExitOfObject(string[] byEngine)
    {
        const string Fast = "new __Reader().Parse(args as string[]) is { } parsed";
        WriteParseOrExit(self, hasFastPath ? [$"return {Fast} ? ({self})parsed : __ParseOrExit(args);"] : byEngine);
        if (!hasFastPath)
            return;
        source.Gap().Line($"[{Known.MethodImpl}({Known.MethodImpl}Options.NoInlining)]")
            .Open($"private static {self} __ParseOrExit({Known.Args})");
        Array.ForEach(byEngine, statement => source.Line(statement));
        source.Close();
    }

    private void WriteParseOrExit(string returned, string[] statements)
    {
        // Before C# 13, only an array can be params.
        string[] overloads = type.HasParamsCollections
            ? ["params " + Known.Args]
            : [Known.Args, "params string[] args"];
        foreach (var parameters in overloads)
            Block(ParsesOrExits, returned, "ParseOrExit", parameters, statements);
    }

    private void WriteFilling()
    {
        var target = (type.Declaration.IsStruct ? "ref " : "") + self + " target";
        var command = $"__Create(target.__Collect(new {Known.MemberValues}()))";
        string[] orExit = [.. OrExit(command, Assign("target.")), "return target;"];
        var orFail = OrFail(command, Assign("target."));
        Block(ParsesOrExits + IntoExisting, self, "ParseIntoOrExit", $"{Known.Args}, {target}", orExit);
        Block(TriesToParse + IntoExisting, "bool", "TryParseInto", $"{Known.Args}, {target}, out {Result}", orFail);
    }

    private string Assign(string target) => $"{target}__Assign({Values});";

    private static string[] OrExit(string command, string bind) =>
    [
        $"var result = {command}.ParseOrExit(args);",
        .. Guarded([bind], $"throw {Known.Generated}.Exit(result, refusal);"),
    ];

    private static string[] OrFail(string command, string bind) =>
    [
        $"result = {command}.Parse(args);",
        .. Guarded(["if (result.Success)", "    " + bind], $"result = {Known.Generated}.Refused(result, refusal);"),
        "return result.Success;",
    ];

    // A setter, a constructor or the type's own validation may refuse a value.
    private static string[] Guarded(string[] body, string onRefusal) =>
    [
        "try", "{", .. body.Select(line => "    " + line), "}",
        $"catch ({Known.Refusal} refusal)", "{", "    " + onRefusal, "}",
    ];

    // Services have overloads of their own, because naming IServiceProvider loads an assembly.
    private void WriteRunning()
    {
        const string services = Known.Services + "? services";
        const string token = Known.Token + " cancellationToken = default";
        const string served = Known.Generated + ".WithServices(__Create(), services)";
        Method(Creates + WithServices, Known.CommandType, "CreateCommand", services, served);
        var plain = hasFastPath ? "new __Reader()" : "__Create()";
        Method(Runs, "int", "Run", Known.Args, plain + ".Run(args)");
        Method(Runs + WithServices, "int", "Run", $"{Known.Args}, {services}", served + ".Run(args)");
        const string task = Known.Task + "<int>";
        const string runAsync = ".RunAsync(args, cancellationToken)";
        Method(Runs, task, "RunAsync", $"{Known.Args}, {token}", plain + runAsync);
        Method(Runs + WithServices, task, "RunAsync", $"{Known.Args}, {services}, {token}", served + runAsync);
    }

    private void WriteToArgs()
    {
        if (type.TakenNames.Contains("ToArgs"))
            return;
        source.Summary("Words that parse back to these values. They do hold secrets.")
            .Open($"public {(type.Declaration.IsStatic ? "static " : "")}string[] ToArgs()")
            .Line($"var args = __Collect(new {Known.MemberValues}()).ToArgs(__Create());");
        foreach (var member in type.Members.OfType<RelativeMember>().Where(member => member.SubcommandName is not null))
        {
            source.Line($"if ({member.Target()} is not null)")
                .Indented($"return [.. args, {Literals.Of(member.SubcommandName)}, .. {member.Target()}?.ToArgs()];");
        }
        source.Line("return args;").Close();
    }

    private void Method(string summary, string returned, string name, string parameters, string body)
    {
        if (!type.TakenNames.Contains(name))
            source.Summary(summary).Line($"public static {returned} {name}({parameters}) =>").Indented(body + ";");
    }

    private void Block(string summary, string returned, string name, string parameters, params string[] statements)
    {
        if (type.TakenNames.Contains(name))
            return;
        source.Summary(summary).Open($"public static {returned} {name}({parameters})");
        foreach (var statement in statements)
            source.Line(statement);
        source.Close();
    }
}
