namespace Optline.Conversion;

/// <summary>A value that reaches files through a host. As a default it is shared, so each result gets an unopened copy on its command's host.</summary>
internal interface IHosted
{
    object CopyOn(CommandHost host);
}
