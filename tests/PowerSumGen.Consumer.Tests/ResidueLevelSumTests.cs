using CsCheck;
using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

#pragma warning disable PSG0102 // Some of these calls are meant to throw.

/// <summary>SumMod at the level Residues, at one x and at many.</summary>
public class ResidueLevelSumTests
{
    private const long Prime = 1_000_000_007;

    private static readonly long[] Moduli =
        [1, 2, 37, Prime, 360 * Prime, 1_049_999_932_653_569, 1_000_000_000_000_000_000, 31L * 31 * 127 * 1_099_511_627_689, long.MaxValue - 24];

    public ResidueLevelSumTests() => LaneStart.Pass();

    [Fact]
    public void Each_overload_agrees_with_the_oracle() =>
        Gen.Select(Gen.OneOf(Gen.Int[0, 40], Gen.Int[0, 130]), Seeded.Integer(140), Seeded.Natural(140).Where(m => m > 0)).ForAll(2000, sample =>
        {
            var (n, x, modulus) = sample;
            BigInteger expected = Oracle.SumMod(n, x, modulus);
            Assert.Equal((expected, expected, expected), (EndlessMod.SumMod(n, x, modulus), LongMod.SumMod(n, x, modulus), PortableMod.SumMod(n, x, modulus)));

            (long signed, long small) = (long.CreateTruncating(x), long.CreateSaturating(modulus));
            (ulong unsigned, ulong word) = (ulong.CreateTruncating(x), ulong.CreateSaturating(modulus));
            Assert.Equal(Oracle.SumMod(n, signed, small), LongMod.SumMod(n, signed, small));
            Assert.Equal(Oracle.SumMod(n, unsigned, word), LongMod.SumMod(n, unsigned, word));
        });

    // The lengths stand around each count of lanes and of chains, each change of route, and the end of a batch.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(11)]
    [InlineData(21)]
    [InlineData(36)]
    [InlineData(263)]
    public void A_span_agrees_with_single_calls(int n) => Seeded.Repeat(n, random =>
    {
        int[] lengths = [0, 1, 2, 3, 4, 5, 7, 8, 9, 63, 64, 65, 79, 80, 81, 95, 97, 255, 256, 257, 512, 513, 1030];
        long[] ends = [long.MinValue, long.MaxValue, 0, -1, .. Enumerable.Range(0, 1026).Select(_ => random.NextInt64(long.MinValue, long.MaxValue))];
        Assert.All(Moduli, modulus =>
        {
            long[] expected = [.. ends.Select(x => Large.SumMod(n, x, modulus))];
            Assert.All(lengths, length =>
            {
                long[] inPlace = ends[..length], apart = [.. new long[length], -1];
                LongMod.SumMod(n, inPlace, modulus, apart);
                long[] ofFullTable = new long[length];
                Large.SumMod(n, inPlace, modulus, ofFullTable);
                Assert.True(ofFullTable.AsSpan().SequenceEqual(apart.AsSpan(0, length)), $"{length} in a full table");
                EndlessMod.SumMod(n, inPlace, modulus, inPlace);

                Assert.True(inPlace.AsSpan().SequenceEqual(expected.AsSpan(0, length)), $"{length} in place");
                Assert.True(apart.AsSpan().SequenceEqual([.. inPlace, -1]), $"{length} apart");
            });
        });
    });

    [Theory]
    [InlineData(10_000, 10_007 * Prime, long.MaxValue)]
    [InlineData(10_001, 9973L * 9973 * 8 * Prime, long.MaxValue)]
    [InlineData(int.MaxValue - 1, 9973L * 9973 * 1024, long.MaxValue)]
    [InlineData(int.MaxValue, 6 * Prime, 2000)]
    public void So_it_does_at_large_exponents(int n, long modulus, long largest) => Seeded.Repeat(1, random => Assert.All([3, 70], length =>
    {
        long[] ends = [.. Enumerable.Range(0, length).Select(_ => random.NextInt64(-largest, largest))], sums = new long[length];
        EndlessMod.SumMod(n, ends, modulus, sums);
        Assert.Equal(ends.Select(x => Endless.SumMod(n, x, modulus)), sums);
    }));

    [Theory]
    [InlineData(10)]
    [InlineData(100)]
    public void A_span_that_throws_has_written_nothing(int exponent)
    {
        long[] sums = [7, 7, 7];
        Assert.Throws<ArgumentOutOfRangeException>("modulus", () => EndlessMod.SumMod(exponent, [1L, 2L], 0, sums));
        Assert.Throws<ArgumentOutOfRangeException>("modulus", () => EndlessMod.SumMod(exponent, [], -1, sums));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => EndlessMod.SumMod(-exponent, [], Prime, sums));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => LongMod.SumMod(301, [1L], Prime, sums));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => EndlessMod.SumMod(int.MaxValue, [1L, 10_000_001L], Prime, sums));
        Assert.Throws<ArgumentException>("destination", () => EndlessMod.SumMod(exponent, [1L, 2L, 3L, 4L], Prime, sums));
        Assert.Throws<ArgumentException>("destination", () => EndlessMod.SumMod(exponent, sums.AsSpan(0, 2), Prime, sums.AsSpan(1)));
        Assert.Equal([7, 7, 7], sums);
    }
}
