using CsCheck;

namespace PowerSumGen.Consumer.Tests;

public class ResidueTests
{
    private static readonly BigInteger[] Moduli =
    [
        1, 2, 3, 12, 30030, 1_000_000_000, 1_000_000_007, 1L << 32, 1_000_000_000_000_000_000, 3L << 61,
        long.MaxValue - 24, long.MaxValue, 1UL << 63, (1UL << 63) + 1, ulong.MaxValue - 1, ulong.MaxValue,
    ];

    [Theory]
    [MemberData(nameof(Overloads.Modular), MemberType = typeof(Overloads))]
    public void Is_right_at_the_extremes(string type)
    {
        var overloads = Overloads.Named(type);
        BigInteger[] arguments = [long.MinValue, -2, -1, 0, 1, long.MaxValue, ulong.MaxValue];
        foreach (int n in Enumerable.Range(0, 45))
        {
            foreach (BigInteger modulus in Moduli.Append(Oracle.SumPolynomial(n).Denominator).Where(overloads.Holds))
            {
                Assert.All(arguments.Where(overloads.Holds), x => Assert.Equal(Oracle.SumMod(n, x, modulus), overloads.Call("SumMod", n, x, modulus)));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.Modular), MemberType = typeof(Overloads))]
    public void Is_right_for_any_modulus(string type)
    {
        var overloads = Overloads.Named(type);
        int bits = Math.Min(150, (int)overloads.Max.GetBitLength());
        var samples =
            from n in Gen.OneOf(Gen.Int[0, 40], Gen.Int[0, 130])
            from x in Seeded.Integer(bits)
            from size in Seeded.Natural(bits)
            from sharesFactors in Gen.Bool
            let modulus = size * (sharesFactors ? Oracle.SumPolynomial(n).Denominator : 1)
            where modulus > 0 && overloads.Holds(modulus) && overloads.Holds(x)
            select (n, x, modulus);
        samples.ForAll(5000, sample => Assert.Equal(Oracle.SumMod(sample.n, sample.x, sample.modulus), overloads.Call("SumMod", sample.n, sample.x, sample.modulus)));
    }

    [Theory]
    [InlineData("long")]
    [InlineData("ulong")]
    public void Is_right_for_every_small_modulus(string type)
    {
        var overloads = Overloads.Named(type);
        Assert.All(Enumerable.Range(1, 21), n => Assert.All(Enumerable.Range(1, 120), modulus =>
            Assert.Equal(Oracle.SumMod(n, long.MaxValue - modulus, modulus), overloads.Call("SumMod", n, long.MaxValue - modulus, modulus))));
    }

    [Theory]
    [InlineData("ulong")]
    [InlineData("portable ulong")]
    public void Is_right_for_a_wide_modulus_that_is_mostly_a_power_of_two(string type)
    {
        var overloads = Overloads.Named(type);
        var samples =
            from n in Gen.Int[0, 37]
            from x in Seeded.Natural(64)
            from odd in Seeded.OneOf<BigInteger>(1, 1, 3, 5, 105, 1_000_000_007)
            from bits in Gen.Int[58, 64]
            select (n, x, modulus: odd << (bits - (int)odd.GetBitLength()));
        samples.ForAll(5000, sample => Assert.Equal(Oracle.SumMod(sample.n, sample.x, sample.modulus), overloads.Call("SumMod", sample.n, sample.x, sample.modulus)));
    }

    // The method changes at a modulus of 2^30 and 2^63, and where it times a denominator passes the square root of 2^63, 2^63 and 2^64.
    [Theory]
    [InlineData("long")]
    [InlineData("ulong")]
    [InlineData("portable ulong")]
    public void Is_right_on_both_sides_of_each_change_of_method(string type)
    {
        var overloads = Overloads.Named(type);
        var samples =
            from n in Gen.OneOf(Gen.Int[1, 6], Gen.Int[1, 20], Gen.Int[0, 34])
            let denominator = Oracle.SumPolynomial(n).Denominator
            from edge in Seeded.OneOf<BigInteger>(3_037_000_499, 3_037_000_499 / 3, 1 << 30, (1 << 30) - 35, long.MaxValue, long.MaxValue / denominator, ulong.MaxValue / denominator)
            from modulus in Gen.Int[-2, 2].Select(offset => edge + offset)
            from x in Gen.OneOf(Gen.Long[long.MinValue, long.MaxValue].Select(any => (BigInteger)any), Gen.Select(Gen.Int[1, 12], Gen.Int[-40, 2], (times, offset) => (times * modulus) + offset))
            where modulus > 0 && overloads.Holds(modulus) && overloads.Holds(x)
            select (n, x, modulus);
        samples.ForAll(20000, sample => Assert.Equal(Oracle.SumMod(sample.n, sample.x, sample.modulus), overloads.Call("SumMod", sample.n, sample.x, sample.modulus)));
    }

    [Theory]
    [InlineData("long")]
    [InlineData("ulong")]
    [InlineData("BigInteger")]
    public void Is_right_at_n_1000(string type)
    {
        var overloads = Overloads.Named(type);
        BigInteger x = 999_999_999_999_999_989, sum = Oracle.Sum(1000, x);
        Assert.All(Moduli.Where(overloads.Holds), modulus => Assert.Equal(sum % modulus, overloads.Call("SumMod", 1000, x, modulus)));
    }

    // The method changes at n = 128, at a modulus of 2^64 and 2^128, and with the length of x.
    [Theory]
    [InlineData(127)]
    [InlineData(128)]
    [FullRunData(999)]
    public void A_long_row_is_right_for_a_modulus_wider_than_a_word(int n)
    {
        BigInteger widest = BigInteger.One << 128;
        BigInteger[] moduli =
        [
            BigInteger.One << 64, (BigInteger.One << 89) - 1, widest - 1, widest, BigInteger.Pow(10, 30), BigInteger.Pow(599, 9),
        ];
        Assert.All([0, 7, -300, -876_543_210_987_654_321, BigInteger.Pow(-10, 21)], x =>
        {
            BigInteger sum = Oracle.Sum(n, x);
            Assert.All(moduli, modulus => Assert.Equal(((sum % modulus) + modulus) % modulus, Large.SumMod(n, x, modulus)));
        });
    }

    [Fact]
    public void Interpolation_does_not_carry_a_table_past_its_maxN() =>
        Assert.Throws<ArgumentOutOfRangeException>("n", () => Overloads.Named("BigInteger").Call("SumMod", 1001, 5, BigInteger.Pow(10, 30)));
}
