using System.Collections;

namespace Optline.Generator.Roslyn;

/// <summary>A list that compares by its items, so that the compiler can tell that a model has not changed.</summary>
internal sealed class EquatableList<T>(T[] items) : IReadOnlyList<T>
{
    public int Count => items.Length;

    public T this[int index] => items[index];

    public override bool Equals(object? obj) => obj is EquatableList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => items.Length;

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class EquatableList
{
    public static EquatableList<T> ToEquatable<T>(this IEnumerable<T> items) => new([.. items]);
}
