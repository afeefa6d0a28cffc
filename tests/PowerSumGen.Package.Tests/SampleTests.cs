namespace PowerSumGen.Package.Tests;

[Collection(nameof(Sandbox))]
public class SampleTests(Sandbox sandbox)
{
    [Fact]
    public void Formulas() => AssertPrints(
        "Formulas",
        "1^5 + ... + x^5 = (2x^6 + 6x^5 + 5x^4 - x^2) / 12",
        $"Sum5(100) = {Oracle.Loop(5, 1, 100)}",
        "20   6930   330   -174611/330",
        "s_5(20) = 4, so 5 is out",
        "q_20 = 2 * 3 * 5 * 11 = 330",
        "d_n = (n + 1) q_n has 20800 digits");

    // The pairs and the count are those of the published tables of irregular primes.
    [Fact]
    public void IrregularPrimes() => AssertPrints(
        "IrregularPrimes",
        "(37, 32)\n(59, 44)\n(67, 58)\n",
        "(157, 62) (157, 110)\n",
        "There are 497 irregular primes below 10000.",
        "B_16840 is 0 modulo 16843.",
        "B_2124676 is 0 modulo 2124679.");

    // Period, end, true slope, slope from [SumOf], and slope from the int formula.
    [Fact]
    public void Regression() => AssertPrints("Regression", "1024     3000    5.475000    5.475000     5.475000   0.001000", "1025     3000    5.474000    5.474000    -");

    [Fact]
    public void LevelCost()
    {
        static long Armour(int k) => (10 * Math.Min(k, 30)) + (25L * k * k * (k > 20 ? 2 : 1));
        static long Mine(int k) => (long)Math.Ceiling(25 * Math.Pow(1.15, k - 1));
        static long Sum(Func<int, long> cost, int first, int last) => Enumerable.Range(first, last - first + 1).Sum(cost);

        AssertPrints(
            "LevelCost",
            FormattableString.Invariant($"Armour from level 11 to 50 costs {Sum(Armour, 11, 50):N0} coins."),
            FormattableString.Invariant($"Mines from 11 to 50 cost {Sum(Mine, 11, 50):N0} coins."),
            "34 coins buy armour to level 0 with 34 left, or mines to level 1 with 9 left.",
            FormattableString.Invariant($"to level 60 with {1_000_000_000 - Sum(Armour, 1, 60):N0} left, or mines to level 60 with {1_000_000_000 - Sum(Mine, 1, 60):N0} left."));
    }

    [Fact]
    public void Zipf()
    {
        const long Keys = 10_000_000_000;
        static Real Weight(long keys) => RealSums.OfPowers(1, 0, -0.99, 1, keys);
        string output = sandbox.Dotnet(sandbox.Clone, "run", "--project", "samples/Zipf");
        long needed = long.Parse(output.Split("s = 0.99, catching 90% takes ")[1].Split(' ')[0], System.Globalization.NumberStyles.Number, System.Globalization.CultureInfo.InvariantCulture);

        Assert.Contains(FormattableString.Invariant($" {100 * (Weight(100_000) / Weight(Keys)).ToDouble():F1}%"), output, StringComparison.Ordinal);
        Assert.Equal((-1, 1), ((Weight(needed - 1) - (Weight(Keys) * 0.9)).Sign, (Weight(needed) - (Weight(Keys) * 0.9)).Sign));
    }

    [Fact]
    public void SpecialFunctions() => AssertPrints("SpecialFunctions", "= 0.57236494292470,", "= -0.57721566490153,", "= -0.82246703342411,");

    // It also fails by its exit code if any value is off.
    [Fact]
    public void Zeta() => AssertPrints("Zeta", "1.202056903159594");

    private void AssertPrints(string sample, params string[] lines)
    {
        string output = sandbox.Dotnet(sandbox.Clone, "run", "--project", "samples/" + sample);
        Assert.All(lines, line => Assert.Contains(line, output, StringComparison.Ordinal));
    }
}
