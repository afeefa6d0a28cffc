// Least squares over a rolling window, where x runs from 0 to period - 1. The sums of powers of x never change.
using PowerSumGen;

// A known curve, so that the right answers are known too.
double[] series = [.. Enumerable.Range(0, 3000).Select(t => 100 + (0.5 * t) + (0.001 * t * t))];

Console.WriteLine($"{"period",6} {"ends at",8} {"true slope",11} {"SumOf",11} {"int formula",12} {"curvature",10}");
foreach (int period in (int[])[200, 1024, 1025])
{
    double[] s = [period, Sums.X(0, period - 1), Sums.X2(0, period - 1), Sums.X3(0, period - 1), Sums.X4(0, period - 1)];

    // The usual line: the product wraps round from period 1025, long before the sum itself would.
    double usualS2 = (period - 1) * period * ((2 * period) - 1) / 6;

    for (int end = 2000; end <= series.Length; end += 1000)
    {
        double[] window = series[(end - period)..end];
        double[] m = [.. Enumerable.Range(0, 3).Select(n => window.Select((y, x) => y * Math.Pow(x, n)).Sum())];

        // Cramer's rule, for a line and for the x^2 term of a parabola.
        double Slope(double s2) => ((s[0] * m[1]) - (s[1] * m[0])) / ((s[0] * s2) - (s[1] * s[1]));
        double curvature = Determinant(s[0..3], s[1..4], m) / Determinant(s[0..3], s[1..4], s[2..5]);

        double trueSlope = 0.5 + (0.001 * (end - period + end - 1));
        Console.WriteLine($"{period,6} {end,8} {trueSlope,11:F6} {Slope(s[2]),11:F6} {Slope(usualS2),12:F6} {curvature,10:F6}");
    }
}

static double Determinant(double[] a, double[] b, double[] c) =>
    (a[0] * ((b[1] * c[2]) - (b[2] * c[1]))) - (a[1] * ((b[0] * c[2]) - (b[2] * c[0]))) + (a[2] * ((b[0] * c[1]) - (b[1] * c[0])));

// Each sum is exact until its one rounding, whatever the period.
internal static partial class Sums
{
    [SumOf(nameof(Linear))]
    public static partial double X(int first, int last);

    [SumOf(nameof(Square))]
    public static partial double X2(int first, int last);

    [SumOf(nameof(Cube))]
    public static partial double X3(int first, int last);

    [SumOf(nameof(Fourth))]
    public static partial double X4(int first, int last);

    private static double Linear(double x) => x;

    private static double Square(double x) => x * x;

    private static double Cube(double x) => Math.Pow(x, 3);

    private static double Fourth(double x) => Math.Pow(x, 4);
}
