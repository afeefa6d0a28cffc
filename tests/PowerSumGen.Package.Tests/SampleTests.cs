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
        "q_20 = 2 * 3 * 5 * 11 = 330");

    // Period, end, true slope, slope from [SumOf], and slope from the int formula.
    [Fact]
    public void Regression() => AssertPrints("Regression", "1024     3000    5.475000    5.475000     5.475000   0.001000", "1025     3000    5.474000    5.474000    -");

    [Fact]
    public void LevelCost() => AssertPrints(
        "LevelCost",
        FormattableString.Invariant($"Levels 11 to 50 cost {(25 * Oracle.Loop(2, 11, 50)) + (4 * 50 * 50 * 50 / 5):N0} coins."),
        "1,124 coins reach level 8,",
        "1,125 coins reach level 9, with 0 left.");

    // It also fails by its exit code if any value is off.
    [Fact]
    public void Zeta() => AssertPrints("Zeta", "1.202056903159594");

    private void AssertPrints(string sample, params string[] lines)
    {
        string output = sandbox.Dotnet(sandbox.Clone, "run", "--project", "samples/" + sample);
        Assert.All(lines, line => Assert.Contains(line, output, StringComparison.Ordinal));
    }
}
