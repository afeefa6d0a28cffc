using CsCheck;

namespace PowerSumGen.Consumer.Tests;

public class RangeTests
{
    [Theory]
    [InlineData(2, 0, 1024, 358438400)]
    [InlineData(0, 0, 0, 1)]
    [InlineData(3, 5, 4, 0)]
    [InlineData(3, 2_000_000, 2_000_000, 8_000_000_000_000_000_000)]
    [InlineData(5, -1_000_000_000, 1_000_000_000, 0)]
    [InlineData(1, long.MinValue, long.MaxValue, long.MinValue)]
    [InlineData(63, -2, -2, long.MinValue)]
    [InlineData(999, -long.MaxValue, long.MaxValue, 0)]
    [InlineData(1000, -1, 1, 2)]
    public void Known_values(int n, long first, long last, long sum) => Assert.Equal(sum, Large.SumRange(n, first, last));

    [Theory]
    [MemberData(nameof(Overloads.Integers), MemberType = typeof(Overloads))]
    public void Is_right_between_any_two_extremes(string type)
    {
        var overloads = Overloads.Named(type);
        BigInteger[] ends = [overloads.Min, overloads.Min + 1, overloads.Min / 2, -2, -1, 0, 1, 2, overloads.Max / 2, overloads.Max - 1, overloads.Max];
        foreach (int n in new[] { 0, 1, 2, 3, 7, 24 })
        {
            foreach (BigInteger first in ends.Where(overloads.Holds))
            {
                Assert.All(ends.Where(overloads.Holds), last => AssertRange(overloads, n, first, last));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.Integers), MemberType = typeof(Overloads))]
    public void Is_right_whenever_the_answer_fits(string type)
    {
        var overloads = Overloads.Named(type);
        int bits = Math.Min(140, (int)overloads.Max.GetBitLength());
        var samples =
            from n in Gen.OneOf(Gen.Int[0, 8], Gen.Int[0, 130])
            from first in Seeded.Integer((bits / Math.Max(n, 1)) + 1)
            from length in Gen.OneOf(Seeded.Integer(3), Seeded.Natural(bits / (n + 1)))
            from mirrored in Gen.Bool
            select (n, first, last: (mirrored ? -first : first) + length);
        samples.Where(sample => overloads.Holds(sample.first) && overloads.Holds(sample.last))
            .ForAll(3000, sample => AssertRange(overloads, sample.n, sample.first, sample.last));
    }

    [Theory]
    [MemberData(nameof(Overloads.FixedWidth), MemberType = typeof(Overloads))]
    public void Is_right_around_the_last_x_whose_sum_fits(string type)
    {
        var overloads = Overloads.Named(type);
        foreach (int n in Enumerable.Range(0, 12).Append(64))
        {
            BigInteger largest = Oracle.LargestX(n, overloads.Max);
            BigInteger[] ends = [.. new BigInteger[] { -1, 0, 1, 2, largest - 1, largest, largest + 1 }.Where(overloads.Holds)];
            Assert.All(ends, first => Assert.All(ends, last => AssertRange(overloads, n, first, last)));
        }
    }

    private static void AssertRange(Overloads overloads, int n, BigInteger first, BigInteger last) =>
        Assert.Equal(overloads.Expected(Oracle.SumRange(n, first, last)), overloads.Call("SumRange", n, first, last));
}
