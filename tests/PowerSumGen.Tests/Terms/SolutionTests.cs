namespace PowerSumGen.Tests.Terms;

/// <summary>An inverse of degree 1 or 2 solves for its answer. It must be the loop's, whether or not the solution is right.</summary>
public class SolutionTests
{
    private static readonly string[] Terms =
    [
        "k",
        "7",
        "a",
        "a + b * k",
        "3L * k + 1_000_000",
        "k % 4 == 0 && (k % 100 != 0 || k % 400 == 0) ? 366 : 365",
        "k / 3 + 1",
        "a * (k / 7) + b",
        "k < 10 ? 1000 : 2L * k",
        "a > b ? 5L * k : 11",
    ];

    private static readonly (string Index, string Budget)[] Types = [("long", "long"), ("int", "int"), ("uint", "ulong"), ("ulong", "uint")];

    private static readonly string Source = string.Concat(Terms.Select((term, i) => $"static long T{i}(long k, long a, long b) => {term};"
        + string.Concat(Types.Select((types, j) => $"""
            [InverseSumOf("T{i}")]
            public static partial {types.Index} Buy{i}_{j}({types.Index} first, {types.Index} last, {types.Budget} budget, long a, long b, out {types.Budget} left);
            """))
        + $"""[InverseSumOf("T{i}")] public static partial long Reach{i}(long first, long budget, long a, long b);"""
        + $"""[SumOf("T{i}")] public static partial BigInteger Total{i}(long first, long last, long a, long b);"""));

    private static readonly Lazy<Compiled> Sums = new(() => Compiled.WithClosedForms(Source));

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Terms.Length)];

    [Fact]
    public void Each_of_these_inverses_solves() => Assert.Equal(
        Terms.Length * (Types.Length + 1),
        Compiled.Project(Source).Generate().Values.Count(file => file.Contains("::Solutions.Of", StringComparison.Ordinal)));

    [Theory]
    [MemberData(nameof(Numbers))]
    public void It_agrees_with_the_loop_on_ties_and_at_the_cap(int i) => Seeded.Repeat(i, random =>
    {
        for (int round = 0; round < 400; round++)
        {
            int types = round % Types.Length;
            bool isSigned = Types[types].Index is "long" or "int";
            long a = random.Next(-2, 30), b = random.Next(-2, 6);
            long first = random.Next(isSigned ? -3 : 1, round % 3 == 0 ? 5000 : 20), last = first + random.Next(-1, 60);
            var loop = new MethodLoop(k => Sums.Value.Call($"T{i}", k, a, b));
            long budget = Math.Max(0, (long)loop.Total(first, first + random.Next(-1, 60)).Truncated() + random.Next(-1, 2));
            loop.AssertInverse(first, last, budget, () => Sums.Value.CallWithLeft($"Buy{i}_{types}", first, last, budget, a, b));
        }
    });

    // No loop could finish these, so the exact total stands in for it.
    [Theory]
    [MemberData(nameof(Numbers))]
    public void Where_a_double_cannot_tell_two_budgets_apart_the_answer_is_still_exact(int i) => Seeded.Repeat(i, random =>
    {
        long AnySize(int mostBits) => 1 + random.NextInt64(1L << random.Next(1, mostBits));
        for (int round = 0; round < 300; round++)
        {
            // With a price of 1 for each k, the answer might not fit.
            long a = 1 + AnySize(62), b = AnySize(62), first = AnySize(34), budget = long.MaxValue - AnySize(62) >> random.Next(20);
            BigInteger Total(BigInteger last) => (BigInteger)Sums.Value.Call($"Total{i}", first, last, a, b);
            BigInteger Reach(BigInteger amount) => (BigInteger)Sums.Value.Call($"Reach{i}", first, amount, a, b);

            BigInteger answer = Reach(budget), spent = Total(answer);
            Assert.InRange(budget, spent, Total(answer + 1) - 1);
            Assert.Equal(answer, Reach(spent));
            Assert.True(spent.IsZero || Total(Reach(spent - 1)) < spent);
        }
    });

    [Fact]
    public void Terms_of_zero_never_use_a_budget_up()
    {
        Assert.Null(Sums.Value.TryCall("Reach3", 1, 10, 0, 0));
        Assert.Equal(((BigInteger)50, (BigInteger)10), Sums.Value.CallWithLeft("Buy3_0", 1, 50, 10, 0, 0));
    }
}
