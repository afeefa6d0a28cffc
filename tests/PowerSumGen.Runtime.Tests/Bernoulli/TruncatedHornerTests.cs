namespace PowerSumGen.Runtime.Tests;

public class TruncatedHornerTests
{
    // Results that overflow, underflow and neither, at x on both sides of 1, and next to the roots -1, -1/2 and 0.
    [Theory]
    [InlineData(21)]
    [InlineData(64)]
    [InlineData(151)]
    [InlineData(270)]
    public void It_settles_the_rounding_as_exact_arithmetic_does(int n) => Seeded.Repeat(n, random =>
    {
        BuiltRow row = RowCacheTests.RowOfSum(n);
        double[] ends =
        [
            double.Epsilon, -1e-300, 1e-160, Math.BitIncrement(-0.5), Math.BitDecrement(-1.0), 7.25,
            .. Enumerable.Range(0, 6).Select(_ => Math.ScaleB(random.NextDouble() - 0.5, random.Next(-80, 6))),
        ];
        Assert.All(ends, x =>
        {
            Assert.True(TruncatedHorner.TryTruncated(row.Polynomial, x, out double rounded));
            Assert.Equal(BitConverter.DoubleToInt64Bits(Oracle.SumPolynomial(n).At(x)), BitConverter.DoubleToInt64Bits(rounded));
        });
    });

    [Fact]
    public void A_root_is_left_to_exact_arithmetic()
    {
        BuiltRow row = RowCacheTests.RowOfSum(300);

        Assert.False(TruncatedHorner.TryTruncated(row.Polynomial, -0.5, out _));
        Assert.Equal(0, BitConverter.DoubleToInt64Bits(TruncatedHorner.EvaluateRow(row.Polynomial, -0.5)));
    }
}
