namespace Optline;

/// <summary>One giving of an option.</summary>
public sealed class Occurrence
{
    private readonly object? value;

    internal Occurrence(string key, object? value, Source source)
    {
        Key = key;
        Source = source;
        this.value = value;
    }

    /// <summary>The option's key.</summary>
    public string Key { get; }

    /// <summary>Its value: true or false for a flag, the count so far for a counter, an array for a list or several words, and null for one left out.</summary>
    public object? Value => Definition.Arrays.Copy(value);

    /// <summary>Where it stands.</summary>
    public Source Source { get; }

    /// <summary>Takes it apart into key and value.</summary>
    public void Deconstruct(out string key, out object? value) => (key, value) = (Key, Value);
}
