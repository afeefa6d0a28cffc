using System.Globalization;
using CsCheck;

namespace PowerSumGen.Consumer.Tests;

public class IntegerSumTests
{
    [Fact]
    public void Known_values()
    {
        Assert.Equal(171708332500, Faulhaber.Sum5(100));
        Assert.Equal(-5, Faulhaber.Sum2(-3));
        Assert.Equal(0, Faulhaber.Sum2(0));

        // Jacob Bernoulli's own example.
        Assert.Equal(Int128.Parse("91409924241424243424241924242500", CultureInfo.InvariantCulture), Faulhaber.Sum10((Int128)1000));
    }

    [Theory]
    [MemberData(nameof(Overloads.Integers), MemberType = typeof(Overloads))]
    public void Agrees_with_a_plain_loop(string type)
    {
        var overloads = Overloads.Named(type);
        for (int n = 0; n <= 130; n++)
        {
            BigInteger upward = 0, downward = 0;
            for (int x = 0; x <= 400 && overloads.Holds(upward) && (x < 12 || n < 30); x++)
            {
                AssertSum(overloads, n, x, upward);
                if (overloads.Holds(-x))
                {
                    AssertSum(overloads, n, -x, downward);
                }

                upward += BigInteger.Pow(x + 1, n);
                downward -= BigInteger.Pow(-x, n);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.FixedWidth), MemberType = typeof(Overloads))]
    public void Is_exact_or_loud_on_both_sides_of_both_edges_for_every_n(string type)
    {
        var overloads = Overloads.Named(type);
        for (int n = 0; n <= overloads.MaxN; n++)
        {
            BigInteger largest = Oracle.LargestX(n, overloads.Max);
            BigInteger[] arguments = [0, 1, -1, largest - 1, largest, largest + 1, -largest, -largest - 1, -largest - 2];
            foreach (BigInteger x in arguments.Where(overloads.Holds))
            {
                AssertSumAndTrySum(overloads, n, x);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.FixedWidth), MemberType = typeof(Overloads))]
    public void The_range_check_does_not_wrap(string type)
    {
        var overloads = Overloads.Named(type);
        BigInteger[] arguments = [overloads.Min, overloads.Min + 1, overloads.Max, overloads.Max - 1, (BigInteger.One << 64) + 1, (1L << 32) + 1];
        foreach (int n in Enumerable.Range(0, 30))
        {
            foreach (BigInteger x in arguments.Where(overloads.Holds))
            {
                AssertSumAndTrySum(overloads, n, x);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.FixedWidth), MemberType = typeof(Overloads))]
    public void Agrees_with_the_oracle_inside_the_range(string type)
    {
        var overloads = Overloads.Named(type);
        BigInteger[] largest = [.. Enumerable.Range(0, 30).Select(n => Oracle.LargestX(n, overloads.Max))];
        Gen.Select(Gen.Int[0, 29], overloads.Values).ForAll(5000, sample =>
        {
            var (n, x) = (sample.Item1, sample.Item2 % (largest[sample.Item1] + 1));
            AssertSumAndTrySum(overloads, n, x);
        });
    }

    [Theory]
    [MemberData(nameof(Overloads.Unbounded), MemberType = typeof(Overloads))]
    public void Wide_sums_agree_with_the_oracle(string type)
    {
        var overloads = Overloads.Named(type);
        Gen.Select(Gen.Int[0, 130], Seeded.Integer(200)).ForAll(1000, sample => AssertSum(overloads, sample.Item1, sample.Item2, Oracle.Sum(sample.Item1, sample.Item2)));
        Gen.Select(Gen.Int[0, 24], Seeded.Integer(5000)).ForAll(300, sample => AssertSum(overloads, sample.Item1, sample.Item2, Oracle.Sum(sample.Item1, sample.Item2)));
    }

    [Theory]
    [MemberData(nameof(Overloads.Unbounded), MemberType = typeof(Overloads))]
    public void Wide_sums_of_one_word_agree_with_the_oracle(string type)
    {
        var overloads = Overloads.Named(type);
        Gen.Select(Gen.OneOf(Gen.Int[0, 8], Gen.Int[0, 130]), Seeded.Integer(65))
            .ForAll(6000, sample => AssertSum(overloads, sample.Item1, sample.Item2, Oracle.Sum(sample.Item1, sample.Item2)));
        for (int n = 0; n <= 130; n++)
        {
            // Around each x at which the method changes.
            BigInteger[] edges = [n + 1, 1L << 61, long.MaxValue];
            Assert.All(edges.SelectMany(edge => new[] { edge - 1, edge, edge + 1, -edge, -edge - 1, -edge - 2 }), x => AssertSum(overloads, n, x, Oracle.Sum(n, x)));
        }
    }

    [Fact]
    public void Every_row_up_to_1000_adds_up()
    {
        foreach (int n in FullRun.OrEvery(37, Enumerable.Range(0, Large.MaxN + 1)))
        {
            AssertSum(Overloads.Named("BigInteger"), n, 7, Oracle.Loop(n, 1, 7));
            Assert.Equal(BigInteger.Pow(n + 2, n), Large.Sum(n, (BigInteger)n + 2) - Large.Sum(n, (BigInteger)n + 1));
        }

        BigInteger x = -BigInteger.Pow(10, 30);
        Assert.Equal(Oracle.Sum(1000, x), Large.Sum1000(x));
    }

    private static void AssertSum(Overloads overloads, int n, BigInteger x, BigInteger sum)
    {
        Assert.Equal((n, x, overloads.Expected(sum)), (n, x, overloads.Call($"Sum{n}", null, x)));
        Assert.Equal((n, x, overloads.Expected(sum)), (n, x, overloads.Call("Sum", n, x)));
    }

    private static void AssertSumAndTrySum(Overloads overloads, int n, BigInteger x)
    {
        BigInteger sum = Oracle.Sum(n, x);
        AssertSum(overloads, n, x, sum);
        Assert.Equal((overloads.Holds(sum), overloads.Expected(sum) ?? 0), overloads.TrySum(n, x));
    }
}
