using Optline.Lifetime;

namespace Optline.Streams;

/// <summary>An input or output file. The engine uses only this interface, so unused stream code is trimmed.</summary>
internal interface IFileValue
{
    /// <summary>An unopened copy. A default is shared, so each result gets one on its command's host.</summary>
    IFileValue CopyOn(CommandHost host);

    void JoinLine(CommandRun run);
}
