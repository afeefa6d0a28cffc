namespace PowerSumGen.Runtime.Tests;

/// <summary>Each method of a part in every lane width, at lengths that leave each remainder of the lanes.</summary>
public class MethodTests
{
    private const ulong Prime = 1_049_999_932_653_569;

    private static readonly ulong[] FarEnds = [876_543_210_987_654_321, ulong.MaxValue, 1_234_567];

    private static readonly int[] Exponents = [.. FullRun.OrEvery(3, Enumerable.Range(1, 36)), 129, 130];

    [Fact]
    public void Interpolation_is_right() => Assert.All(Exponents, n =>
        Assert.All([Prime, 131UL + 6], modulus => AssertRight(new Interpolation(n), n, modulus, FarEnds)));

    [Fact]
    public void Adding_up_terms_is_right() => Assert.All(Exponents, n =>
        AssertRight(new TermByTerm(n, largestX: n), n, Prime, [0, 1, (ulong)n / 2, (ulong)n]));

    [Theory]
    [FullRunData(3, 31)]
    [FullRunData(5, 1)]
    [InlineData(37, 9)]
    [FullRunData(131, 2)]
    public void Blocks_are_right(int prime, int multiplicity) => Assert.All(Exponents, n => AssertRight(
        new ByBlocks(n, new PrimePower(prime, multiplicity)),
        n,
        (ulong)BigInteger.Pow(prime, multiplicity),
        [.. FarEnds, .. Enumerable.Range(0, prime + 1).Select(x => (ulong)x)]));

    private static void AssertRight(IPartMethod method, int n, ulong modulus, ulong[] ends) =>
        EveryLaneWidth.Run(modulus, new Check(method, n, modulus, ends));

    private readonly struct Check(IPartMethod method, int n, ulong size, ulong[] ends) : IModularWork
    {
        public void Run<TModulus, T>(TModulus modulus)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            var scratch = new ResidueScratch();
            scratch.Expect(method.LastBase, terms: 64, words: 1);
            scratch.Reserve(ends.Length);
            for (int i = 0; i < ends.Length; i++)
            {
                modulus.Write(scratch.Blocks, i, 0, modulus.Of(ends[i] / (ulong)method.BlockLength));
                scratch.Offsets[i] = (int)(ends[i] % (ulong)method.BlockLength);
            }

            T denominator = method.Sum<TModulus, T>(modulus, ends.Length, scratch);
            Assert.Equal(1, BigInteger.GreatestCommonDivisor(modulus.Plain(modulus.Add(denominator, default), 0), size));
            for (int i = 0; i < ends.Length; i++)
            {
                T expected = modulus.Multiply(denominator, modulus.Of((ulong)Oracle.SumMod(n, ends[i], size)));
                Assert.Equal(0UL, modulus.Plain(modulus.Subtract(expected, modulus.Read(scratch.Numerators, i, 0)), 0));
            }
        }
    }
}
