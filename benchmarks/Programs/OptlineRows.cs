#:package Optline.Formats

using System.Text.Json;
using System.Text.Json.Serialization;
using Optline;

if (args is not ["by-hand"])
    return new Command("bench").UseFormats(Json.Default).Handle(() => Fish.All()).Run(args);

using var output = new BufferedStream(Console.OpenStandardOutput(), 1 << 16);
var row = new System.Buffers.ArrayBufferWriter<byte>();
using var writer = new Utf8JsonWriter(row);
foreach (var fish in Fish.All())
{
    JsonSerializer.Serialize(writer, fish, Json.Default.Fish);
    output.Write(row.WrittenSpan);
    output.WriteByte((byte)'\n');
    row.ResetWrittenCount();
    writer.Reset();
}
return 0;

sealed record Fish(int Id, string Name, string Water, double Weight, bool IsTagged)
{
    public static IEnumerable<Fish> All() =>
        Enumerable.Range(0, 5_000_000).Select(n => new Fish(n, "Fish " + n, "salt", n / 4.0, n % 2 == 0));
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Fish))]
sealed partial class Json : JsonSerializerContext;
