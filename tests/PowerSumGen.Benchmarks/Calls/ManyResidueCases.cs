namespace PowerSumGen.Benchmarks;

/// <summary>SumMod over a span, and BernoulliMod.</summary>
internal static class ManyResidueCases
{
    private const string Prime = "1_000_000_007";

    private static readonly int[] Exponents = [10, 100, 1000], ShortLengths = [1, 2, 8];

    public static Case[] All() =>
    [
        .. Exponents.Select(LongSpan),
        .. ShortLengths.Select(length => ShortSpans(10, length, inputs: 512)),
        .. ShortLengths.Select(length => ShortSpans(100_000, length, inputs: 8)),
        new(
            $"`BernoulliMod(1_000_000, {Prime})`",
            "one `SumMod` of that n",
            Cases.OfLong,
            "Inputs.Near1e18(1)",
            $"Modular.BernoulliMod(1_000_000, {Prime})",
            $"Modular.SumMod(1_000_000, x, {Prime})")
        { IsYardstick = true },
    ];

    private static Case LongSpan(int n) => new(
        $"`SumMod({n}, span, {Prime}, span)`, 10,000 x",
        "Horner",
        Cases.OfLong,
        "Inputs.Near1e18(10_000)",
        $"Modular.SumMod({n}, inputs, {Prime}, results);",
        $"ResiduesByHand.Horner(x, ResiduesByHand.OfExponent{n}, {Prime})");

    private static Case ShortSpans(int n, int length, int inputs) => new(
        $"`SumMod({LargeExponentCases.Literal(n)}, span, {Prime}, span)`, {length} x",
        "single calls",
        Cases.OfLong,
        $"Inputs.Near1e18({inputs})",
        $"for (int i = 0; i < inputs.Length; i += {length}) "
            + $"Modular.SumMod({n}, new ReadOnlySpan<long>(inputs, i, {length}), {Prime}, new Span<long>(results, i, {length}));",
        $"Modular.SumMod({n}, x, {Prime})");
}
