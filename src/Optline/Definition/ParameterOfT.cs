using Optline.Definition;

namespace Optline;

/// <summary>A definition whose value is a <typeparamref name="T"/>.</summary>
/// <typeparam name="T">The type of the value; an array takes many.</typeparam>
public abstract record Parameter<T> : Parameter
{
    private Func<T>? defaultFactory;
    private Func<ParseResult, T>? defaultFrom;

    private protected Parameter(Spec spec, string description) : base(spec, description, typeof(T))
    {
    }

    /// <summary>The value when no source gives one. An array is handed out as a copy.</summary>
    public T? Default
    {
        get => defaultValue is null ? default : (T?)Arrays.Copy(defaultValue);
        init
        {
            defaultFactory = null;
            defaultFrom = null;
            SetDefault(value, null);
        }
    }

    /// <summary>
    /// Computes the default, once for each result and only if it is needed.
    /// Help shows <see cref="Parameter.DefaultText"/> for it.
    /// </summary>
    public Func<T>? DefaultFactory
    {
        get => defaultFactory;
        init
        {
            defaultFactory = value;
            defaultFrom = null;
            SetDefault(null, value is null ? null : _ => value());
        }
    }

    /// <summary>As <see cref="DefaultFactory"/>, for a default that depends on the result's other values.</summary>
    public Func<ParseResult, T>? DefaultFrom
    {
        get => defaultFrom;
        init
        {
            defaultFactory = null;
            defaultFrom = value;
            SetDefault(null, value is null ? null : result => value(result!), needsResult: value is not null);
        }
    }
}
