#:package Optline.Mcp

using System.Text.Json.Serialization;
using Optline;

return new Command("bench")
    .Add(new Command("list") { Effect = CommandEffect.ReadOnly }
        .Handle((int count = 1) => Enumerable.Range(0, count).Select(id => new Fish(id, "cod"))))
    .UseFormats(Json.Default)
    .UseMcp()
    .Run(args);

sealed record Fish(int Id, string Name);

[JsonSerializable(typeof(Fish))]
sealed partial class Json : JsonSerializerContext;
