namespace Optline.EndToEnd.Tests;

/// <summary>samples/Cloud, copied out of the checkout and built against the packages.</summary>
[Collection(nameof(Feed))]
public sealed class CloudTests : IDisposable
{
    const string Script = """
        export PATH=$PWD/program:$PATH XDG_CONFIG_HOME=$PWD/user XDG_CONFIG_DIRS=$PWD/system
        unset "${!CLOUD_@}" FORCE_COLOR COLUMNS
        mkdir -p work/.git work/deep; cd work/deep
        exec 2>&1

        echo '# token'
        cloud auth status --format json 2>&1 >/dev/null | jq -r '.errors[0].code'
        cloud config set token demo-token
        cloud config list | awk '$1 == "token" { print $2 }'
        cloud auth status --tokn demo-token; cloud auth status --token demo-token --format xml

        echo '# settings, profiles and aliases'
        cloud config set project blog --profile blog; cloud config get project --profile blog
        cloud config set aliases.up 'server list --state running'
        cloud up; cloud up --profile blog --format json
        printf 'endpoint = "https://other.example"\n[server.create]\nregion = "asia"\n' > ../cloud.toml
        cloud auth status --fields endpoint 2>warnings; grep -o "'--endpoint' was ignored" warnings
        cloud config unset endpoint --project 2>warnings
        cloud server create api --volume-name logs --format jsonl

        echo '# failures'
        cloud server show db --profile blog --format json; echo "exit $?"
        cloud server delete web-1; echo "exit $?"
        cloud server delete web-1 --yes; echo "exit $?"

        echo '# completion'
        cloud --optline-complete 1 before=--profile=blog before=server before=stop word= | grep ^word | tr '\t' ' '

        echo '# MCP'
        coproc cloud --profile blog mcp
        ask() {
          echo "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"$1\",\"params\":$2}" >&${COPROC[1]}
          read -r reply <&${COPROC[0]}; echo "$reply" | jq -c "$3"
        }
        ask initialize '{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"t","version":"1"}}' \
          .result.serverInfo.name
        ask tools/list {} '.result.tools[] | select(.name == "server_delete") | .inputSchema.properties | keys'
        ask tools/call '{"name":"server_stop","arguments":{"name":"writer"}}' .result.structuredContent
        ask tools/call '{"name":"server_delete","arguments":{"name":"writer"}}' '.result.content[0].text'
        """;

    const string Expected = """
        # token
        unauthorized
        ********
        cloud: unknown option '--tokn'; did you mean '--token'?

        Try 'cloud auth status --help'.
        cloud: invalid value 'xml' for '--format'

          cloud auth status --token ******** --format xml
                                                      ^^^
          expected table, json, jsonl or tsv

        Try 'cloud auth status --help'.
        # settings, profiles and aliases
        blog
        NAME    REGION   SIZE    STATE
        web-1   Europe   Small   Running
        db      Europe   Large   Running
        [
          {"name":"writer","region":"Asia","size":"Medium","state":"Running"}
        ]
        endpoint   https://cloud.example
        '--endpoint' was ignored
        {"name":"api","region":"Asia","size":"Small","state":"Running"}
        # failures
        {"errors":[{"code":"not_found","message":"there is no server 'db'","hint":"choose from writer"}]}
        exit 3
        cloud: nothing was deleted; without a terminal, the user must give --yes
        exit 2
        exit 0
        # completion
        word writer Running
        # MCP
        "cloud"
        ["name","project"]
        {"name":"writer","region":"Asia","size":"Medium","state":"Stopped"}
        "nothing was deleted; without a terminal, the user must give --yes\n"

        """;

    static readonly string[] Packages = ["Optline.Settings", "Optline.Toml", "Optline.Formats", "Optline.Mcp"];

    readonly TempFolder folder = new();
    readonly Feed feed;

    public CloudTests(Feed feed)
    {
        this.feed = feed;
        Array.ForEach(Packages, package => feed.Add("src/" + package));
        CopySample();
    }

    public void Dispose() => folder.Dispose();

    [FactNeeding("bash", "jq")]
    public void As_a_plain_program()
    {
        Make("build");
        Check();
    }

    [FactNeeding("bash", "jq", "clang")]
    public void As_Native_AOT_without_a_warning()
    {
        Make("publish");
        Assert.False(File.Exists(folder.PathOf("program/cloud.dll")));
        Check();
    }

    void CopySample()
    {
        var sample = Repository.PathOf("samples/Cloud");
        var sources = Directory.GetFiles(sample, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(sample, path))
            .Where(name => name.Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"));

        foreach (var name in sources)
            folder.Write(Path.Combine("Cloud", name), File.ReadAllBytes(Path.Combine(sample, name)));
    }

    void Make(string verb)
    {
        string[] args =
            [verb, "Cloud", "-o", "program", $"-p:OptlineVersion={feed.Version}", "-p:TrimmerSingleWarn=false"];
        var log = Programs.Run("dotnet", args, folder.Root, feed.Variables).Succeeded().Output;

        Assert.DoesNotContain(": warning", log);
    }

    void Check() => Assert.Equal(new Outcome(0, Expected, ""), Programs.Run("bash", ["-c", Script], folder.Root));
}
