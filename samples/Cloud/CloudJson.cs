using System.Text.Json.Serialization;

namespace Cloud;

[JsonSourceGenerationOptions(UseStringEnumConverter = true)]
[JsonSerializable(typeof(Login))]
[JsonSerializable(typeof(Server))]
[JsonSerializable(typeof(Volume))]
sealed partial class CloudJson : JsonSerializerContext;
