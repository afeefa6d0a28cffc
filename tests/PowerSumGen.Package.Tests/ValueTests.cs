namespace PowerSumGen.Package.Tests;

/// <summary>Short programs that have only the packed package, and what they print.</summary>
[Collection(nameof(Sandbox))]
public class ValueTests(Sandbox sandbox)
{
    // 691 is the numerator of -B_12.
    [Fact]
    public void The_default_table_has_sums_denominators_and_residues()
    {
        const string Source = """
            System.Console.WriteLine(Faulhaber.Sum5(100));
            System.Console.WriteLine(Faulhaber.Denominator(20));
            System.Console.WriteLine(Faulhaber.BernoulliMod(12, 691));

            [PowerSumGen.PowerSumTable(20)]
            internal static partial class Faulhaber { }
            """;

        Assert.Equal($"{Oracle.Loop(5, 1, 100)}\n{Oracle.SumPolynomial(20).Denominator}\n0\n", Run("Default", Source));
    }

    // The residues and the lengths were worked out in PARI/GP.
    [Fact]
    public void A_table_of_20_reaches_the_largest_exponents()
    {
        const string Source = """
            static int Digits(System.Numerics.BigInteger number) =>
                System.Numerics.BigInteger.Abs(number).ToString(System.Globalization.CultureInfo.InvariantCulture).Length;

            System.Console.WriteLine(Faulhaber.Sum5(100));
            System.Console.WriteLine(Digits(Faulhaber.Denominator(1_000_000_000)));
            System.Console.WriteLine(Faulhaber.SumMod(1_000_000, 876_543_210_987_654_321, 1_000_000_007));
            System.Console.WriteLine(Faulhaber.SumMod(10_000_001, 876_543_210_987_654_321, 1_000_000_007));
            System.Console.WriteLine(Faulhaber.SumMod(int.MaxValue, 10, 1_000_000_007));
            System.Console.WriteLine(Faulhaber.SumMod(int.MaxValue, 876_543_210_987_654_321, 1L << 32));
            System.Console.WriteLine(Faulhaber.SumMod(621_139_200, 876_543_210_987_654_321, 2_214_408_306));
            System.Console.WriteLine(Digits(Faulhaber.BernoulliNumerator(10_000)));

            [PowerSumGen.PowerSumTable(20, AnyExponent = true)]
            internal static partial class Faulhaber { }
            """;

        Assert.Equal($"{Oracle.Loop(5, 1, 100)}\n20800\n983963545\n568837598\n335705368\n1096012561\n293629635\n27691\n", Run("Far", Source));
    }

    // Each line is a remainder that must be 0: three against BernoulliMod, and then von Staudt and Clausen's congruence.
    [Fact]
    public void A_long_numerator_agrees_with_its_residues_and_with_its_denominator()
    {
        const string Source = """
            using System.Linq;
            using System.Numerics;

            const int N = 100_000;
            BigInteger numerator = Faulhaber.BernoulliNumerator(N), denominator = Faulhaber.BernoulliDenominator(N);
            foreach (long prime in new[] { 998_244_353, 1_000_000_007, (1L << 61) - 1 })
            {
                System.Console.WriteLine((numerator - (denominator * Faulhaber.BernoulliMod(N, prime))) % prime);
            }

            var primes = Enumerable.Range(2, N).Where(p => N % (p - 1) == 0 && Enumerable.Range(2, p - 2).All(d => p % d != 0));
            System.Console.WriteLine(primes.Aggregate(numerator, (total, p) => total + (denominator / p)) % denominator);

            [PowerSumGen.PowerSumTable(20, AnyExponent = true)]
            internal static partial class Faulhaber { }
            """;

        Assert.Equal("0\n0\n0\n0\n", Run("Numerator", Source, "-c", "Release"));
    }

    [Fact]
    public void The_level_Residues_gives_the_values_in_the_manual()
    {
        const string Source = """
            System.Console.WriteLine(Residues.SumMod(1_000_000, 876_543_210_987_654_321, 1_000_000_007));
            System.Console.WriteLine(Residues.BernoulliMod(32, 37));
            System.Console.WriteLine(Residues.BernoulliNumbersMod(500_000, 998_244_353)[^1]);

            [PowerSumGen.PowerSumTable(20, Members = PowerSumGen.PowerSumMembers.Residues, AnyExponent = true)]
            internal static partial class Residues { }
            """;

        Assert.Equal("983963545\n0\n937598877\n", Run("Modular", Source));
    }

    // The first two values are from PARI/GP: zeta(2) - 1, and lngamma(1.125) / 0.125.
    [Fact]
    public void Formulas_give_a_span_a_polynomial_and_an_array()
    {
        const string Source = """
            using PowerSumGen;

            System.Console.Write(System.FormattableString.Invariant($"{Gamma.ZetaLessOne[0]} {Gamma.LogGammaOverX(0.125):F14} {1 / Gamma.Stirling()[1]:F10}"));

            internal static partial class Gamma
            {
                [BernoulliTable("Zeta(k) - 1", 63, First = 2)]
                public static partial System.ReadOnlySpan<double> ZetaLessOne { get; }

                [BernoulliTable("k == 1 ? -EulerGamma : Pow(-1, k) * Zeta(k) / k", 24)]
                public static partial double LogGammaOverX(double x);

                [BernoulliTable(BernoulliSeries.Stirling, 12)]
                public static partial double[] Stirling();
            }
            """;

        Assert.Equal("0.6449340668482264 -0.48018547300832 -360.0000000000", Run("Formulas", Source));
    }

    private string Run(string name, string source, params string[] options) =>
        sandbox.Dotnet(sandbox.WithPackage(sandbox.NewProject(name, source)), ["run", .. options]);
}
