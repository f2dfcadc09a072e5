#:package Optline.Toml
#:package Optline.Yaml

using Optline;
using Optline.Extending;

// The first word is the name of the settings file, whose extension chooses the format.
var format = Path.GetExtension(args[0]) switch { ".toml" => Toml(), ".yaml" => Yaml(), _ => null };
var command = new Command("bench");
for (var i = 0; i < 10; i++)
    command.On($"--option-{(char)('a' + i)} <text>");
command.Handle(result => Console.WriteLine(result.Get<string>("option-j") ?? "no file"));
if (args[0] != "none")
    command.UseSettings(args[0], format).UseProfiles().UseAliases().AddConfigCommand();
return command.Run([]);

static SettingsFormat Toml() => new TomlFormat();

static SettingsFormat Yaml() => new YamlFormat();
