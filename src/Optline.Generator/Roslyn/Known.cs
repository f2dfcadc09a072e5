namespace Optline.Generator.Roslyn;

/// <summary>The library's names: attributes as metadata has them, and types as generated code writes them.</summary>
internal static class Known
{
    public const string Command = "Optline.CommandAttribute";
    public const string Option = "Optline.OptionAttribute";
    public const string Operand = "Optline.OperandAttribute";
    public const string OptionSet = "Optline.OptionSetAttribute";
    public const string Extensions = "Optline.CommandExtensions";
    public const string TakesReturnValues = "Optline.Extending.TakesReturnValuesAttribute";
    public const string MemberNote = "Optline.Binding.MemberNoteAttribute";
    public const string Annotations = "System.ComponentModel.DataAnnotations";
    public const string Display = Annotations + ".DisplayAttribute";
    public const string Description = "System.ComponentModel.DescriptionAttribute";
    public const string DefaultValue = "System.ComponentModel.DefaultValueAttribute";
    public const string EnumMember = "System.Runtime.Serialization.EnumMemberAttribute";
    public const string TypeConverter = "System.ComponentModel.TypeConverterAttribute";
    public const string Obsolete = "System.ObsoleteAttribute";
    public const string Injection = "Microsoft.Extensions.DependencyInjection";

    public const string CommandType = "global::Optline.Command";
    public const string SetType = "global::Optline.OptionSet";
    public const string Result = "global::Optline.ParseResult";
    public const string Syntax = "global::Optline.Syntax";
    public const string InputFile = "global::Optline.InputFile";
    public const string OutputFile = "global::Optline.OutputFile";
    public const string Host = "global::Optline.CommandHost";
    public const string Arity = "global::Optline.Arity";
    public const string Refusal = "global::Optline.UsageException";
    public const string Values = "global::Optline.Values";
    public const string Generated = "global::Optline.Binding.Generated";
    public const string GivenValues = "global::Optline.Binding.GivenValues";
    public const string MemberValues = "global::Optline.Binding.MemberValues";
    public const string Generic = "global::System.Collections.Generic";
    public const string Invariant = "global::System.Globalization.CultureInfo.InvariantCulture";
    public const string Token = "global::System.Threading.CancellationToken";
    public const string Task = "global::System.Threading.Tasks.Task";
    public const string MethodImpl = "global::System.Runtime.CompilerServices.MethodImpl";
    public const string Services = "global::System.IServiceProvider";
    public const string Words = Generic + ".IEnumerable<string>";
    public const string Args = Words + " args";

    /// <summary>The partial method in which a type can change its command.</summary>
    public const string Hook = "Configure";

    /// <summary>The settings of <c>[Command]</c> that a parent need not know.</summary>
    public static readonly string[] CommandSettings =
    [
        "Version", "EnvPrefix", "DefaultCommand", "HelpWhenEmpty", "HelpWhenEmptyFails",
        "Details", "Multicall", "Effect",
    ];

    /// <summary>The settings that a parent must know before the subcommand is defined.</summary>
    public static readonly string[] ListedSettings = ["Aliases", "HiddenAliases", "Hidden", "Deprecated", "Standalone"];
}
