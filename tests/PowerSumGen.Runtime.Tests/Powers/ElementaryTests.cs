using CsCheck;

namespace PowerSumGen.Runtime.Tests.Powers;

/// <summary>The errors that the logarithm and the exponential claim.</summary>
public class ElementaryTests
{
    private static readonly Gen<double> Fraction = Gen.Long[0, 1L << 53].Select(bits => Math.ScaleB(bits, -53));

    [Fact]
    public void The_logarithm_is_within_2_to_the_minus_74() =>
        Gen.OneOf(Sized(-960, 960), Sized(-1, 1), Sized(-60, -2).Select(small => small + 1), Sized(-60, -2).Select(small => -small + 1)).ForAll(3000, x =>
            Assert.InRange(Real.Log(Exact(x)).ErrorOf(Exact(Elementary.Log(x))), 0, Math.ScaleB(1, -74)));

    [Fact]
    public void So_is_that_of_one_plus_a_number_of_any_size() => Gen.OneOf(Sized(-120, 70), Sized(-3, 0)).ForAll(2000, x =>
        Assert.InRange(Real.Log(Exact(x) + 1).ErrorOf(Exact(Elementary.LogOnePlus(x))), 0, Math.ScaleB(1, -74)));

    [Fact]
    public void The_exponential_is_within_2_to_the_minus_68() => Gen.Select(Gen.OneOf(Sized(-80, 12), Sized(-3, 3)), Gen.Bool).ForAll(3000, sample =>
    {
        DoubleDouble x = sample.Item2 ? sample.Item1 : -sample.Item1;
        Real rest = Exact(Elementary.Exp(x, out int n));

        Assert.InRange(Real.Exp(Exact(x)).ErrorOf((rest + 1) * new Real(1, n)), 0, Math.ScaleB(1, -68));
    });

    [Fact]
    public void So_is_the_exponential_less_one() => Gen.OneOf(Sized(-150, 14), Sized(-3, 1)).ForAll(2000, x =>
        Assert.InRange((Real.Exp(-Exact(x)) - 1).ErrorOf(Exact(Elementary.ExpMinusOne(-x))), 0, Math.ScaleB(1, -68)));

    [Fact]
    public void The_logarithm_of_one_is_exactly_zero() => Assert.Equal((0.0, 0.0), (Elementary.Log(1).High, Elementary.Log(1).Low));

    private static Real Exact(DoubleDouble x) => (Real)x.High + x.Low;

    private static Gen<DoubleDouble> Sized(int lowest, int highest) => Gen.Select(
        Fraction, Fraction, Gen.Int[lowest, highest], (high, low, n) => (DoubleDouble)Math.ScaleB(1 + high, n) + Math.ScaleB(low, n - 53));
}
