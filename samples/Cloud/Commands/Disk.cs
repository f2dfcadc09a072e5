using System.ComponentModel.DataAnnotations;

namespace Cloud.Commands;

/// <param name="Name">The name of a volume to create with the server</param>
/// <param name="Gigabytes">Its size</param>
[OptionSet("Volume")]
sealed partial record Disk([Option] string Name, [Option, Range(1, 4000)] int Gigabytes = 10);
