using CsCheck;

namespace PowerSumGen.Runtime.Tests.Powers;

/// <summary>The formula's own error, before the one rounding that would hide it.</summary>
public class PowerSumTests
{
    private static readonly double Bound = Math.ScaleB(1, -61);

    private static readonly Gen<long> Length = Gen.Select(Gen.Int[1, 60], Gen.Long[0, long.MaxValue], (bits, any) => any >> (63 - bits));

    private static readonly Gen<double> Tiny = Gen.Select(Gen.Int[-54, -1], Gen.Double[-1, 1], (n, x) => Math.ScaleB(x, n));

    [Fact]
    public void The_oracle_agrees_with_published_values_and_with_a_plain_sum()
    {
        const double EulersConstant = 0.5772156649015329;
        Real plain = Enumerable.Range(1, 500).Aggregate((Real)0, (sum, k) => sum + Real.Pow(2 * k - 0.5, -1.5));

        Assert.Equal(Math.PI * Math.PI / 6, RealSums.OfPowers(1, 0, -2, 1, 1L << 62).ToDouble(), 3e-16);
        Assert.Equal(EulersConstant, (RealSums.OfPowers(1, 0, -1, 1, 1L << 62) - Real.Log(1L << 62)).ToDouble(), 2e-16);
        Assert.InRange(plain.ErrorOf(RealSums.OfPowers(2, -0.5, -1.5, 1, 500)), 0, 1e-30);
    }

    [Fact]
    public void A_power_is_within_its_bound_from_as_near_the_pole_as_the_formula_goes() => Gen.Select(
        Gen.OneOf(Gen.Double[-12, 8], Tiny.Select(tiny => tiny - 1), Tiny, Seeded.OneOf(-1.0, 0, -2, 1, 0.5)),
        Gen.OneOf(Gen.Const(0L), Length),
        Length,
        Seeded.OneOf(1, 2, -1, 0.1, -3e-7)).ForAll(1500, sample =>
        {
            var (exponent, gap, length, slope) = sample;
            long near = (long)Math.Ceiling(PowerSums.Clearance(exponent)) + gap;
            var (first, last) = slope > 0 ? (near, near + length) : (-near - length, -near);
            AssertWithinBound(RealSums.OfPowers(slope, 0, exponent, first, last), k => RealPower.Of(k * slope, exponent), first, last);
        });

    [Fact]
    public void So_is_one_with_an_exponent_up_to_1000() => Gen.Select(Gen.Double[-1000, 1000], Gen.Double[0.55, 1], Gen.Int[0, 400]).ForAll(200, sample =>
    {
        var (exponent, start, length) = sample;
        long first = (long)Math.Abs(exponent) + 45 + (long)(0.1 * Math.Abs(exponent));
        double slope = start / first;
        long last = first + Math.Min(length, first * 3 / 4);
        AssertWithinBound(RealSums.OfPowers(slope, 0, exponent, first, last), k => RealPower.Of(k * slope, exponent), first, last);
    });

    [Fact]
    public void So_is_a_geometric_series_with_any_rate() =>
        Gen.Select(Gen.OneOf(Tiny.Select(tiny => 1 + tiny), Gen.Double[0.01, 30], Gen.Const(1.0)), Gen.Double[-1, 1], Gen.Double[-1, 1]).ForAll(1500, sample =>
        {
            var (rate, one, other) = sample;
            double reach = Math.Min(690 / Math.Abs(Math.Log(rate)) * (1 - (1 / 16.0)), 1e18);
            var (first, last) = ((long)(Math.Min(one, other) * reach), (long)(Math.Max(one, other) * reach));
            AssertWithinBound(RealSums.Geometric(Real.Log(rate), first, last) * 3, k => RealPower.Geometric(rate, k).Times(3), first, last);
        });

    private static void AssertWithinBound(Real exact, Func<Line, RealPower> power, long first, long last)
    {
        var formula = new OnePower(power);
        PowerTotal total = default;
        PowerSums.Add(ref formula, 0, first, last, period: 1, ref total);
        double high = total.Round();
        Assert.Equal(PowerFault.None, total.Fault);

        total.AddTerm(-high);
        Assert.InRange(exact.ErrorOf((Real)high + total.Round()), 0, Bound);
    }

    private readonly record struct OnePower(Func<Line, RealPower> RealPower) : IPowerFormula
    {
        private static readonly double[] Coefficients = [.. Enumerable.Range(0, PowerSums.Corrections + 1).Select(j =>
            (Oracle.BernoulliNumber(2 * j) * 720 / Enumerable.Range(1, 2 * j).Aggregate(BigInteger.One, (all, n) => all * n)).ToDouble())];

        public int Count => 1;

        public RealPower At(int power, Line k) => RealPower(k);

        public double Coefficient(int j) => Coefficients[j];

        public Stretch RangeOf(int power, Stretch range, out int period, out int residue) => throw new NotSupportedException();

        public DoubleDouble PolynomialSum(long first, long last) => throw new NotSupportedException();

        public bool StepsFit(Stretch range) => throw new NotSupportedException();

        public bool Rises(Stretch range) => throw new NotSupportedException();
    }
}
