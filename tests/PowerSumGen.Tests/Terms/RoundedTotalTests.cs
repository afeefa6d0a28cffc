using CsCheck;

namespace PowerSumGen.Tests.Terms;

/// <summary>The fast path of a double total, which must never claim a rounding that it has not settled.</summary>
public class RoundedTotalTests
{
    private static readonly Gen<double> Reals =
        Gen.Select(Seeded.Integer(53), Gen.OneOf(Gen.Int[-60, 10], Gen.Int[-1100, 900]), (bits, exponent) => Math.ScaleB((double)bits, exponent));

    [Theory]
    [InlineData("net10.0")]
    [InlineData("netstandard2.0")]
    public void It_is_right_through_cancellation_underflow_and_overflow(string target)
    {
        var sums = Compiled.Of(
            """
            static double T(long k, double a, double b, double c) => k == 0 ? c : a * b;
            [SumOf("T")] public static partial double S(long first, long last, double a, double b, double c);
            """,
            target);
        Gen.Select(Seeded.Natural(60), Reals, Reals, Reals, Gen.Bool).ForAll(4_000, sample =>
        {
            // In half of the cases the one term nearly cancels all the others.
            var (beyondLoop, a, b, other, cancels) = sample;
            BigInteger count = 256 + beyondLoop;
            double c = cancels && double.IsFinite((long)count * a * b) ? -((long)count * a * b) : other;
            Assert.Equal(((Rational.From(a) * Rational.From(b) * count) + Rational.From(c)).ToDouble(), sums.Call("S", 0L, count, a, b, c));
        });
    }
}
