using System.Text.Json;
using System.Text.Json.Serialization;

/// <summary>The settings file and the variables, for the libraries that do not read them.</summary>
sealed class Settings
{
    public string? Server { get; set; }
    public int Retries { get; set; }
    public string? Region { get; set; }
    public UploadSettings Upload { get; set; } = new();
    public ListSettings List { get; set; } = new();

    public static Settings Load()
    {
        var settings = File.Exists("store.json")
            ? JsonSerializer.Deserialize(File.ReadAllBytes("store.json"), SettingsContext.Default.Settings)!
            : new Settings();
        settings.Server = Environment.GetEnvironmentVariable("STORE_SERVER") ?? settings.Server;
        settings.Region = Environment.GetEnvironmentVariable("STORE_REGION") ?? settings.Region;
        return settings;
    }
}

sealed class UploadSettings
{
    public int Jobs { get; set; }
    public Access Access { get; set; }
}

sealed class ListSettings
{
    public int Limit { get; set; } = 10;
}

enum Access { Public, Private }

[JsonSerializable(typeof(Settings))]
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
sealed partial class SettingsContext : JsonSerializerContext;
