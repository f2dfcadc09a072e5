using System.Text;

namespace Optline.Text;

/// <summary>
/// A sentence of <see cref="Messages"/> and what fills its placeholders. It becomes text only when shown.
/// </summary>
internal sealed class Message(string sentence, object[] arguments)
{
    private const string Itself = "{0}";

    public static implicit operator Message(string sentence) => new(sentence, []);

    /// <summary>A message that is not translated: text from the program or the operating system.</summary>
    public static Message Verbatim(object text) => new(Itself, [text]);

    public bool Is(string other) => sentence == other;

    public override string ToString()
    {
        var said = sentence == Itself ? sentence : sentence.Said();
        var text = new StringBuilder();
        for (var i = 0; i < said.Length; i++)
        {
            if (ArgumentAt(said, i) is not { } argument)
            {
                text.Append(said[i]);
                continue;
            }
            text.Append(Invariant.Text(argument));
            i += 2;
        }
        return text.ToString();
    }

    private object? ArgumentAt(string said, int i)
    {
        var isPlaceholder = said[i] == '{' && i + 2 < said.Length && said[i + 2] == '}';
        var index = isPlaceholder ? said[i + 1] - '0' : -1;
        return index >= 0 && index < arguments.Length ? arguments[index] : null;
    }
}
