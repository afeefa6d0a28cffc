using CsCheck;

namespace PowerSumGen.Consumer.Tests;

public class DoubleTests
{
    private static readonly Gen<double> Everyday = Gen.OneOf(
        Gen.Long[-(1L << 53), 1L << 53].Select(Gen.Int[-57, -30], (bits, exponent) => Math.ScaleB(bits, exponent)),
        Seeded.Integer(24).Select(whole => (double)whole),
        Seeded.Integer(70).Select(whole => (double)whole),
        Gen.Int[-400, 400].Select(eighths => eighths / 8.0));

    private static readonly Gen<double> AnyFinite =
        Gen.Select(Seeded.Integer(53), Gen.Int[-1074, 970], (bits, exponent) => Math.ScaleB((double)bits, exponent));

    [Fact]
    public void Known_values()
    {
        Assert.Equal(0.375, Faulhaber.Sum1(0.5));
        Assert.Equal(-5.0, Faulhaber.Sum2(-3.0));
        Assert.Equal(new Rational(1 + BigInteger.Pow(2, 100) + BigInteger.Pow(3, 100), 1).ToDouble(), Large.Sum100(3.0));
        Assert.Equal(-1.0 / 12, Faulhaber.BernoulliPolynomial(2, 0.5));
    }

    [Theory]
    [MemberData(nameof(Overloads.Doubles), MemberType = typeof(Overloads))]
    public void Everyday_arguments_are_correctly_rounded(string type) =>
        Gen.Select(Gen.OneOf(Gen.Int[0, 12], Gen.Int[0, 130]), Everyday).ForAll(4000, sample => AssertRounded(type, sample.Item1, sample.Item2));

    [Theory]
    [MemberData(nameof(Overloads.Doubles), MemberType = typeof(Overloads))]
    public void Tiny_and_huge_arguments_are_correctly_rounded(string type)
    {
        Gen.Select(Gen.Int[0, 14], AnyFinite).ForAll(3000, sample => AssertRounded(type, sample.Item1, sample.Item2));
        double[] extremes = [0.0, -0.0, double.Epsilon, -double.Epsilon, 3 * double.Epsilon, 2.2250738585072014e-308, 1e-160, 1e-154, double.MaxValue, double.MinValue];
        foreach (int n in new[] { 0, 1, 2, 3, 4, 5, 20, 21, 61 })
        {
            Assert.All(extremes, x => AssertRounded(type, n, x));
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.Doubles), MemberType = typeof(Overloads))]
    public void Arguments_next_to_a_root_are_correctly_rounded(string type)
    {
        var overloads = Overloads.Named(type);
        foreach (int n in Enumerable.Range(1, 40))
        {
            List<double> roots = [-1, -0.5, 0, 0.5, 1];
            foreach (string member in new[] { "Sum", "BernoulliPolynomial" })
            {
                // The product only locates the roots; the oracle judges the values there.
                bool IsPositive(double x) => overloads.Call(member, n, x) > 0;
                roots.AddRange(Enumerable.Range(0, 12).Select(i => 0.01 + (i / 4.0)).Where(x => IsPositive(x) != IsPositive(x + 0.25)).Select(x => Bisect(x, x + 0.25, IsPositive)));
            }

            roots.Distinct().ToList().ForEach(root => AssertNeighbours(type, n, root));
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.Doubles), MemberType = typeof(Overloads))]
    public void The_edge_of_overflow_is_correctly_rounded(string type)
    {
        foreach (int n in Enumerable.Range(1, 24).Append(100).Append(130))
        {
            foreach (string member in new[] { "Sum", "BernoulliPolynomial" })
            {
                double edge = Bisect(10, double.MaxValue, x => double.IsInfinity(Overloads.Named(type).Call(member, n, x)));
                AssertNeighbours(type, n, edge);
                AssertNeighbours(type, n, -edge);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.Doubles), MemberType = typeof(Overloads))]
    public void Exact_ties_go_to_even(string type)
    {
        int ties = 0;
        foreach (var (n, from, step) in new[] { (1, 134217728.0, 1), (2, 300100, 1), (5, 620, 1), (1, 94906266.5 / 2, 1), (2, 120000.5, 1), (1, 1L << 53, 2) })
        {
            foreach (double x in Enumerable.Range(0, 60).Select(i => from + (i * step)))
            {
                BigInteger value = Oracle.SumPolynomial(n).At(Rational.From(x)).Reduced().Numerator;
                ties += (value >> (int)BigInteger.TrailingZeroCount(value)).GetBitLength() == 54 ? 1 : 0;
                AssertRounded(type, n, x);
                AssertRounded(type, n, -1 - x);
            }
        }

        Assert.True(ties >= 50, $"Only {ties} of these arguments give a tie.");
    }

    // Adding 1 or 1/2 rounds just below a power of two, and from 2^52 on the factored forms could not recover what it loses.
    [Fact]
    public void Low_degrees_are_correctly_rounded_around_every_power_of_two()
    {
        var samples =
            from n in Gen.Int[1, 7]
            from power in Gen.Int[-45, 56]
            from fraction in Gen.Long[-(1L << 53), 1L << 53]
            from spread in Seeded.OneOf(power - 54, power - 100, -53)
            from sign in Seeded.OneOf(-1, 1)
            select (n, x: sign * (Math.ScaleB(1, power) + Math.ScaleB(fraction, spread)));
        samples.ForAll(20000, sample => AssertRounded("double", sample.n, sample.x));
    }

    // An x of few bits has a value of few bits, which is often a tie or next to one.
    [Fact]
    public void Low_degrees_are_correctly_rounded_at_short_arguments() =>
        Gen.Select(Gen.Int[1, 7], Gen.Int[-30, 4]).SelectMany((n, scale) => Seeded.Integer((60 / n) + 1).Select(bits => (n, x: Math.ScaleB((double)bits, scale))))
            .ForAll(20000, sample => AssertRounded("double", sample.n, sample.x));

    [Theory]
    [InlineData(258)]
    [InlineData(261)]
    [InlineData(1000)]
    public void Large_n_is_correctly_rounded(int n) =>
        Assert.All([0, 1, 2, 3, -2, -3, 0.5, -0.5, 0.25, 1.5, 0.1, 14.7, 2.5e3, 1e-20, -1e-30], x => AssertRounded("double", n, x));

    [Theory]
    [MemberData(nameof(Overloads.Doubles), MemberType = typeof(Overloads))]
    public void Infinity_gives_the_limit_and_NaN_gives_NaN(string type)
    {
        var overloads = Overloads.Named(type);
        for (int n = 0; n <= 130; n++)
        {
            double atMinusInfinity = n % 2 == 0 ? double.NegativeInfinity : double.PositiveInfinity;
            Assert.Equal(double.PositiveInfinity, overloads.Call($"Sum{n}", null, double.PositiveInfinity));
            Assert.Equal(atMinusInfinity, overloads.Call("Sum", n, double.NegativeInfinity));
            Assert.Equal(n == 0 ? 1 : double.PositiveInfinity, overloads.Call("BernoulliPolynomial", n, double.PositiveInfinity));
            Assert.Equal(n == 0 ? 1 : -atMinusInfinity, overloads.Call("BernoulliPolynomial", n, double.NegativeInfinity));
            Assert.Equal(double.NaN, overloads.Call($"Sum{n}", null, double.NaN));
            Assert.Equal(double.NaN, overloads.Call("BernoulliPolynomial", n, double.NaN));
        }
    }

    private static double Bisect(double low, double high, Func<double, bool> side)
    {
        bool lowSide = side(low);
        long from = BitConverter.DoubleToInt64Bits(low), to = BitConverter.DoubleToInt64Bits(high);
        while (to - from > 1)
        {
            long middle = from + ((to - from) / 2);
            (from, to) = side(BitConverter.Int64BitsToDouble(middle)) == lowSide ? (middle, to) : (from, middle);
        }

        return BitConverter.Int64BitsToDouble(from);
    }

    private static void AssertNeighbours(string type, int n, double x) =>
        Assert.All([Math.BitDecrement(x), x, Math.BitIncrement(x)], near => AssertRounded(type, n, near));

    // Compares bits, so that the sign of a zero counts.
    private static void AssertRounded(string type, int n, double x)
    {
        var overloads = Overloads.Named(type);
        long sum = BitConverter.DoubleToInt64Bits(Oracle.SumPolynomial(n).At(x));
        long bernoulli = BitConverter.DoubleToInt64Bits(Oracle.BernoulliPolynomial(n).At(x));
        Assert.Equal((n, x, sum), (n, x, BitConverter.DoubleToInt64Bits(overloads.Call("Sum", n, x))));
        Assert.Equal((n, x, sum), (n, x, BitConverter.DoubleToInt64Bits(overloads.Call($"Sum{n}", null, x))));
        Assert.Equal((n, x, bernoulli), (n, x, BitConverter.DoubleToInt64Bits(overloads.Call("BernoulliPolynomial", n, x))));
    }
}
