namespace PowerSumGen.Runtime.Tests;

public class TransformTests
{
    private const int MostTerms = 1 << 20;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Each_prime_is_what_its_class_says(int index)
    {
        ulong prime = TransformPrimes.PrimeAt(index);

        Assert.InRange(prime, 1UL << TransformPrimes.BitsEach, FusedModuli.Largest);
        Assert.Equal(1UL, prime % TransformPrimes.LongestTransform);
        Assert.Equal(prime - 1, BigInteger.ModPow(TransformPrimes.Generator, (prime - 1) / 2, prime));

        // By that last check, every prime factor is 1 modulo LongestTransform too.
        Assert.DoesNotContain(Enumerable.Range(1, 8), k => prime % (((ulong)k * TransformPrimes.LongestTransform) + 1) == 0);
    }

    [Fact]
    public void The_largest_array_stays_within_three_primes() => Assert.Equal(
        (true, 3), ((Reach.OfResidueArrays / 2) + 1 <= 2 * MostTerms, TransformPrimes.CountFor(long.MaxValue, MostTerms)));

    // Both parities of the number of passes, on both sides of the width that fits the cache.
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(4096)]
    [InlineData(8192)]
    public void A_product_is_the_schoolbook_one_in_every_width(int length) =>
        EveryLaneWidth.Run(TransformPrimes.PrimeAt(0), new Check(length));

    // Every term is the largest word that a residue can be, so coefficient k is k + 1 times its square.
    [Theory]
    [InlineData((1UL << 21) - 1, 64, 1)]
    [InlineData((1UL << 43) - 1, 4096, 2)]
    [InlineData((ulong)long.MaxValue, MostTerms, 3)]
    public void The_largest_coefficients_that_a_count_of_primes_allows_are_exact(ulong size, int terms, int primes)
    {
        var series = new SeriesHead([.. Enumerable.Repeat(size - 1, terms)], terms);
        var product = new ulong[terms];
        new SeriesProduct(size, 2 * terms).Multiply(new ProductRequest(series, series, 2 * terms, 0, terms), product, 0);

        // A product in Montgomery's form has lost a factor 2^64, and the square of size - 1 is 1.
        Assert.Equal(primes, TransformPrimes.CountFor(size, terms));
        Assert.Equal(-1, Enumerable.Range(0, terms).FirstOrDefault(k => ((UInt128)product[k] << 64) % size != (ulong)k + 1, -1));
    }

    private readonly struct Check(int length) : IModularWork
    {
        public void Run<TModulus, T>(TModulus modulus)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            var random = new Random(length);
            ulong prime = TransformPrimes.PrimeAt(0);
            ulong[] left = [.. Enumerable.Range(0, length).Select(_ => (ulong)random.NextInt64())], right = [.. left.Reverse()];
            var digits = new ProductDigits(primeCount: 1, length, length / 2, onLanes: true);
            digits.Find<TModulus, T>(modulus, 0, new ProductRequest(new(left, length), new(right, length - 1), length, 5, length / 2));
            for (int i = 0; i < length / 2; i += 1 + (length / 128))
            {
                UInt128 expected = 0;
                for (int j = 0; j < length - 1; j++)
                {
                    expected = (expected + ((UInt128)right[j] * left[(5 + i - j) & (length - 1)])) % prime;
                }

                Assert.Equal(expected, digits.Digit[0][i]);
            }
        }
    }
}
