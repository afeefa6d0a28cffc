// Riemann's zeta function by Euler-Maclaurin summation: nine terms of the series, and Bernoulli numbers for the rest.
using PowerSumGen;

(string Name, double S, double Value)[] known =
[
    ("pi^2 / 6", 2, Math.PI * Math.PI / 6),
    ("Apery's constant", 3, 1.2020569031595942854),
    ("pi^4 / 90", 4, Math.Pow(Math.PI, 4) / 90),
    ("pi^10 / 93555", 10, Math.Pow(Math.PI, 10) / 93555),
    ("-1 / 2", 0, -0.5),
    ("-1 / 12", -1, -1.0 / 12),
];

Console.WriteLine($"{"s",3} {"zeta(s)",21} {"relative error",15}  against");
foreach (var (name, s, value) in known)
{
    Console.WriteLine($"{s,3} {Zeta(s),21:F16} {Math.Abs((Zeta(s) / value) - 1),15:0.0e+00}  {name}");
}

return known.All(row => Math.Abs((Zeta(row.S) / row.Value) - 1) < 2e-15) ? 0 : 1;

static double Zeta(double s)
{
    const int Cut = 10;
    double sum = (Math.Pow(Cut, 1 - s) / (s - 1)) + (Math.Pow(Cut, -s) / 2) + Enumerable.Range(1, Cut - 1).Reverse().Sum(k => Math.Pow(k, -s));

    // B_2k / (2k)! goes with s (s + 1) ... (s + 2k - 2) / Cut^(s + 2k - 1).
    double factor = s * Math.Pow(Cut, -s - 1);
    foreach (double coefficient in Bernoulli.OverFactorial)
    {
        sum += coefficient * factor;
        factor *= (s + 1) * (s + 2) / (Cut * Cut);
        s += 2;
    }

    return sum;
}

internal static partial class Bernoulli
{
    [BernoulliTable(BernoulliSeries.EulerMaclaurin, 10)]
    public static partial ReadOnlySpan<double> OverFactorial { get; }
}
