namespace PowerSumGen.Benchmarks;

/// <summary>The calls of SumMod that interpolate, each against the contest code for the same n.</summary>
internal static class LargeExponentCases
{
    private const string Prime = "1_000_000_007";

    // 2^3 * 3^2 * 5 * 7 * 999,983 * 396,832,151 has primes both below and above a million.
    private const long Mixed = 2520L * 999_983 * 396_832_151;

    private static readonly int[] Exponents = [21, 50, 100, 1000, 10_000];

    public static Case[] All() =>
    [
        Residue("Faulhaber", 100, ", on a table of 1,000"),
        .. Exponents.Select(n => Residue("Endless", n)),
        Residue("Endless", 1_000_000) with { IsInReadme = true, DependsOnVectors = true },
        OtherModulus(1000, "2^40 - 87", (1L << 40) - 87),
        OtherModulus(1_000_000, "2^40 - 87", (1L << 40) - 87),
        OtherModulus(100_000, "2^61 - 1", (1L << 61) - 1),
        Wide(100_000, bits: 127),
        Wide(10_000, bits: 521),
        OtherModulus(50, "10^18", 1_000_000_000_000_000_000),
        Composite("10^18", 1_000_000_000_000_000_000),
        Composite("10^18 - 1", 999_999_999_999_999_999),
        Composite("2,520 * 999,983 * 396,832,151", Mixed),
    ];

    private static Case Residue(string table, int n, string where = "") => new(
        $"`SumMod({Literal(n)}, x, {Prime})`{where}",
        "contest code",
        Cases.OfLong,
        $"Inputs.Near1e18({Math.Clamp(10_000 / n, 1, 64)})",
        $"{table}.SumMod({n}, x, {Prime})",
        $"Contest.SumMod({n}, x)");

    private static Case Composite(string name, long modulus) => OtherModulus(1_000_000, name, modulus);

    private static Case Wide(int n, int bits) => new(
        $"`SumMod({Literal(n)}, x, m)`, m = 2^{bits} - 1",
        "ours modulo 2^61 - 1",
        Cases.OfLong,
        "Inputs.Near1e18(1)",
        $"Endless.SumMod({n}, x, (BigInteger.One << {bits}) - 1).Sign",
        $"Endless.SumMod({n}, x, (1L << 61) - 1)")
    { IsYardstick = true };

    private static Case OtherModulus(int n, string name, long modulus) => Residue("Endless", n) with
    {
        Operation = $"`SumMod({Literal(n)}, x, m)`, m = {name}",
        Ours = $"Endless.SumMod({n}, x, {modulus})",
        IsYardstick = true,
    };

    public static string Literal(int n) => n < 10_000 ? $"{n}" : $"{n:N0}".Replace(',', '_');
}
