using System.Text;
using Optline.Text;

namespace Optline.Sources;

/// <summary>The text of a file, or why there is none.</summary>
/// <param name="Text">Null if there is a problem.</param>
/// <param name="Problem">What kept the file from being read.</param>
/// <param name="CannotOpen">Whether opening or reading failed, as opposed to the content being invalid.</param>
internal sealed record FileText(string? Text, Message? Problem = null, bool CannotOpen = false)
{
    private Encoding? encoding;
    private byte[] byteOrderMark = [];

    /// <summary>Whether any fault has been reported, which a second reader of the file need not repeat.</summary>
    public bool IsReported { get; set; }

    /// <summary>Decodes UTF-8, UTF-16 or UTF-32, as detected from the first bytes.</summary>
    public static FileText Decode(byte[] bytes)
    {
        var (encoding, start) = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (Utf32(bigEndian: false), 4),
            [0, 0, 0xFE, 0xFF, ..] => (Utf32(bigEndian: true), 4),
            [0xFF, 0xFE, ..] => (Utf16(bigEndian: false), 2),
            [0xFE, 0xFF, ..] => (Utf16(bigEndian: true), 2),
            [not 0, 0, ..] => (Utf16(bigEndian: false), 0),
            [0, not 0, ..] => (Utf16(bigEndian: true), 0),
            _ => ((Encoding)new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true), 0),
        };
        try
        {
            var text = encoding.GetString(bytes, start, bytes.Length - start);
            return text.Contains('\0')
                ? new FileText(null, Messages.NotText)
                : new FileText(text) { encoding = encoding, byteOrderMark = bytes[..start] };
        }
        catch (DecoderFallbackException failure)
        {
            return new FileText(null, encoding is UTF8Encoding
                ? Messages.NotUtf8.With(LineAt(bytes, failure.Index))
                : Messages.BadEncoding.With(encoding.WebName.ToUpperInvariant()));
        }
    }

    /// <summary>A new text as this file would hold it. UTF-8's byte-order mark is part of <see cref="Text"/>.</summary>
    public byte[] Encode(string text)
    {
        var marks = Text is null ? "" : Text[..^Text.TrimStart('\uFEFF').Length];
        return [.. byteOrderMark, .. (encoding ?? Encoding.UTF8).GetBytes(marks + text)];
    }

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static UTF32Encoding Utf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

    private static int LineAt(byte[] bytes, int index)
    {
        var line = 1;
        for (var i = 0; i < Math.Min(index, bytes.Length); i++)
            line += bytes[i] == '\n' ? 1 : 0;
        return line;
    }
}
