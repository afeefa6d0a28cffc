namespace PowerSumGen.Runtime.Tests;

/// <summary>Each arithmetic against BigInteger, at the moduli next to its bounds and with the largest operands that it allows.</summary>
public class ArithmeticTests
{
    private static readonly BigInteger One = BigInteger.One;

    public static TheoryData<ulong> FusedModuliToTry =>
        [2, 3, 1_000_000_007, 1UL << 32, (1UL << 49) + 1, FusedModuli.Largest - 1, FusedModuli.Largest];

    [Theory]
    [InlineData(3UL)]
    [InlineData(HalfWordModulus.Largest - 2)]
    [InlineData(HalfWordModulus.Largest)]
    public void Half_words(ulong modulus) => new Check(modulus).Run<HalfWordModulus, ulong>(new(modulus));

    [Theory]
    [InlineData(3UL)]
    [InlineData((ulong)long.MaxValue)]
    [InlineData((1UL << 63) + 1)]
    [InlineData(ulong.MaxValue)]
    public void Odd_words(ulong modulus) => new Check(modulus).Run<OddModulus, ulong>(new(modulus));

    [Theory]
    [MemberData(nameof(FusedModuliToTry))]
    public void Estimated_quotients(ulong modulus) => new Check(modulus).Run<EstimatedModulus, long>(new(modulus));

    // The estimate is worst for the largest factors, and matters most where the true quotient is next to a half or a whole number.
    [Theory]
    [InlineData(EstimatedModulus.Largest)]
    [InlineData(EstimatedModulus.Largest - 1)]
    [InlineData((1UL << 49) + 1)]
    [InlineData(1_049_999_932_653_569)]
    public void An_estimated_product_of_the_largest_residues_is_exact(ulong modulus) => Seeded.Repeat(1, random =>
    {
        var arithmetic = new EstimatedModulus(modulus);
        for (int i = 0; i < 200_000; i++)
        {
            long a = (long)modulus - 1 - random.NextInt64(1L << random.Next(46)), b = (long)modulus - 1 - random.NextInt64(1L << random.Next(46));
            Assert.True((Int128)a * b % modulus == arithmetic.Multiply(a, b));
        }
    });

    [Theory]
    [MemberData(nameof(FusedModuliToTry))]
    public void Doubles_in_every_width(ulong modulus) => EveryLaneWidth.RunOnVectors(modulus, new Check(modulus));

    // No chain of operations is sure to reach the bound, so this writes residues of that size into the cells.
    [Theory]
    [MemberData(nameof(FusedModuliToTry))]
    public void A_product_of_the_largest_doubles_is_exact_and_no_larger(ulong size) => Seeded.Repeat(1, random =>
    {
        var modulus = new FusedModulus<DoubleLanes512>(size);
        long largest = (long)(size * 4 / 5);
        for (int i = 0; i < 3000; i++)
        {
            long a = Near(2 * largest), b = Near(largest);
            DoubleLanes512 product = modulus.Multiply(default(DoubleLanes512).Broadcast(a), default(DoubleLanes512).Broadcast(b));
            double first = LaneMemory<DoubleLanes512>.First(product);

            Assert.InRange(first, -0.8 * size, 0.8 * size);
            Assert.Equal(0, (((BigInteger)a * b) - new BigInteger(first)) % size);
        }

        long Near(long bound) => (bound - random.NextInt64(1 + (bound / 1000))) * ((2 * random.Next(2)) - 1);
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_arithmetic_that_is_chosen_is_right_on_both_sides_of_each_bound(bool onLanes)
    {
        BigInteger[] bounds = [HalfWordModulus.Largest, FusedModuli.Largest + 1, (One << 63) + 1, (One << 64) + 1, (One << 127) + 1, (One << 128) + 1];
        int[] powersOfTwo = [1, 49, 50, 63, 64, 65, 127, 128, 129];
        var moduli = bounds.SelectMany(bound => new[] { bound - 2, bound, bound + 2 }).Concat(powersOfTwo.Select(bits => One << bits));
        Assert.All(moduli, modulus => default(AnyWidth).Run(modulus, onLanes, new Check(modulus)));
    }

    [Fact]
    public void Euclid_inverts_in_both_widths() => Seeded.Natural(64).ForAll(300, seed =>
    {
        const ulong Prime = ulong.MaxValue - 58;
        ulong value = 1 + (ulong)(seed % (Prime - 1));
        BigInteger expected = BigInteger.ModPow(value, Prime - 2, Prime);

        Assert.Equal(expected, Euclid.Invert(default(WordWidth), value, Prime));
        Assert.Equal(expected, Euclid.Invert<AnyWidth, BigInteger>(default, value, Prime));
    });

    private readonly struct Check(BigInteger size) : IModularWork
    {
        public void Run<TModulus, T>(TModulus modulus)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            var random = new Random(7);
            BigInteger[] edges = [0, 1, size - 1, size / 2, (size / 2) + 1, uint.MaxValue, One << 32, ulong.MaxValue];
            BigInteger[] values = [.. edges, .. Enumerable.Range(0, 16).Select(_ => BigInteger.Pow(random.NextInt64(), 3))];
            int words = default(AnyWidth).Words(size), lanes = modulus.Lanes;
            var cells = new ulong[values.Length * words];
            for (int i = 0; i < values.Length; i++)
            {
                modulus.Write(cells, i, 0, default(AnyWidth).ToResidue<TModulus, T>(modulus, values[i]));
            }

            ulong[] plainWords = [.. values.Select(ulong.CreateTruncating)], written = new ulong[lanes];
            for (int i = 0; i + lanes <= values.Length; i++)
            {
                T ofWords = modulus.ReadWords(plainWords, i);
                modulus.WriteWords(written, 0, ofWords);
                AssertLanes(modulus, ofWords, plainWords.Skip(i).Take(lanes).Select(word => (BigInteger)word));
                for (int lane = 0; lane < lanes; lane++)
                {
                    Assert.Equal(plainWords[i + lane] % size, written[lane]);
                }

                for (int j = 0; j + (2 * lanes) <= values.Length; j++)
                {
                    T a = modulus.Read(cells, i, 1), b = modulus.Read(cells, j, 2), c = modulus.Read(cells, j, 0);
                    T sum = modulus.AddLoosely(a, b), difference = modulus.SubtractLoosely(a, b);
                    (BigInteger A, BigInteger B, BigInteger C)[] plain =
                        [.. Enumerable.Range(0, lanes).Select(lane => (values[i + lane], values[j + (2 * lane)], values[j]))];

                    AssertLanes(modulus, modulus.Add(a, b), plain.Select(lane => lane.A + lane.B));
                    AssertLanes(modulus, modulus.Subtract(difference, sum), plain.Select(lane => -2 * lane.B));
                    AssertLanes(modulus, modulus.Multiply(sum, c), plain.Select(lane => (lane.A + lane.B) * lane.C));
                    AssertLanes(modulus, modulus.Multiply(a, difference), plain.Select(lane => lane.A * (lane.A - lane.B)));
                }
            }
        }

        private void AssertLanes<TModulus, T>(TModulus modulus, T actual, IEnumerable<BigInteger> expected)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            const int Stride = 3;
            int words = default(AnyWidth).Words(size), lane = 0;
            var cells = new ulong[Stride * modulus.Lanes * words];
            modulus.Write(cells, 0, Stride, actual);
            foreach (BigInteger value in expected)
            {
                T residue = modulus.Read(cells, Stride * lane++, 0);
                Assert.Equal(((value % size) + size) % size, default(AnyWidth).FromResidue(modulus, residue, words));
            }
        }
    }
}
