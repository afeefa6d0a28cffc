using CsCheck;

namespace PowerSumGen.Runtime.Tests;

public class RoundingTests
{
    // 54 bits or fewer, moved up, and nudged: exact values, ties, and their closest neighbours.
    private static readonly Gen<BigInteger> NearTies =
        Gen.Select(Gen.Long[-(1L << 54), 1L << 54], Gen.Int[0, 72], Gen.Int[-1, 1], (bits, shift, nudge) => ((BigInteger)bits << shift) + nudge);

    [Fact]
    public void Int128_rounds_to_nearest_even() => Gen.OneOf(NearTies, Seeded.Integer(127))
        .ForAll(10_000, value => Assert.Equal(new Rational(value, 1).ToDouble(), WholeDoubles.Nearest((Int128)value)));

    [Fact]
    public void Fractions_round_to_nearest_even_from_underflow_to_overflow() =>
        Gen.Select(NearTies, Gen.OneOf(Gen.Const(BigInteger.Zero), Seeded.Natural(80)), Gen.Int[-1220, 1000]).ForAll(10_000, sample =>
        {
            var (numerator, denominator, exponent) = sample;
            var fraction = new Rational(numerator << Math.Max(0, exponent), (denominator + 1) << Math.Max(0, -exponent));
            Assert.Equal(fraction.ToDouble(), Fractions.ToDouble(fraction.Numerator, fraction.Denominator));
        });

    [Theory]
    [InlineData(-0.0, 0L)]
    [InlineData(-11.0, -11L)]
    [InlineData(10.0, 10L)]
    [InlineData(11.0, null)]
    [InlineData(-12.0, null)]
    [InlineData(0.5, null)]
    [InlineData(double.Epsilon, null)]
    [InlineData(1e300, null)]
    [InlineData(double.NegativeInfinity, null)]
    [InlineData(double.NaN, null)]
    public void Whole_numbers_are_recognised_within_a_limit(double x, long? expected) =>
        Assert.Equal(expected, WholeDoubles.IsWhole(x, largest: 10, out long whole) ? whole : null);
}
