namespace PowerSumGen.Runtime.Tests;

/// <summary>How far a budget of any size goes, and how many totals it takes to find that.</summary>
public class WideSearchTests
{
    [Theory]
    [InlineData(1, 70)]
    [InlineData(2, 10_000)]
    [InlineData(7, 300)]
    [InlineData(30, 20_000)]
    public void A_polynomial_takes_few_totals_however_long_its_budget_is(int n, int bits) => Seeded.Repeat(n, random =>
    {
        BigInteger answer = (BigInteger.One << (bits / (n + 1))) * random.Next(100, 1000) / 300;
        Assert.All([0, 1, BigInteger.Pow(answer + 1, n) - 1], spare =>
        {
            var sum = new Counting(x => Oracle.Sum(n, x) - Oracle.Sum(n, answer) - spare);

            Assert.Equal(answer, Wide.ToBig(Budgets.LastOfAnySize(new Boxed(sum), 1, Wide.PowerOfTwo(bits + 20))));
            Assert.InRange(sum.Calls, 1, 70);
        });
    });

    [Fact]
    public void A_total_that_gives_only_its_sign_or_that_jumps_is_still_searched() => Seeded.Natural(400).ForAll(60, answer =>
        Assert.All([1, BigInteger.One << 3000], height =>
        {
            var sum = new Counting(x => x > answer ? height : -1);

            Assert.Equal(answer, Wide.ToBig(Budgets.LastOfAnySize(new Boxed(sum), 1, Wide.PowerOfTwo(500))));
            Assert.InRange(sum.Calls, 1, 550);
        }));

    private sealed class Counting(Func<BigInteger, BigInteger> excess)
    {
        public int Calls { get; private set; }

        public Wide At(Wide last)
        {
            Calls++;
            return Wide.OfBig(excess(Wide.ToBig(last)));
        }
    }

    private readonly struct Boxed(Counting sum) : IRunningSum
    {
        public double Excess(long last) => sum.At(last).Approximation;

        public double Excess(Wide last) => sum.At(last).Approximation;

        public Wide WholeExcess(Wide last) => sum.At(last);
    }
}
