using System.Reflection;
using CsCheck;

namespace PowerSumGen.Consumer.Tests;

/// <summary>The flat kernels on one double, and the kernels on 512-bit vectors, which run in software where they must.</summary>
public class KernelTests
{
    private static readonly Type[] Types = typeof(Faulhaber).Assembly.GetTypes();

    private delegate int DoubleKernel(int n, ReadOnlySpan<double> x, Span<double> destination);

    private delegate void Int64Kernel(int n, ReadOnlySpan<long> x, Span<long> destination, int width);

    [Fact]
    public void Every_bit_is_right_where_the_kernels_are_hardest_pressed()
    {
        // Near where a shift cancels, near the ends of 0 to 1, and at every size up to past the kernels' limit.
        Gen<double> Scaled(int least, int most) => Gen.Select(Gen.Long[-(1L << 53), 1L << 53], Gen.Int[least, most], (digits, power) => Math.ScaleB(digits, power - 53));
        var arguments = Gen.OneOf(
            Scaled(0, 0),
            Scaled(-30, 56),
            Scaled(-1080, -1015),
            Gen.Select(Seeded.OneOf(-1, -0.5, 0.5, 1), Scaled(-54, -2), (point, offset) => point + offset));
        Gen.Select(Gen.Int[1, 6], arguments).ForAll(6000, sample =>
        {
            var (n, x) = sample;
            Assert.Equal(Bits(Oracle.SumPolynomial(n).At(x)), Bits(Faulhaber.Sum(n, x)));
            Assert.Equal(Bits(Oracle.BernoulliPolynomial(n + 1).At(x)), Bits(Faulhaber.BernoulliPolynomial(n + 1, x)));
        });
    }

    [Fact]
    public void Doubles_in_512_bits_agree_with_the_oracle()
    {
        DoubleKernel kernel = Kernel<DoubleKernel>("DoubleSpans`1", "SumVectors", "DoubleLanes512");
        var values = Gen.Frequency((20, Gen.Int.Select(bits => bits / 3e7)), (1, Seeded.OneOf(0.0, -1, 700, 1e-170, 1e60)));
        Gen.Select(Gen.Int[0, 12], values.Array[19]).ForAll(150, sample =>
        {
            var (n, x) = sample;
            double[] sums = new double[x.Length];

            Assert.Equal(16, kernel(n, x, sums));
            Assert.Equal(x[..16].Select(value => Bits(Oracle.SumPolynomial(n).At(value))), sums[..16].Select(Bits));
        });
    }

    [Fact]
    public void Longs_in_512_bits_agree_with_the_oracle_or_throw()
    {
        Int64Kernel kernel = Kernel<Int64Kernel>("Int64Spans`1", "Sum", "Int64Lanes512");
        Assert.All(Enumerable.Range(1, 8), n =>
        {
            long largest = (long)Oracle.LargestX(n, long.MaxValue);
            Gen.OneOf(Gen.Long[~largest, largest], Seeded.OneOf(largest, ~largest)).Array[19].ForAll(20, x =>
            {
                long[] sums = new long[x.Length];
                kernel(n, x, sums, width: 8);
                Assert.Equal(x.Select(value => (long)Oracle.Sum(n, value)), sums);

                x[13] = largest + 1;
                Assert.Throws<OverflowException>(() => kernel(n, x, sums, width: 8));
            });
        });
    }

    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    // The public span forms choose by the processor, so this goes to the kernel itself.
    private static T Kernel<T>(string type, string method, string lanes)
        where T : Delegate
    {
        Type table = Types.Single(candidate => candidate.IsValueType && candidate.Name.StartsWith("Faulhaber_", StringComparison.Ordinal));
        return Types.Single(candidate => candidate.Name == type).MakeGenericType(table)
            .GetMethod(method, BindingFlags.NonPublic | BindingFlags.Static)
            .MakeGenericMethod(Types.Single(candidate => candidate.Name == lanes))
            .CreateDelegate<T>();
    }
}
