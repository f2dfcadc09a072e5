namespace Optline.Generator.Diagnostics;

/// <summary>A diagnostic that compares by value.</summary>
internal sealed record Fault(DiagnosticDescriptor Problem, Location? Location, string Message)
{
    public Diagnostic ToDiagnostic() => Diagnostic.Create(Problem, Location, Message);
}
