using System.Collections.Immutable;
using Optline.Generator.FastPath;
using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator;

/// <summary>Writes the methods that the compiler calls in place of <c>Handle</c>.</summary>
internal static class InterceptorWriter
{
    private const string Compiler = "System.Runtime.CompilerServices";

    public static void Write(SourceProductionContext output, ImmutableArray<InterceptedCall> calls, bool withFastPath)
    {
        if (calls.IsEmpty)
            return;
        var source = new SourceWriter();
        source.Gap().Open("namespace " + Compiler)
            .Line("[global::System.AttributeUsage(global::System.AttributeTargets.Method)]")
            .Line("file sealed class InterceptsLocationAttribute(int version, string data) : global::System.Attribute;")
            .Close();
        source.Gap().Open("namespace Optline.Interceptors").Open("file static class Handlers");
        for (var i = 0; i < calls.Length; i++)
        {
            Intercept(source, calls[i].Site);
            if (withFastPath && calls[i] is HandleCall seen && Obstacles.Of(seen) is null)
                WriteWithFastPath(source, seen, Literals.Of(i));
            else if (calls[i] is HandleCall call)
                Write(source, call, $"Handle{i}");
            else
                Write(source, (PlainCall)calls[i], $"Handle{i}");
        }
        output.AddSource("Optline.Handlers.g.cs", source.Close().Close().ToString());
    }

    private static SourceWriter Intercept(SourceWriter source, CallSite site) =>
        source.Gap()
            .Line($"[global::{Compiler}.InterceptsLocation({Literals.Of(site.Version)}, {Literals.Of(site.Data)})]");

    /// <summary>Intercepts <c>Handle</c> to only store the function, and <c>Run</c> to try the reader first.</summary>
    private static void WriteWithFastPath(SourceWriter source, HandleCall call, string number)
    {
        source.Line(Header("Hold" + number, "global::System.Delegate") + " =>")
            .Indented($"{Known.Generated}.Hold(command, handler);");
        var (returned, name, token) = call.Chain.IsAsync
            ? ($"{Known.Task}<int>", "RunAsync", ", token")
            : ("int", "Run", "");
        var parameters =
            $"this {Known.CommandType} command, {Known.Args}{(call.Chain.IsAsync ? $", {Known.Token} token" : "")}";
        var reader = $"new Reader{number} {{ command = command, handler = {Known.Generated}.HeldBy(command) }}";
        Intercept(source, call.Chain.RunSite!).Line($"public static {returned} Run{number}({parameters}) =>")
            .Indented($"{reader}.{name}(args{token});");
        FastPathWriter.Write(source, call, "Reader" + number, "Handle" + number, Typed(call.Type));
        Write(source.Gap(), call, "Handle" + number);
    }

    private static void Write(SourceWriter source, HandleCall call, string name)
    {
        source.Open(Header(name, "global::System.Delegate"))
            .Line($"var function = {Typed(call.Type)};");
        if (call.Description.Length > 0)
            source.Line($"{Known.Generated}.Describe(command, {Literals.Of(call.Description)});");
        AdditionWriter.WriteFor(source, call.Run);
        var handler = new HandlerWriter(source, call.Run, "Run");
        handler.WriteRegistration();
        source.Line("return command;");
        handler.WriteFunction("function");
        source.Close();
    }

    private static void Write(SourceWriter source, PlainCall call, string name)
    {
        var (types, arguments) = call.TakesToken
            ? ($"{Known.Result}, {Known.Token}", "result, token")
            : (Known.Result, "result");
        var handle = $"command.Handle({Wrapped(call, arguments)})";
        source.Line(Header(name, $"global::System.Func<{types}, {call.Task ?? "object?"}>") + " =>")
            .Indented((call.Value is { } value ? HandlerWriter.Declaring(value, handle) : handle) + ";");
    }

    private static string Wrapped(PlainCall call, string arguments)
    {
        var returned = $"handler({arguments}) is {call.Awaitable} work";
        var wait = call.Value is null ? "await work" : HandlerWriter.Keeping("await work");
        return call switch
        {
            { Task: not null } => "handler",
            { Awaitable: null } => $"({arguments}) => {HandlerWriter.Keeping($"handler({arguments})")}",
            { ReturnsCode: true } => $"async ({arguments}) => {returned} ? await work : 0",
            _ => $"async ({arguments}) => {{ if ({returned}) {wait}; }}",
        };
    }

    private static string Header(string name, string handler) =>
        $"public static {Known.CommandType} {name}(this {Known.CommandType} command, {handler} handler)";

    // Only a lambda of the same shape has the same unnamed type.
    private static string Typed(DelegateType type) => type switch
    {
        UnnamedDelegate(var returned, var parameters) =>
            $"{Known.Generated}.Cast(handler, {returned} ({string.Join(", ", parameters.Select(Code))}) => throw null)",
        _ => $"({((NamedDelegate)type).Name})handler",
    };

    private static string Code(DelegateParameter parameter, int index)
    {
        var declared = $"{parameter.Type} p{index}";
        return parameter switch
        {
            { IsParams: true } => "params " + declared,
            { Default: Scalar { Constant: null } } => declared + " = default",
            { Default: { } value } => $"{declared} = {value.Code()}",
            _ => declared,
        };
    }
}
