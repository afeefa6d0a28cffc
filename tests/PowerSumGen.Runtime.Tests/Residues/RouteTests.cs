namespace PowerSumGen.Runtime.Tests;

/// <summary>Which route SumMod takes where two of its arguments pull different ways, and that each is right.</summary>
public class RouteTests
{
    [Theory]
    [InlineData(1_000_000, 1000, 1, 0, 0, "Terms")]
    [InlineData(1_000_000, 5_000_000, 1, 0, 0, "Interpolation")]
    [InlineData(1_000_000, 5_000_000, 20_000, 0, 0, "Terms")]
    [InlineData(1_000_000, long.MaxValue, 20_000, 0, 0, "Coefficients")]
    [InlineData(1_000_000, long.MaxValue, 5, 0, 0, "Interpolation")]
    [InlineData(int.MaxValue, 9_000_000, 1, 5, 3, "Blocks")]
    [InlineData(1000, 501, 1, 2, 4096, "Terms")]
    public void The_cheapest_route_is_chosen(int n, long x, int count, int prime, int multiplicity, string route) => Assert.Equal(
        route, Routes.Choose(new Demand(n, (ulong)x, count), new PrimePower(prime, multiplicity), 1 + (multiplicity / 64), out _).ToString());

    // No modulus of up to 128 bits is refused for its length: not at the most powers, nor with the most terms beside them.
    [Theory]
    [InlineData(WorkLimit.MostBases, 0, 2, true)]
    [InlineData(WorkLimit.MostBases / 2, 128, 2, true)]
    [InlineData(WorkLimit.MostBases, 0, 15, true)]
    [InlineData(WorkLimit.MostBases, 0, 16, false)]
    [InlineData(WorkLimit.MostBases + 1, 0, 1, false)]
    [InlineData(1, 10_000, 157, true)]
    [InlineData(1, 100_000, 1563, false)]
    public void The_limit_counts_the_words(int bases, int terms, int words, bool isAllowed) =>
        Assert.Equal(isAllowed, WorkLimit.Allows(int.MaxValue, (ulong)bases, terms, words));

    [Fact]
    public void A_scaled_sum_is_right_for_any_modulus() => Assert.All(Enumerable.Range(1, 24), n => Seeded.Natural(300).ForAll(12, x =>
        Assert.All([1, 2, BigInteger.Pow(6, 40), BigInteger.Pow(10, 3000) + 1], modulus =>
            Assert.Equal(Oracle.SumMod(n, x, modulus), ScaledSum.Reduce(n, x, modulus)))));

    [Fact]
    public void The_sieve_finds_the_primes_across_its_stretches()
    {
        List<int> all = [], found = [];
        byte[] marks = [];
        for (int next = 3; next <= 70_001; all.AddRange(found))
        {
            next = Primes.SieveFrom(next, 70_001, ref marks, found);
        }

        Assert.Equal(Enumerable.Range(3, 69_999).Where(Primes.IsPrime), all);
    }
}
