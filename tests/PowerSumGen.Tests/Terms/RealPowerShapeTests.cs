namespace PowerSumGen.Tests.Terms;

/// <summary>Which terms and signatures get the formula for real powers.</summary>
public class RealPowerShapeTests
{
    [Theory]
    [InlineData("double T(int k) => Next * Math.Sqrt(k);", "Next", "whose getter may run code")]
    [InlineData("double T(int k) => MathF.Sqrt(k);", "MathF.Sqrt(k)", "root")]
    [InlineData("double T(int k) => Math.Sqrt(k) * (0.5f * k);", "Math.Sqrt(k)", "root")]
    [InlineData("float T(int k) => (float)Math.Sqrt(k);", "Math.Sqrt(k)", "root")]
    [InlineData("long T(int k) => (long)Math.Sqrt(k);", "Math.Sqrt(k)", "root")]
    [InlineData("double T(int k) => Math.Min(Math.Sqrt(k), 9);", "Math.Sqrt(k)", "root")]
    [InlineData("double T(int k) => 1.0 / (k * (k + 1.0));", "k * (k + 1.0)", "multiplies powers of different bases")]
    [InlineData("double T(int k) => 1 / (1 + Math.Sqrt(k));", "1 / (1 + Math.Sqrt(k))", "divisor")]
    [InlineData("double T(int k) => k * Math.Pow(0.9, k);", "k * Math.Pow(0.9, k)", "multiplies a geometric power by k")]
    [InlineData("double T(int k) => k / Math.Pow(1 + n, k);", "k / Math.Pow(1 + n, k)", "multiplies a geometric power by k")]
    [InlineData("double T(int k) => Math.Pow(n, k) / Math.Pow(1.1, k);", "Math.Pow(n, k) / Math.Pow(1.1, k)", "two geometric powers; write them as one")]
    [InlineData("double T(int k) => Math.Sqrt(k) + k / n;", "k / n", "divisor")]
    [InlineData("double T(int k) => (double)BigInteger.Pow(k, n);", "BigInteger.Pow(k, n)", "at least 0; to sum k^n for an n that is known only at run time, call Sum(n, x)")]
    [InlineData("double T(int k) => Math.Pow(k, 1.0 / k);", "Math.Pow(k, 1.0 / k)", "exponent")]
    [InlineData("double T(int k) => Math.Exp(-0.001 * k * k);", "Math.Exp(-0.001 * k * k)", "exponential")]
    public void Any_other_term_still_loops(string term, string at, string why)
    {
        var (_, sums, suggestions) = TheoryBuild.RowOf(this, term, row => Compiled.Project(
            $"int n; double Next => ++n; {row[0]} [SumOf(\"T\")] public partial double S(int first, int last);"));

        Assert.Equal("PSG0012 " + at, Built.Mark(Assert.Single(suggestions)));
        Assert.Contains(why, suggestions[0].GetMessage(null), StringComparison.Ordinal);
        Assert.Contains(why, Assert.Throws<ArgumentOutOfRangeException>(() => sums.Call("S", 1, int.MaxValue)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_type_of_index_serves()
    {
        var sums = Compiled.WithClosedForms(string.Concat(TypeTests.Types.Select(type => type.Name).Select(type => $"""
            static double Root{type}({type} k) => Math.Sqrt((double)k);
            [SumOf("Root{type}")] public static partial double Total{type}({type} first, {type} last);
            [InverseSumOf("Root{type}")] public static partial {type} Reach{type}({type} first, double budget);
            [InverseSumOf("Root{type}")] public static partial {type} Buy{type}({type} first, {type} last, double budget);
            """)));
        Assert.All(TypeTests.Types.Where(type => type.Max > 1000), type =>
        {
            double total = (double)sums.Call("Total" + type.Name, 1, 30_000);
            RealPowerTerms.AssertNear(RealSums.OfPowers(1, 0, 0.5, 1, 30_000), total, 1);
            Assert.Equal<object>([(BigInteger)30_000, (BigInteger)20_000], [sums.Call("Reach" + type.Name, 1, total), sums.Call("Buy" + type.Name, 1, 20_000, total)]);
        });
    }
}
