namespace PowerSumGen.Tests.Terms;

public class InverseTests
{
    private static readonly Lazy<Compiled> Sums = new(() => Compiled.Of("""
        static long Square(long k, long a) => a * k * k;
        static long Sparse(int k) => k % 100 == 0 && k <= 1000 ? 5 : 0;
        static double Tenth(int k, double a) => 0.1 * a;
        [InverseSumOf("Square")] public static partial int Narrow(int first, long coins, long a);
        [InverseSumOf("Square")] public static partial BigInteger Vast(BigInteger first, BigInteger coins, long a);
        [InverseSumOf("Sparse")] public static partial BigInteger Gaps(BigInteger first, int coins);
        [InverseSumOf("Tenth")] public static partial BigInteger Real(BigInteger first, double coins, double a);
        [InverseSumOf("Square")] public static partial long Rounded(long first, double coins, long a);
        [SumOf("Square")] public static partial double RoundedSum(long first, long last, long a);
        """));

    [Fact]
    public void It_agrees_with_the_oracle_at_every_size() => Seeded.Natural(400).ForAll(200, budget =>
        Assert.Equal(Oracle.LargestX(2, budget / 3), Sums.Value.Call("Vast", 1, budget, 3)));

    [Theory]
    [InlineData(0, 99)]
    [InlineData(4, 99)]
    [InlineData(5, 199)]
    [InlineData(49, 999)]
    public void It_runs_on_through_terms_that_are_zero(int budget, int last) => Assert.Equal((BigInteger)last, Sums.Value.Call("Gaps", 1, budget));

    [Fact]
    public void A_price_of_NaN_cannot_be_afforded() => Assert.Equal(BigInteger.Zero, Sums.Value.Call("Real", 1, 5.0, double.NaN));

    [Fact]
    public void A_double_budget_is_compared_with_the_rounded_sum()
    {
        // Ten times 0.1 is above 1, and rounds to it.
        Assert.Equal((BigInteger)10, Sums.Value.Call("Real", 1, 1.0, 1.0));
        Assert.Equal((BigInteger)9, Sums.Value.Call("Real", 1, Math.BitDecrement(1.0), 1.0));
        Seeded.Natural(45).ForAll(200, last => Assert.Equal(last, Sums.Value.Call("Rounded", 1, Sums.Value.Call("RoundedSum", 1, last, 7), 7)));

        var far = (BigInteger)Sums.Value.Call("Real", 1, double.MaxValue, double.Epsilon);
        double SumTo(BigInteger last) => (Rational.From(0.1) * Rational.From(double.Epsilon) * last).ToDouble();
        Assert.Equal((double.MaxValue, double.PositiveInfinity), (SumTo(far), SumTo(far + 1)));
    }

    [Theory]
    [InlineData("Narrow", 1, 5L, 0L)]
    [InlineData("Narrow", 1, 5L, -1L)]
    [InlineData("Vast", 1, 5, 0L)]
    [InlineData("Vast", -7, 5, -3L)]
    [InlineData("Gaps", 1, 50)]
    [InlineData("Real", 1, 5.0, 0.0)]
    [InlineData("Real", 1, double.PositiveInfinity, 1.0)]
    public void A_budget_that_is_never_used_up_throws(string name, params object[] arguments) =>
        Assert.Matches($@"^{name}\(first: .* never used up", Assert.Throws<OverflowException>(() => Sums.Value.Call(name, arguments)).Message);

    [Theory]
    [InlineData("Narrow", 1, -1L, 1L)]
    [InlineData("Vast", 1, -1, 1L)]
    [InlineData("Real", 1, -1e-300, 1.0)]
    [InlineData("Real", 1, double.NaN, 1.0)]
    public void A_bad_budget_is_named(string name, params object[] arguments) =>
        Assert.Throws<ArgumentOutOfRangeException>("coins", () => Sums.Value.Call(name, arguments));
}
