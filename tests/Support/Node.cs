using System.Text.Json;
using System.Text.Json.Nodes;

namespace Optline.Testing;

/// <summary>Runs JavaScript with the npm packages that <c>scripts/install.sh</c> has installed.</summary>
static class Node
{
    public const string Packages = "node-packages";

    /// <summary>Runs the body of an async function of <c>input</c>, and gives what that returns.</summary>
    public static JsonNode Run(string body, object input, Dictionary<string, string?>? variables = null)
    {
        var script = $$"""
            (async input => { {{body}} })(JSON.parse(require('fs').readFileSync(0, 'utf8')))
                .then(output => process.stdout.write(JSON.stringify(output)));
            """;
        var folder = Repository.PathOf(".tools/node");
        var run = Programs.Run("node", ["-e", script], folder, variables, JsonSerializer.Serialize(input));
        return JsonNode.Parse(run.Succeeded().Output)!;
    }
}
