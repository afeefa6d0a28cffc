namespace PowerSumGen.Runtime.Tests;

/// <summary>Long products and quotients against BigInteger, on lanes and on integers.</summary>
public class LongProductTests
{
    private const int Shortest = LongProducts.ShortestOnLanes;

    // In limbs: around the threshold, around that of a quotient, and where a product just fills a transform or passes it.
    private static readonly int[] Lengths = [1, 47, 48, 49, 64, 65, 128, 129, 143, 144, 145, 256, 257, 289, 512, 513, 1024, 1025, 2049];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Products_and_squares_are_right(bool onLanes) => Seeded.Repeat(1, random =>
    {
        var products = new LongProducts(onLanes, Shortest);
        Assert.All(Lengths, length => Assert.All([length - 1, length, length + 1, 50], other =>
        {
            BigInteger a = Random(length, random), b = -Random(other, random), ones = AllOnes(length);

            Assert.True(a * b == products.Times(a, b) && b * b == products.Times(b, b));
            Assert.True(ones * AllOnes(other) == products.Times(ones, AllOnes(other)));
        }));
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Quotients_are_right_on_both_sides_of_a_multiple(bool onLanes) => Seeded.Repeat(2, random =>
    {
        var products = new LongProducts(onLanes, Shortest);
        Assert.All(Lengths, length => Assert.All([AllOnes(length), AllOnes(length) + 1, Random(length, random)], divisor =>
        {
            BigInteger quotient = random.Next(2) == 0 ? AllOnes(length) : Random(Lengths[random.Next(Lengths.Length)], random);
            BigInteger multiple = quotient * divisor;

            Assert.True(quotient == LongQuotients.Divide(multiple, divisor, products));
            Assert.True(quotient - 1 == LongQuotients.Divide(multiple - 1, divisor, products));
            Assert.True(quotient == LongQuotients.Divide(multiple + divisor - 1, divisor, products));
        }));
    });

    [Theory]
    [InlineData(LongProducts.ShortestOnIntegers - 1)]
    [InlineData(LongProducts.ShortestOnIntegers)]
    [FullRunData(64 << 21)]
    public void The_square_of_all_ones_is_right_up_to_the_longest_transform(int bits)
    {
        BigInteger ones = (BigInteger.One << bits) - 1;
        var products = new LongProducts(onLanes: bits > LongProducts.ShortestOnIntegers, LongProducts.ShortestOnIntegers);

        Assert.True((BigInteger.One << (2 * bits)) - (BigInteger.One << (bits + 1)) + 1 == products.Times(ones, ones));
    }

    [Fact]
    public void Powers_and_factorials_are_right()
    {
        var products = new LongProducts(onLanes: true, Shortest);

        Assert.All([0, 1, 2, 1535, 1536, 20_001], n => Assert.True(BigInteger.Pow(-11, n) == products.Power(-11, n)));
        Assert.True(Enumerable.Range(1, 5000).Aggregate(BigInteger.One, (product, k) => product * k) == products.ProductOfRange(1, 5000));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(60_000)]
    [FullRunData(700_000)]
    public void Pi_is_the_same_with_and_without_long_products(int bits)
    {
        BigInteger square = Pi.Squared(bits, new LongProducts(onLanes: true, Shortest));

        Assert.Equal(Math.PI * Math.PI, Math.ScaleB((double)(square >> (bits - 80)), -80), 14);
        Assert.InRange(square - (Pi.Squared(bits + 4000, new LongProducts(onLanes: false, int.MaxValue / 4)) >> 4000), -2, 2);
    }

    [Fact]
    public void Eulers_product_gives_what_the_descent_gives()
    {
        var descent = new BernoulliDescent(highest: 1400, lowest: 2);
        for (int n = 1400; n >= 2; n -= 2)
        {
            Assert.True(descent.Numerator() == EulerProduct.Numerator(n), $"{n}");
            if (n > 2)
            {
                descent.StepDown();
            }
        }
    }

    private static BigInteger AllOnes(int limbs) => (BigInteger.One << (64 * limbs)) - 1;

    private static BigInteger Random(int limbs, Random random)
    {
        byte[] bytes = new byte[8 * limbs];
        random.NextBytes(bytes);
        return new BigInteger(bytes, isUnsigned: true) | 2;
    }
}
