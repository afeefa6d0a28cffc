using System.Runtime.InteropServices;
using CsCheck;

namespace PowerSumGen.Consumer.Tests;

public class SpanTests
{
    private static readonly int[] Lengths = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 100];

    [Fact]
    public void Longs_agree_with_the_oracle_on_lengths_around_each_vector_width()
    {
        foreach (int n in Enumerable.Range(0, 10).Append(63).Append(1000))
        {
            long largest = (long)Oracle.LargestX(n, long.MaxValue);
            var values = Gen.OneOf(Seeded.Integer(63).Select(x => (long)(x % (largest + BigInteger.One))), Seeded.OneOf(largest, ~largest));
            foreach (int length in Lengths)
            {
                values.Array[length].ForAll(2, x => AssertSpan(x, [.. x.Select(value => (long)Oracle.Sum(n, value))], (from, to) => Large.Sum(n, from, to)));
            }
        }
    }

    [Fact]
    public void Doubles_agree_with_the_scalar_form_on_lengths_around_each_vector_width()
    {
        var usual = Gen.OneOf(Gen.Int[-1_300_000, 1_300_000].Select(whole => (double)whole), Gen.Int.Select(bits => bits / 3e7));
        var awkward = Gen.OneOf(
            Gen.Int[600, 800].Select(tie => (double)tie),
            Seeded.OneOf(0.0, -0.0, -1, -0.5, 3, double.Epsilon, 1e-170, 1e60, double.MaxValue, double.NaN, double.NegativeInfinity));
        foreach (int n in new[] { 0, 1, 2, 3, 4, 5, 6, 7, 20, 101, 261 })
        {
            foreach (int length in Lengths)
            {
                Gen.OneOf(usual.Array[length], Gen.Frequency((9, usual), (1, awkward)).Array[length])
                    .ForAll(6, x => AssertSpan(x, [.. x.Select(value => Large.Sum(n, value))], (from, to) => Large.Sum(n, from, to)));
            }
        }

        Gen.OneOf(usual, awkward).Where(double.IsFinite).ForAll(300, x => Assert.Equal(
            (Oracle.SumPolynomial(2).At(x), Oracle.SumPolynomial(6).At(x), Oracle.BernoulliPolynomial(4).At(x)),
            (Large.Sum2(x), Large.Sum6(x), Large.BernoulliPolynomial(4, x))));
    }

    [Fact]
    public void An_overflow_anywhere_throws_and_writes_nothing()
    {
        foreach (var (n, bad) in new[] { (5, 1952), (5, -1953), (1, long.MaxValue), (2, long.MinValue), (10, 66) })
        {
            foreach (int length in Lengths)
            {
                for (int position = 0; position < length; position++)
                {
                    long[] x = [.. Enumerable.Range(0, length).Select(i => i == position ? bad : 3)], before = [.. x];
                    string message = Assert.Throws<OverflowException>(() => Faulhaber.Sum(n, x, x)).Message;
                    Assert.StartsWith(FormattableString.Invariant($"Sum{n}({bad})"), message, StringComparison.Ordinal);
                    Assert.Equal(before, x);
                }
            }
        }
    }

    [Fact]
    public void A_short_or_partly_overlapping_destination_throws_and_writes_nothing()
    {
        AssertRejectsDestinations<long>([2, 3, 4, 5, 6, 7], (from, to) => Faulhaber.Sum(2, from, to));
        AssertRejectsDestinations<double>([2, 3, 4, 5, 6, 7], (from, to) => Faulhaber.Sum(2, from, to));
    }

    private static void AssertRejectsDestinations<T>(T[] buffer, Action<ReadOnlySpan<T>, Span<T>> sum)
    {
        T[] before = [.. buffer];
        foreach (var (x, destination) in new[] { (0..4, 4..6), (0..4, 0..3), (0..4, 1..5), (2..6, 0..4), (3..6, 0..6) })
        {
            Assert.Throws<ArgumentException>("destination", () => sum(buffer.AsSpan(x), buffer.AsSpan(destination)));
            Assert.Equal(before, buffer);
        }
    }

    // Apart and in place, at an odd address, in a destination whose spare entries must stay as they are.
    private static void AssertSpan<T>(T[] x, T[] sums, Action<ReadOnlySpan<T>, Span<T>> sum)
        where T : struct, INumber<T>
    {
        T[] spare = [.. Enumerable.Repeat(T.CreateChecked(7), 9)];
        T[] expected = [.. spare, .. sums, .. spare], apart = [.. spare, .. new T[x.Length], .. spare], inPlace = [.. spare, .. x, .. spare];
        sum(x, apart.AsSpan(spare.Length));
        sum(inPlace.AsSpan(spare.Length, x.Length), inPlace.AsSpan(spare.Length));
        Assert.Equal(MemoryMarshal.Cast<T, long>(expected), MemoryMarshal.Cast<T, long>(apart));
        Assert.Equal(MemoryMarshal.Cast<T, long>(expected), MemoryMarshal.Cast<T, long>(inPlace));
    }
}
