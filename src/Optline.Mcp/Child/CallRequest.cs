using System.Text;

namespace Optline.Mcp;

/// <summary>What the server sends to the process of one call, on its standard input.</summary>
/// <param name="Mark">
/// A random word that starts each piece of the result, which shares standard error with any text.
/// </param>
/// <param name="Path">The names of the subcommands that lead to the command.</param>
/// <param name="Values">The values by key.</param>
internal sealed record CallRequest(string Mark, List<string> Path, Dictionary<string, object?> Values)
{
    /// <summary>Holds the server's process ID, in the process of a call.</summary>
    public const string Variable = "OPTLINE_MCP_SERVER";

    private enum Kind : byte { Null, Text, Number, List, Pairs }

    public static CallRequest Read(Stream stream)
    {
        using var reader = new BinaryReader(new BufferedStream(stream), Encoding.UTF8);
        return new(reader.ReadString(), ReadList(reader).ConvertAll(name => (string)name!), ReadPairs(reader));
    }

    // JSON would do, but its reader would add a tenth to the time of a call.
    public byte[] ToBytes()
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        writer.Write(Mark);
        WriteList(writer, [.. Path]);
        WritePairs(writer, Values);
        return bytes.ToArray();
    }

    private static object? ReadValue(BinaryReader reader) => (Kind)reader.ReadByte() switch
    {
        Kind.Text => reader.ReadString(),
        Kind.Number => reader.ReadDecimal(),
        Kind.List => ReadList(reader),
        Kind.Pairs => ReadPairs(reader),
        _ => null,
    };

    private static List<object?> ReadList(BinaryReader reader)
    {
        var items = new List<object?>();
        for (var left = reader.ReadInt32(); left > 0; left--)
            items.Add(ReadValue(reader));
        return items;
    }

    private static Dictionary<string, object?> ReadPairs(BinaryReader reader)
    {
        var pairs = new Dictionary<string, object?>();
        for (var left = reader.ReadInt32(); left > 0; left--)
            pairs[reader.ReadString()] = ReadValue(reader);
        return pairs;
    }

    private static void WriteValue(BinaryWriter writer, object? value)
    {
        switch (value)
        {
            case string text:
                writer.Write((byte)Kind.Text);
                writer.Write(text);
                break;
            case decimal number:
                writer.Write((byte)Kind.Number);
                writer.Write(number);
                break;
            case List<object?> items:
                writer.Write((byte)Kind.List);
                WriteList(writer, items);
                break;
            case Dictionary<string, object?> pairs:
                writer.Write((byte)Kind.Pairs);
                WritePairs(writer, pairs);
                break;
            default:
                writer.Write((byte)Kind.Null);
                break;
        }
    }

    private static void WriteList(BinaryWriter writer, List<object?> items)
    {
        writer.Write(items.Count);
        items.ForEach(item => WriteValue(writer, item));
    }

    private static void WritePairs(BinaryWriter writer, Dictionary<string, object?> pairs)
    {
        writer.Write(pairs.Count);
        foreach (var (key, value) in pairs)
        {
            writer.Write(key);
            WriteValue(writer, value);
        }
    }
}
