using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>Writes what a reader does at the end of the line.</summary>
/// <param name="source">Receives the code.</param>
/// <param name="parameters">The command's options and operands.</param>
/// <param name="parents">The types of the parent commands that its own code uses.</param>
internal sealed class FinishWriter(SourceWriter source, List<FastParameter> parameters, IEnumerable<string> parents)
{
    public static bool MattersWhenAbsent(FastParameter parameter) =>
        IsNeeded(parameter) || parameter.Variable is not null;

    public void WriteForOptions()
    {
        foreach (var parent in parents.Distinct())
            source.Line($"RequireAbove(typeof({parent}));");
        parameters.FindAll(parameter => !parameter.Spec.IsOperand).ForEach(WriteCompletion);
    }

    public void WriteForOperands()
    {
        var operands = parameters.FindAll(parameter => parameter.Spec.IsOperand);
        for (var i = 0; i < operands.Count; i++)
        {
            WriteShare(operands[i], neededLater: operands.Skip(i + 1).Count(later => later.IsRequired));
            WriteCompletion(operands[i]);
        }
    }

    /// <summary>This comes after the rules, since a default does not count as given.</summary>
    public void WriteDefaultFiles()
    {
        foreach (var file in parameters.Where(parameter => parameter.HasDefaultFile))
            source.Line($"if ({file.IsMissing()})").Indented(NamingDefault(file));
    }

    // An object keeps the file of its initializer, and the run guards another of the same path.
    private static string NamingDefault(FastParameter file) => (file.Member, file.Member.Default()) switch
    {
        ({ Shape.IsMany: false }, Created { Arguments: [Scalar { Constant: string path }] }) =>
            file.Storing(Conversions.Of(file, Literals.Of(path))!),
        ({ Shape.IsMany: false, StartPath: { } path }, null) => Conversions.Of(file, Literals.Of(path)) + ";",
        _ => "HandOver();",
    };

    private static bool IsNeeded(FastParameter parameter) =>
        parameter.IsRequired || parameter.Setting("Prompt") is not null;

    // The required operands get their words first, and the spare ones go from the left.
    private void WriteShare(FastParameter operand, int neededLater)
    {
        var isSpare = neededLater > 0 && (!operand.IsRequired || operand.Spec.IsVariadic);
        var hasWord = "taken < count" + (isSpare ? " - " + Literals.Of(neededLater) : "");
        var value = Conversions.Of(operand, "operands[taken++]");
        source.Line($"{(operand.Spec.IsVariadic ? "while" : "if")} ({hasWord})")
            .Indented(value is null ? "return null;" : operand.Storing(value));
    }

    private void WriteCompletion(FastParameter parameter)
    {
        var (index, shape) = (Literals.Of(parameter.Index), parameter.Member.Shape);
        if (parameter.Variable is { } variable)
        {
            var value = shape.IsMany ? null : Conversions.Of(parameter, "text" + index, local: "fromVariable");
            source.Line($"if ({parameter.IsMissing()} && Variable({Literals.Of(variable)}) is {{ }} text{index})")
                .Indented(value is null ? "HandOver();" : parameter.Storing(value));
        }
        if (IsNeeded(parameter))
            source.Line($"if ({parameter.IsMissing()})").Indented("HandOver();");
        if (shape.IsMany && parameter.IsReadable())
            source.Line($"if ({parameter.IsGiven()})").Indented(parameter.Trimming());
    }
}
