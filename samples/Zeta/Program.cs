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

    double sum = (Math.Pow(Cut, 1 - s) / (s - 1)) + (Math.Pow(Cut, -s) / 2);
    for (int k = Cut - 1; k >= 1; k--)
    {
        sum += Math.Pow(k, -s);
    }

    // B_n goes with s (s + 1) ... (s + n - 2) / (n! Cut^(s + n - 1)).
    double factor = s / 2 * Math.Pow(Cut, -s - 1);
    for (int n = 2; n <= Bernoulli.MaxN; n += 2)
    {
        sum += Bernoulli.BernoulliNumbers[n] * factor;
        factor *= (s + n - 1) * (s + n) / ((n + 1) * (n + 2) * Cut * Cut);
    }

    return sum;
}

[PowerSumTable(20, Members = PowerSumMembers.Tables)]
internal static partial class Bernoulli;
