namespace PowerSumGen.Tests.Terms;

/// <summary>Run-time cuts on ranges far too long for a loop. Between cuts, the compiled term is summed by interpolation.</summary>
public class CutTests
{
    private static readonly (string Term, Func<BigInteger, BigInteger, BigInteger[]> Cuts)[] Terms =
    [
        ("k < a ? 3 : (BigInteger)k * k", (a, _) => [a]),
        ("(BigInteger)b * Math.Min(k, a) + BigInteger.Abs((BigInteger)k - b)", (a, b) => [a, b]),
        ("BigInteger.Min(7 + (BigInteger)b * k, a)", (a, b) => [b.IsZero ? 0 : (a - 7) / b]),
        ("k >= a && k <= b ? k / 2 : k == b - (BigInteger)9 ? 100 : 1", (a, b) => [a, b, b - 9, 0]),
        ("k / 2 > a ? k : 0", (a, _) => [2 * a, 0]),
    ];

    private static readonly Lazy<Compiled> Sums = new(() => Compiled.WithClosedForms(string.Concat(Terms.Select((term, i) => $"""
        static BigInteger T{i}(long k, long a, long b) => {term.Term};
        [SumOf("T{i}")] public static partial BigInteger Long{i}(long first, long last, long a, long b);
        [SumOf("T{i}")] public static partial BigInteger Big{i}(BigInteger first, BigInteger last, long a, long b);
        [SumOf("T{i}")] public static partial long Int{i}(int first, int last, long a, long b);
        """)) + """
        static BigInteger Cost(BigInteger k, long a, long b) => k < a ? 1 : k < b ? 0 : 3;
        [SumOf("Cost")] public static partial BigInteger Total(BigInteger first, BigInteger last, long a, long b);
        [InverseSumOf("Cost")] public static partial BigInteger Endless(BigInteger first, BigInteger budget, long a, long b, out BigInteger left);
        [InverseSumOf("Cost")] public static partial long Capped(long first, long last, BigInteger budget, long a, long b, out BigInteger left);
        """));

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Terms.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_total_is_right_wherever_the_cuts_are(int i) => Seeded.Repeat(i, random =>
    {
        for (int round = 0; round < 150; round++)
        {
            long a = Any(random), b = Any(random), one = Any(random), other = Any(random);
            var (first, last) = (Math.Min(one, other), Math.Max(one, other));
            BigInteger expected = Interpolated(i, first, last, a, b);
            Assert.Equal((a, b, first, last, expected, expected), (a, b, first, last, (BigInteger)Sums.Value.Call($"Long{i}", first, last, a, b), (BigInteger)Sums.Value.Call($"Big{i}", first, last, a, b)));

            var (low, high) = (int.CreateSaturating(first), int.CreateSaturating(last));
            expected = Interpolated(i, low, high, a, b);
            Assert.Equal(expected >= long.MinValue && expected <= long.MaxValue ? expected : null, Sums.Value.TryCall($"Int{i}", low, high, a, b));
        }
    });

    [Fact]
    public void An_inverse_crosses_cuts_and_gaps_of_any_size() => Seeded.Repeat(1, random =>
    {
        for (int round = 0; round < 200; round++)
        {
            long a = Any(random), b = Any(random), first = Math.Max(Any(random), long.MinValue + 1), cap = Any(random);
            BigInteger budget = BigInteger.Abs(Any(random));
            BigInteger SumTo(BigInteger last) => (BigInteger)Sums.Value.Call("Total", first, last, a, b);
            var (answer, left) = Sums.Value.CallWithLeft("Endless", first, budget, a, b);

            Assert.Equal(budget - SumTo((BigInteger)answer), left);
            Assert.True((BigInteger)left >= 0 && SumTo((BigInteger)answer + 1) > budget);
            BigInteger capped = BigInteger.Max(BigInteger.Min((BigInteger)answer, cap), first - 1);
            Assert.Equal((capped, budget - SumTo(capped)), Sums.Value.CallWithLeft("Capped", first, cap, budget, a, b));
        }
    });

    private static long Any(Random random) => random.Next(5) == 0
        ? random.GetItems([long.MinValue, long.MinValue + 1, int.MinValue, int.MaxValue, long.MaxValue - 1, long.MaxValue], 1)[0]
        : random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64);

    // Near a cut each k is taken by itself. Between those, the term has a period of 2 and a degree of at most 2.
    private static BigInteger Interpolated(int i, long first, long last, long a, long b)
    {
        var term = new RandomTerm("", point => (BigInteger)Sums.Value.Call($"T{i}", point.K, a, b), Degree: 2, Period: 2);
        var starts = Terms[i].Cuts(a, b).SelectMany(cut => Enumerable.Range(-3, 8).Select(offset => cut + offset))
            .Where(k => k > first && k <= last).Append(first).Append((BigInteger)last + 1).Distinct().Order().ToList();
        Rational total = 0;
        foreach (var (start, next) in starts.Zip(starts.Skip(1)))
        {
            BigInteger periods = next - start < 8 ? 0 : (next - start) / 2;
            total += (periods.IsZero ? 0 : term.Extrapolate(start, periods, default)) + term.Sum(start + (2 * periods), next - 1, default);
        }

        return total.Truncated();
    }
}
