using CsCheck;

namespace PowerSumGen.Runtime.Tests;

/// <summary>Sums of products, exactly and then rounded once.</summary>
public class ProductTests
{
    private static readonly Gen<double> Reals = Gen.Select(Seeded.Integer(53), Gen.OneOf(Gen.Int[-60, 10], Gen.Int[-1100, 900]), (bits, exponent) => Math.ScaleB((double)bits, exponent));

    // In half of the cases the second product nearly cancels the first.
    private static readonly Gen<(long Count, double A, double B, double C)> Samples =
        Gen.Select(Seeded.Integer(61), Reals, Reals, Reals, Gen.Bool, (count, a, b, c, cancels) => ((long)count, a, b, cancels && double.IsFinite((long)count * a * b) ? -((long)count * a * b) : c));

    [Fact]
    public void A_dyadic_sum_is_always_right() => Gen.Select(Samples, Seeded.Natural(70)).ForAll(2_000, pair =>
    {
        var (sample, divisor) = (pair.Item1, pair.Item2 + 1);
        Dyadic sum = (new Dyadic(sample.Count) * Dyadic.OfDouble(sample.A) * Dyadic.OfDouble(sample.B)) + Dyadic.OfDouble(sample.C);
        Assert.Equal((Exact(sample) / divisor).ToDouble(), sum.RoundedOver(WideTests.Of(divisor)));
    });

    [Fact]
    public void A_cube_root_is_good_to_13_digits() =>
        Gen.Double[-200, 200].ForAll(10_000, power => Assert.InRange(Roots.Cube(Math.Pow(10, power)) / Math.Cbrt(Math.Pow(10, power)), 1 - 1e-13, 1 + 1e-13));

    private static Rational Exact((long Count, double A, double B, double C) sample) => (Rational.From(sample.A) * Rational.From(sample.B) * sample.Count) + Rational.From(sample.C);
}
