using Optline.Binding;

namespace Optline;

public sealed partial class Command
{
    /// <summary>The <c>[Command]</c> type that defined this command.</summary>
    internal Type? boundType;

    /// <summary>Sets the static members of that type, which its subcommands read without asking for an object.</summary>
    internal Action<GivenValues>? assignStatics;

    /// <summary>An <see cref="IServiceProvider"/>. Naming that type here would load its assembly in every program.</summary>
    internal object? services;

    /// <summary>The values of an existing object, which become the defaults of the parameters as they are added.</summary>
    internal MemberValues? presets;
}
