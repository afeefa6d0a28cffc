using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>The chart at the top of the performance page: a bar from 1 to each ratio, on a log scale.</summary>
internal static class Chart
{
    private const double BarHeight = 0.26;

    // These three stay apart for readers who are colour-blind.
    private static readonly string[] Colours = ["#0072B2", "#E69F00", "#009E73"];

    public static void Write(Case[] cases, Dictionary<Case, Timing>[] timings)
    {
        Case[] rows = [.. cases.OrderByDescending(call => timings[0][call].Ratio)];
        var model = new PlotModel
        {
            Title = "Our time over the line by hand: left of 1 is faster",
            TitleFontSize = 16,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            PlotMargins = new OxyThickness(290, 4, 12, 50),
            PlotAreaBorderColor = OxyColors.LightGray,
            Legends = { new Legend { LegendPosition = LegendPosition.BottomLeft, LegendFontSize = 13, LegendLineSpacing = 4, LegendPadding = 14 } },
            Annotations = { new LineAnnotation { Type = LineAnnotationType.Vertical, X = 0, Color = OxyColors.Black, LineStyle = LineStyle.Solid } },
        };
        double[] positions = [.. timings.SelectMany(all => rows.Select(call => Math.Log2(all[call].Ratio)))];
        model.Axes.Add(RatioAxis(positions.Min(), positions.Max()));
        model.Axes.Add(OperationAxis(rows));
        for (int runtime = 0; runtime < timings.Length; runtime++)
        {
            AddBars(model, runtime, [.. rows.Select(call => timings[runtime][call].Ratio)]);
        }

        // Some viewers ignore the baseline that a text asks for, so each is placed by its coordinates.
        var exporter = new SvgExporter { Width = 900, Height = 150 + (54 * rows.Length), IsDocument = false, UseVerticalTextAlignmentWorkaround = true };
        string svg = exporter.ExportToString(model);
        File.WriteAllText(Repository.PathOf("docs/performance.svg"), svg.ReplaceLineEndings("\n") + "\n");
    }

    // Positions are logarithms to base 2, so that a bar can start at a ratio of 1.
    private static LinearAxis RatioAxis(double lowest, double highest) => new()
    {
        Position = AxisPosition.Bottom,
        Title = "ratio, on a log scale",
        AxisTitleDistance = 12,
        Minimum = lowest - 1.2,
        Maximum = highest + 0.9,
        MajorStep = 1,
        MinorTickSize = 0,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColors.WhiteSmoke,
        LabelFormatter = power => power < 0 ? $"1/{Math.Pow(2, -power)}" : $"{Math.Pow(2, power)}",
    };

    private static LinearAxis OperationAxis(Case[] rows) => new()
    {
        Position = AxisPosition.Left,
        Minimum = -0.6,
        Maximum = rows.Length - 0.4,
        MajorStep = 1,
        TickStyle = TickStyle.None,
        LabelFormatter = row => rows[(int)Math.Round(row)].Operation.Replace("`", "", StringComparison.Ordinal),
    };

    private static void AddBars(PlotModel model, int runtime, double[] ratios)
    {
        // The padding makes room for a wider font than the one that the legend was measured in.
        var bars = new RectangleBarSeries { Title = Runtimes.Names[runtime].PadRight(14, '\u00A0'), FillColor = OxyColor.Parse(Colours[runtime]), StrokeThickness = 0 };
        foreach (var (row, ratio) in ratios.Index())
        {
            double middle = row + ((1 - runtime) * BarHeight), end = Math.Log2(ratio);
            bars.Items.Add(new RectangleBarItem(0, middle - (BarHeight / 2), end, middle + (BarHeight / 2)));
            model.Annotations.Add(new TextAnnotation
            {
                Text = Pages.Ratio(ratio),
                TextPosition = new DataPoint(end + (end < 0 ? -0.05 : 0.05), middle),
                TextHorizontalAlignment = end < 0 ? HorizontalAlignment.Right : HorizontalAlignment.Left,
                TextVerticalAlignment = VerticalAlignment.Middle,
                FontSize = 11,
                StrokeThickness = 0,
            });
        }

        model.Series.Add(bars);
    }
}
