using static System.FormattableString;

namespace PowerSumGen.Package.Tests;

/// <summary>A program that prints a value from each family of members, and what it must print. Unless it is modern, it is C# 7.3 without spans.</summary>
internal static class Probe
{
    public const string Table = """
        namespace Sums
        {
            [PowerSumGen.PowerSumTable(110)]
            internal static partial class Faulhaber
            {
            }

            [PowerSumGen.PowerSumTable(5, AnyExponent = true)]
            internal static partial class Endless
            {
            }

            [PowerSumGen.PowerSumTable(5, Members = PowerSumGen.PowerSumMembers.Int64Sums)]
            internal static partial class Small
            {
            }

            [PowerSumGen.PowerSumTable(5, Members = PowerSumGen.PowerSumMembers.Residues, AnyExponent = true)]
            internal static partial class Modular
            {
            }
        }
        """;

    public const string Members = """
        internal static partial class Curve
        {
            [PowerSumGen.SumOf(nameof(Cost))] public static partial long Total(long first, long last, long price);
            [PowerSumGen.SumOf(nameof(Weight))] public static partial double Weigh(long first, long last, double rate);
            [PowerSumGen.InverseSumOf(nameof(Cost))] public static partial int Reach(int first, long budget, long price);
            [PowerSumGen.BernoulliTable(PowerSumGen.BernoulliSeries.Digamma, 200)] public static partial System.ReadOnlySpan<double> Digamma();
            [PowerSumGen.BernoulliTable(PowerSumGen.BernoulliSeries.EulerMaclaurin, 30)] public static partial float[] Small();
            [PowerSumGen.BernoulliTable("Pow(-1, k) * (Zeta(k) - 1) / k + EulerGamma * Ln2 / Pow(Pi, k)", 40, First = 2)] public static partial double[] Mixed();
            [PowerSumGen.BernoulliTable("B(k) / Factorial(k)", 3, First = 0)] public static partial double Series(double x);
            [PowerSumGen.SumOf(nameof(Percent))] public static partial long Percents(int first, int last, float rate);
            [PowerSumGen.SumOf(nameof(Tier))] public static partial long Tiers(int first, int last, int cap);
            [PowerSumGen.SumOf(nameof(Spread))] public static partial double Spreads(int first, int last);
            [PowerSumGen.SumOf(nameof(Zipf))] public static partial double Weights(long first, long last, double skew);
            [PowerSumGen.InverseSumOf(nameof(Zipf))] public static partial long Rank(long first, double weight, double skew);

            // Each runtime may round these in its own way, so each compares a sum with its own loop.
            public static bool AgreesWithLoops(float rate, int cap)
            {
                long percents = 0, tiers = 0;
                for (int k = 1; k <= 200; k++)
                {
                    percents += Percent(k, rate);
                    tiers += Tier(k, cap);
                }

                return percents == Percents(1, 200, rate) && tiers == Tiers(1, 200, cap);
            }

            private static double Zipf(long k, double skew) => 1 / System.Math.Pow(k, skew);
            private static int Percent(int k, float rate) => (int)(rate * k * 100f);
            private static int Tier(int k, int cap) => k * 0.1f > 0.7f ? (k < cap ? k : cap) : 1000;
            private static double Spread(int k) => k == 1 ? 1e300 : k == 5 ? -1e300 : 1.0 / k;
            private static long Cost(long k, long price) => k < 10 ? price * k : price * k * k + k / 3;
            private static double Weight(long k, double rate) => rate * k * k + 0.1;
        }
        """;

    private const long Prime = 1_000_000_007;

    private static readonly long Cost = Enumerable.Range(1, 100).Sum(k => k < 10 ? 7 * k : (7 * k * k) + (k / 3));

    private static readonly (string Call, object Value)[] ModernLines =
    [
        ("Sums.Faulhaber.Denominators[20]", Oracle.SumPolynomial(20).Denominator),
        ("InSpan(5, 100L)", Oracle.Loop(5, 1, 100)),
        ("InSpan(5, 0.7)", Oracle.SumPolynomial(5).At(0.7)),
        ("InSpan(9, 0.7)", Oracle.SumPolynomial(9).At(0.7)),
        ("Curve.Total(1, 100, 7)", Cost),
        ("Curve.Total(long.MinValue + 1, long.MinValue + 1, 1)", long.MinValue + 1),
        ("Curve.Reach(1, Curve.Total(1, 100, 7) - 1, 7)", 99),
        ("Curve.Weigh(1, 1000, 0.3)", Weight(1000)),
        ("Curve.Weigh(1, long.MaxValue, 0.3)", Weight(long.MaxValue)),
        ("Curve.AgreesWithLoops(0.7f, 50)", true),
        ("Curve.Spreads(1, 6)", (Rational.From(0.75) + Rational.From(1.0 / 3) + Rational.From(1.0 / 6)).ToDouble()),
        ("Curve.Weights(100, 10000000000, 0.99)", RealSums.OfPowers(1, 0, -0.99, 100, 10_000_000_000).ToDouble()),
        ("Curve.Rank(1, Curve.Weights(1, 123456789012, 0.99), 0.99)", 123_456_789_012),
        ("Curve.Digamma()[54]", (Oracle.BernoulliNumber(110) / 110).ToDouble()),
        ("Curve.Series(3)", 1 + (3 * (-0.5 + (3 * (1.0 / 12))))),
        ("(double)Curve.Small()[1]", (double)new Rational(-1, 720).ToSingle()),
    ];

    private static readonly (string Call, object Value)[] TableLines =
    [
        ("Sum5(100)", Oracle.Loop(5, 1, 100)),
        ("Sum10(-66)", Oracle.Sum(10, -66)),
        ("Sum(3, 92681UL)", Oracle.Sum(3, 92681)),
        ("Sum5(new System.Numerics.BigInteger(1L << 60))", Oracle.Sum(5, 1L << 60)),
        ("Sum110(new System.Numerics.BigInteger(long.MinValue))", Oracle.Sum(110, long.MinValue)),
        ("Denominator(110)", Oracle.SumPolynomial(110).Denominator),
        ("SumRange(3, 2000000, 2000000)", BigInteger.Pow(2_000_000, 3)),
        ("InverseSum(5, long.MaxValue)", Oracle.LargestX(5, long.MaxValue)),
        ("SumMod(20, long.MaxValue, 6930)", Oracle.SumMod(20, long.MaxValue, 6930)),
        ("SumMod(7, long.MaxValue, long.MaxValue - 24)", Oracle.SumMod(7, long.MaxValue, long.MaxValue - 24)),
        ("SumMod(4, long.MaxValue, 1000000000000000000)", Oracle.SumMod(4, long.MaxValue, 1_000_000_000_000_000_000)),
        ("SumMod(5, long.MaxValue, 1000000007)", Oracle.SumMod(5, long.MaxValue, 1_000_000_007)),
        ("InverseSum(2, long.MaxValue / 7)", Oracle.LargestX(2, long.MaxValue / 7)),
        ("BernoulliPolynomial(4, 0.3)", Oracle.BernoulliPolynomial(4).At(0.3)),
        ("BernoulliMod(20, 1000000007)", Residue(Oracle.BernoulliNumber(20))),
        ("Sum5(1234567.0)", Oracle.SumPolynomial(5).At(1234567.0)),
        ("Sum7(0.1)", Oracle.SumPolynomial(7).At(0.1)),
        ("Sum100(3.0)", Oracle.SumPolynomial(100).At(3.0)),
        ("BernoulliNumber(110)", Oracle.BernoulliNumber(110).ToDouble()),
        ("BernoulliPolynomial(105, 0.3)", Oracle.BernoulliPolynomial(105).At(0.3)),
    ];

    private static readonly (string Call, object Value)[] OtherTableLines =
    [
        ("Small.Sum5(1951)", Oracle.Loop(5, 1, 1951)),
        ("Small.Sum(4, -300)", Oracle.Sum(4, -300)),
        ("Endless.Denominator(120)", Oracle.SumPolynomial(120).Denominator),
        ("Endless.BernoulliNumber(120)", Oracle.BernoulliNumber(120).ToDouble()),
        ("Endless.Sum(9, 90)", Oracle.Loop(9, 1, 90)),
        ("Endless.Sum(120, new System.Numerics.BigInteger(long.MaxValue))", Oracle.Sum(120, long.MaxValue)),
        ("Endless.Sum(50, 0.7)", Oracle.SumPolynomial(50).At(0.7)),
        ("Endless.SumMod(120, long.MaxValue, 1000000007)", Oracle.SumMod(120, long.MaxValue, 1_000_000_007)),
        ("Endless.SumMod(120, long.MinValue, long.MaxValue - 1)", Oracle.SumMod(120, long.MinValue, long.MaxValue - 1)),

        // This takes long products. PARI/GP gave its remainder.
        ("Endless.BernoulliNumerator(20000) % 1000000007", -105202217),
        ("Endless.Sum(301, 0.3)", Oracle.SumPolynomial(301).At(0.3)),

        // This is so much work that it and the later sums run on lanes, where there are any. PARI/GP added up its terms.
        ("Modular.SumMod(2200000, 3000000, 1000000007)", 682513471),
        ("Modular.SumMod(120, long.MaxValue, 1000000007)", Oracle.SumMod(120, long.MaxValue, Prime)),
        ("Modular.BernoulliMod(120, 1000000007)", Residue(Oracle.BernoulliNumber(120))),
        ("Modular.BernoulliNumbersMod(3000, 1000000007)[300]", Residue(Oracle.BernoulliNumber(300))),
    ];

    public static string Source(bool modern = true) => (modern ? Members : "") + Caller(modern);

    public static string Caller(bool modern = true) => $$"""
        internal static class Program
        {
            private static void Main()
            {
                {{string.Concat(Lines(modern).Select(line => $"Print({line.Call});"))}}
            }

            {{(modern ? InSpan("long") + InSpan("double") : "")}}

            // Doubles as bits, since each runtime prints them in its own way.
            private static void Print(object value) =>
                System.Console.WriteLine(System.FormattableString.Invariant($"{(value is double real ? System.BitConverter.DoubleToInt64Bits(real) : value)}"));
        }
        """;

    public static string Output(bool modern = true) =>
        string.Concat(Lines(modern).Select(line => Invariant($"{(line.Value is double real ? BitConverter.DoubleToInt64Bits(real) : line.Value)}\n")));

    private static IEnumerable<(string Call, object Value)> Lines(bool modern) =>
        TableLines.Select(line => ("Sums.Faulhaber." + line.Call, line.Value))
            .Concat(OtherTableLines.Select(line => ("Sums." + line.Call, line.Value)))
            .Concat(modern ? ModernLines : []);

    private static string InSpan(string type) =>
        $"private static {type} InSpan(int n, {type} value) {{ {type}[] x = new {type}[19]; for (int i = 0; i < 19; i++) x[i] = value; Sums.Faulhaber.Sum(n, x, x); return x[9]; }}";

    private static BigInteger Residue(Rational value) =>
        ((value.Numerator % Prime) + Prime) * BigInteger.ModPow(value.Denominator, Prime - 2, Prime) % Prime;

    private static double Weight(long last) => ((Rational.From(0.3) * Oracle.Sum(2, last)) + (Rational.From(0.1) * last)).ToDouble();
}
