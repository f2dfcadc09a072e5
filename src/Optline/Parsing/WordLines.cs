namespace Optline.Parsing;

/// <summary>
/// The line of each word of a response file. Such a file may have millions of lines, and a <see cref="Source"/> for
/// each would take more memory than its words.
/// </summary>
internal sealed class WordLines
{
    private readonly List<int> firstOrders = [];
    private readonly List<int> numbers = [];

    /// <summary>Notes the line of the word that has this <see cref="Place"/> order. Words come in order.</summary>
    public void Add(int order, int number)
    {
        if (numbers.Count > 0 && numbers[^1] == number)
            return;
        firstOrders.Add(order);
        numbers.Add(number);
    }

    public int Of(int order)
    {
        var found = firstOrders.BinarySearch(order);
        return numbers[found >= 0 ? found : ~found - 1];
    }
}
