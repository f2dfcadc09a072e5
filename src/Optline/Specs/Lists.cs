namespace Optline.Specs;

/// <summary>
/// The methods of <see cref="List{T}"/> for the model's read-only lists. LINQ would load another assembly.
/// </summary>
internal static class Lists
{
    public static int FindIndex<T>(this IReadOnlyList<T> items, Predicate<T> fits)
    {
        for (var i = 0; i < items.Count; i++)
        {
            if (fits(items[i]))
                return i;
        }
        return -1;
    }

    public static T? Find<T>(this IReadOnlyList<T> items, Predicate<T> fits) where T : class =>
        items.FindIndex(fits) is >= 0 and var index ? items[index] : null;

    public static bool Exists<T>(this IReadOnlyList<T> items, Predicate<T> fits) => items.FindIndex(fits) >= 0;

    public static bool TrueForAll<T>(this IReadOnlyList<T> items, Predicate<T> fits) =>
        !items.Exists(item => !fits(item));

    public static bool Has<T>(this IReadOnlyList<T> items, T item) where T : class => items.Exists(item.Equals);

    public static List<T> Plus<T>(this IReadOnlyList<T> items, IEnumerable<T> more)
    {
        var all = new List<T>(items);
        all.AddRange(more);
        return all;
    }

    public static List<T> FindAll<T>(this IReadOnlyList<T> items, Predicate<T> fits) =>
        new List<T>(items).FindAll(fits);

    public static List<TResult> ConvertAll<T, TResult>(this IReadOnlyList<T> items, Converter<T, TResult> convert) =>
        new List<T>(items).ConvertAll(convert);
}
