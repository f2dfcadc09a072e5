namespace Optline.FrontEnd;

/// <summary>Shows how far a job is, and the lines that arrive meanwhile.</summary>
internal interface IProgressView : IAsyncDisposable
{
    void Show(string pass, double fraction);

    void WriteLine(string line);
}
