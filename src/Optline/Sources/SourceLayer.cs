using Optline.Definition;
using Optline.Parsing;

namespace Optline.Sources;

/// <summary>A layer that can be read. Each kind's code is trimmed from programs that do not add it.</summary>
internal abstract class SourceLayer(SourceKind rank) : Layer(rank)
{
    /// <summary>
    /// Goes through every layer from the top down.
    /// Within a rank, a subcommand's wins over its parent's, and a later over an earlier.
    /// </summary>
    public static ValueTable FillAll(
        ValueTable values, FileReader files, Findings findings, Predicate<Layer>? skips = null)
    {
        values = OwnVariables.Fill(new SourceMatches(values, findings));
        for (var rank = SourceKind.Environment; rank >= SourceKind.File; rank--)
        {
            for (var owner = values.Command; owner is not null; owner = owner.Parent)
            {
                for (var i = owner.Layers.Count - 1; i >= 0; i--)
                {
                    if (owner.Layers[i] is SourceLayer layer && layer.Rank == rank && skips?.Invoke(layer) != true)
                        values = layer.Fill(new SourceMatches(values, findings), owner, files);
                }
            }
        }
        return values;
    }

    /// <summary>The values so far, with this layer's for the parameters that no higher source has given.</summary>
    protected abstract ValueTable Fill(SourceMatches matches, CommandModel owner, FileReader files);
}
