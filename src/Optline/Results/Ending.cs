using Optline.Text;

namespace Optline.Results;

/// <summary>A reason to stop before the handler: errors, or output such as help to print.</summary>
/// <param name="page">The text to print.</param>
/// <param name="errors">Empty for an answer, such as help.</param>
internal sealed class Ending(Page page, IReadOnlyList<ParseError> errors)
{
    public readonly Page Page = page;
    public readonly IReadOnlyList<ParseError> Errors = errors;
}
