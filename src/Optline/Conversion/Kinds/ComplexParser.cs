using System.Numerics;
using Optline.Text;

namespace Optline.Conversion;

/// <summary><c>3</c>, <c>2i</c>, <c>1-2i</c>.</summary>
internal sealed class ComplexParser() : ValueParser(typeof(Complex))
{
    private readonly RealParser part = new(typeof(double));

    internal override object? Read(string text, ValueContext context)
    {
        var (real, imaginary) = text is [.., 'i' or 'j'] ? Split(text[..^1]) : (text, "0");
        if (imaginary is "" or "+" or "-")
            imaginary += "1";
        return part.Read(real, context) is double x && part.Read(imaginary, context) is double y
            ? new Complex(x, y)
            : new Refusal(Messages.ExpectedComplex);
    }

    internal override string Write(object value)
    {
        var number = (Complex)value;
        var plus = double.IsNegative(number.Imaginary) ? "" : "+";
        return Invariant.Text(number.Real) + plus + Invariant.Text(number.Imaginary) + "i";
    }

    private static (string Real, string Imaginary) Split(string text)
    {
        for (var i = text.Length - 1; i > 0; i--)
        {
            if (text[i] is '+' or '-' && text[i - 1] is not ('e' or 'E'))
                return (text[..i], text[i..]);
        }
        return ("0", text);
    }
}
