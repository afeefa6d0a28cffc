using static System.FormattableString;

namespace PowerSumGen.Package.Tests;

/// <summary>A C# 7.3 program that prints a value from each family of members, and what it must print.</summary>
internal static class Probe
{
    public const string Table = """
        namespace Sums
        {
            [PowerSumGen.PowerSumTable(110)]
            internal static partial class Faulhaber
            {
            }
        }
        """;

    private static readonly (string Call, object Value)[] Lines =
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
        ("Sum5(1234567.0)", Oracle.SumPolynomial(5).At(1234567.0)),
        ("Sum7(0.1)", Oracle.SumPolynomial(7).At(0.1)),
        ("Sum100(3.0)", Oracle.SumPolynomial(100).At(3.0)),
        ("BernoulliNumber(110)", Oracle.BernoulliNumber(110).ToDouble()),
        ("BernoulliPolynomial(105, 0.3)", Oracle.BernoulliPolynomial(105).At(0.3)),
    ];

    public static string Source(bool withSpans = true) => $$"""
        internal static class Program
        {
            private static void Main()
            {
                {{string.Concat(Lines.Select(line => $"Print(Sums.Faulhaber.{line.Call});"))}}
                {{(withSpans ? "long[] x = new long[19]; x[9] = 100; Sums.Faulhaber.Sum(5, x, x); Print(x[9] + Sums.Faulhaber.Denominators[20]);" : "")}}
            }

            // Doubles as bits, since each runtime prints them in its own way.
            private static void Print(object value) =>
                System.Console.WriteLine(System.FormattableString.Invariant($"{(value is double real ? System.BitConverter.DoubleToInt64Bits(real) : value)}"));
        }
        """;

    public static string Output(bool withSpans = true) =>
        string.Concat(Lines.Select(line => Invariant($"{(line.Value is double real ? BitConverter.DoubleToInt64Bits(real) : line.Value)}\n")))
        + (withSpans ? Invariant($"{Oracle.Loop(5, 1, 100) + Oracle.SumPolynomial(20).Denominator}\n") : "");
}
