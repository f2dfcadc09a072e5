namespace Optline.Conversion;

/// <summary>The inputs and outputs that one parse has made. Only a program that has any links the list.</summary>
internal sealed class MadeFiles
{
    private List<object>? files;

    public void Add(object inputOrOutput) => (files ??= []).Add(inputOrOutput);

    public object[]? ToArray() => files?.ToArray();
}
