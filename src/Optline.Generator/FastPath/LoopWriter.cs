using Optline.Generator.Model;
using Optline.Generator.Writing;

namespace Optline.Generator.FastPath;

/// <summary>Writes a reader's loop over the words. It is one method, since that is the quickest to compile.</summary>
internal sealed class LoopWriter(
    SourceWriter source, List<FastParameter> parameters, FinishWriter finish, RuleWriter rules, List<string> settings)
{
    private readonly List<FastParameter> options = parameters.FindAll(parameter => !parameter.Spec.IsOperand);
    private readonly List<FastParameter> operands = parameters.FindAll(parameter => parameter.Spec.IsOperand);

    public void WriteForLeaf()
    {
        Open();
        if (operands.Count == 0)
        {
            WriteLoop("!IsOption(word)", "return null;");
        }
        else
        {
            var most = operands.Exists(operand => operand.Spec.IsVariadic)
                ? "args.Length"
                : Literals.Of(operands.Count);
            source.Line($"var operands = new string[{most}];")
                .Line("var (count, taken, isPastDashes) = (0, 0, false);");
            WriteLoop("isPastDashes || !IsOption(word)", "AddOperand(operands, count++, word);", takesDashes: true);
        }
        WriteFillGaps();
        finish.WriteForOptions();
        finish.WriteForOperands();
        rules.Write();
        finish.WriteDefaultFiles();
        source.Line(operands.Count == 0 ? "return Accepted();" : "return taken == count ? Accepted() : null;").Close();
    }

    /// <summary>
    /// A parent's own operands are left to the engine, since any of them might be meant as a subcommand.
    /// </summary>
    public void WriteForParent(bool hasHandler)
    {
        Open();
        // Under a preset, the command's operands may have to precede the subcommand.
        WriteLoop(
            "!IsOption(word)", $"return {(operands.Count > 0 ? "HasPreset ? null : " : "")}ReadSubcommand(args, at);");
        var runsAlone = hasHandler && !settings.Contains("DefaultCommand")
            && !operands.Exists(FinishWriter.MattersWhenAbsent);
        if (runsAlone)
            WriteFillGaps().Line("FinishOptions();");
        source.Line(runsAlone ? "return Accepted();" : "return null;").Close();
        if (options.Exists(option => option.IsGlobal))
            WriteGlobals();
        source.Gap().Open("protected override void FinishOptions()");
        finish.WriteForOptions();
        rules.Write();
        finish.WriteDefaultFiles();
        source.Close();
    }

    private SourceWriter WriteFillGaps() => source.Line("if (HasSources)").Indented("FillGaps();");

    private void Open()
    {
        source.Gap().Open($"protected override {FastPathWriter.Reader}? Read(string[] args, int at)");
        if (settings.Contains(FastPathSettings.Preset))
            source.Line("if (!SuitsPresets(args))").Indented("return null;");
        if (settings.Exists(setting => setting is "HelpWhenEmpty" or "HelpWhenEmptyFails"))
            source.Line("if (at == args.Length)").Indented("return null;");
    }

    private void WriteLoop(string isOperand, string forOperand, bool takesDashes = false)
    {
        source.Open("while (at < args.Length)").Line("var word = args[at++];")
            .Line($"if ({isOperand})").Indented(forOperand);
        new OptionWriter(source, options, "else if").Write(_ => true);
        if (takesDashes)
            source.Line("else if (word is \"--\")").Indented("isPastDashes = true;");
        source.Line("else if (!ReadOther(ref args, ref at))").Indented("return null;").Close();
    }

    private void WriteGlobals()
    {
        source.Gap().Open("protected override bool ReadGlobal(string word, string[] args, ref int at)");
        new OptionWriter(source, options, "if").Write(option => option.IsGlobal);
        source.Line("else").Indented("return base.ReadGlobal(word, args, ref at);").Line("return true;").Close();
    }
}
