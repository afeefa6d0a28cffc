using CsCheck;

namespace PowerSumGen.Runtime.Tests;

public class WideTests
{
    // On both sides of the size at which the words give way to a BigInteger.
    private static readonly Gen<BigInteger> Values = Gen.OneOf(Seeded.Integer(70), Seeded.Integer(130), Seeded.Integer(260));

    /// <summary>Built from words, as OfBig would leave a large value a BigInteger.</summary>
    internal static Wide Of(BigInteger value) => value >= long.MinValue && value <= long.MaxValue ? (long)value : (Of(value >> 62) * (1L << 62)) + (long)(value & ((1L << 62) - 1));

    [Fact]
    public void Arithmetic_agrees_with_BigInteger() => Gen.Select(Values, Values).ForAll(10_000, pair =>
    {
        var (a, b) = pair;
        Assert.Equal((a + b, a - b, a * b, a < b), (Wide.ToBig(Of(a) + Of(b)), Wide.ToBig(Of(a) - Of(b)), Wide.ToBig(Of(a) * Wide.OfBig(b)), Wide.Less(Of(a), Of(b))));
        Assert.Equal(a * b, Wide.ToBig(Of(a) * Of(b)));
    });

    [Fact]
    public void Division_rounds_down() => Gen.Select(Values, Seeded.Natural(200), Gen.Int[0, 2]).ForAll(5_000, sample =>
    {
        var (quotient, divisor) = (sample.Item1, sample.Item2 + 1);
        BigInteger rest = sample.Item3 * (divisor - 1) / 2;
        Assert.Equal(quotient, Wide.ToBig(Wide.Over(Of((quotient * divisor) + rest), Of(divisor))));
    });

    [Fact]
    public void A_value_is_narrowed_only_if_it_fits() => Values.ForAll(10_000, value =>
    {
        BigInteger? Within(BigInteger min, BigInteger max) => value >= min && value <= max ? value : null;

        Assert.All([Of(value), Wide.OfBig(value)], wide =>
        {
            Assert.Equal(Within(long.MinValue, long.MaxValue), Wide.FitsInt64(wide, out long signed) ? signed : null);
            Assert.Equal(Within(0, ulong.MaxValue), Wide.FitsUInt64(wide, out ulong unsigned) ? unsigned : null);
            Assert.Equal(Within(Int128.MinValue, Int128.MaxValue), Wide.FitsInt128(wide, out Int128 longer) ? (BigInteger)longer : null);
        });
    });
}
