namespace Optline.Formats;

/// <summary>Writes the rows of a result in one format.</summary>
internal abstract class RowWriter(Rows rows, Output output) : IDisposable
{
    protected Rows Rows => rows;

    protected Output Output => output;

    /// <summary>How many rows have been written.</summary>
    protected long Count { get; private set; }

    public async Task WriteAllAsync()
    {
        await rows.ForEachAsync(WriteWhole).ConfigureAwait(false);
        output.Gate.Enter();
        try
        {
            WriteEnd();
            output.Finish();
        }
        finally
        {
            output.Gate.Exit();
        }
    }

    public virtual void Dispose()
    {
    }

    protected abstract void WriteRow(object? item);

    /// <summary>Is called only once every row has come.</summary>
    protected abstract void WriteEnd();

    private void WriteWhole(object? item)
    {
        output.Gate.Enter();
        try
        {
            WriteRow(item);
            Count++;
            output.EndRow();
        }
        finally
        {
            output.Gate.Exit();
        }
    }
}
