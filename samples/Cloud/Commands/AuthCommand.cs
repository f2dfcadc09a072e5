namespace Cloud.Commands;

/// <summary>Check your login</summary>
[Command]
sealed partial class AuthCommand(ICloud cloud)
{
    /// <summary>Show who you are, and where</summary>
    [Command(Effect = CommandEffect.ReadOnly)]
    Login Status() => cloud.Login;
}
