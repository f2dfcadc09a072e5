using Optline.Generator.Model;

namespace Optline.Generator.Writing;

/// <summary>
/// Writes the handler that calls a function. It hands on a task as it is, so it needs no state machine.
/// </summary>
/// <param name="source">Receives the code.</param>
/// <param name="run">The function.</param>
/// <param name="name">The handler's name.</param>
internal sealed class HandlerWriter(SourceWriter source, RunMethod run, string name)
{
    private string Returned => run.Completion switch
    {
        Completion.Immediate => run.ReturnsCode ? "int" : "void",
        _ => run.ReturnsCode ? Known.Task + "<int>" : Known.Task,
    };

    private string Signature =>
        (run.Completion == Completion.Awaitable ? "async " : "") +
        $"{Returned} {name}({Known.Result} result{(run.TakesToken ? $", {Known.Token} token" : "")})";

    /// <summary>The call that declares the return type of the handler that a command has just been given.</summary>
    public static string Declaring(ReturnedValue value, string command, bool onlyIfTaken = false)
    {
        var items = value.StreamItem is { } item
            ? $"static stream => {Known.Generated}.Boxed(({Known.Generic}.IAsyncEnumerable<{item}>)stream)"
            : "null";
        return $"{Known.Generated}.Returns({command}, typeof({value.Type}), {items}, {Literals.Of(onlyIfTaken)})";
    }

    /// <summary>The call that stores an expression's value as the handler's return value.</summary>
    public static string Keeping(string value) => $"{Known.Generated}.Return(result, (object?)({value}))";

    public void WriteRegistration(bool onlyIfTaken = false)
    {
        var parameters = run.TakesToken ? $"{Known.Result}, {Known.Token}" : Known.Result;
        var type = Returned == "void" ? $"Action<{parameters}>" : $"Func<{parameters}, {Returned}>";
        source.Line($"command.Handle(new global::System.{type}({name}));");
        if (run.Value is { } value)
            source.Line(Declaring(value, "command", onlyIfTaken) + ";");
    }

    /// <summary>Writes the handler as a method of <paramref name="type"/> that calls the user's method.</summary>
    /// <remarks>A subcommand method's target is the parent's object, which is shared.</remarks>
    public void WriteMethod(Declaration type, bool needsObject, bool isSubcommand = false)
    {
        source.Gap().Open("private static " + Signature);
        var values = ArgumentCode.ValuesOf(type.Type);
        // Reading a subcommand's values is what sets its parent's static members.
        if (!needsObject || run.Members.Any())
            WriteValues();
        var target = isSubcommand ? $"__Bind({values})" : $"new {type.Type}({values})";
        if (needsObject)
            source.Line(type.IsStatic ? $"__Assign({values});" : $"var target = {target};");
        WriteCall($"{(run.IsStatic ? type.Type : "target")}.{run.Name}");
    }

    /// <summary>Writes the handler as a local function that calls a delegate.</summary>
    public void WriteFunction(string variable)
    {
        source.Gap().Open(Signature);
        WriteValues();
        WriteCall(variable);
    }

    private void WriteValues() => source.Line($"var values = {Known.GivenValues}.ForRun(result, null);");

    private void WriteCall(string function)
    {
        var arguments = run.Arguments.Select(argument => argument.Code(Origin.Result, "result"));
        var call = $"{function}({string.Join(", ", arguments)})";
        source.Line(Statement(run.Completion == Completion.ValueTask ? call + ".AsTask()" : call) + ";").Close();
    }

    private string Statement(string call) => run switch
    {
        { Completion: Completion.Awaitable, Value: not null } => Keeping("await " + call),
        { Completion: Completion.Awaitable } => (run.ReturnsCode ? "return await " : "await ") + call,
        { Completion: Completion.Immediate, Value: not null } => Keeping(call),
        { Completion: Completion.Immediate, ReturnsCode: false } => call,
        { Value: not null } => $"return {Known.Generated}.ReturnLater(result, {call})",
        _ => "return " + call,
    };
}
