namespace Optline.Benchmarks;

static class Chart
{
    const int Left = 190;
    const int LongestBar = 420;
    const int Row = 28;

    /// <summary>A bar chart of milliseconds as SVG, shortest first.</summary>
    public static string Bars(List<(string Name, double Milliseconds)> bars)
    {
        var scale = LongestBar / bars.Max(bar => bar.Milliseconds);
        var rows = bars.OrderBy(bar => bar.Milliseconds).Select((bar, i) =>
        {
            var (y, length) = (44 + i * Row, Math.Max(bar.Milliseconds * scale, 1));
            var color = bar.Name.StartsWith("Optline", StringComparison.Ordinal) ? "#0969da" : "#8c959f";
            return $"""
                  <text x="{Left - 8}" y="{y + 14}" text-anchor="end">{bar.Name}</text>
                  <rect x="{Left}" y="{y}" width="{length:F0}" height="19" fill="{color}"/>
                  <text x="{Left + length + 6:F0}" y="{y + 14}">{bar.Milliseconds:F1}</text>

                """;
        });
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="680" height="{52 + bars.Count * Row}" font-family="sans-serif" font-size="13" fill="#1f2328">
              <rect width="100%" height="100%" fill="#fff"/>
              <text x="16" y="24" font-weight="bold">Milliseconds added to start-up, over a hand-written loop</text>
            {string.Concat(rows)}</svg>

            """;
    }
}
