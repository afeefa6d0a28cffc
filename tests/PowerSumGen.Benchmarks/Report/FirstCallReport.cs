using System.Globalization;

namespace PowerSumGen.Benchmarks;

/// <summary>Measures first calls and memory, each in a process of its own, and writes those tables.</summary>
internal static class FirstCallReport
{
    private const int Launches = 3;

    private static readonly (string Call, string Name, string Baseline, string Expression)[] PastTheTable =
    [
        ("`Denominator(1_000_000_000)`", nameof(Endless.Denominator), "the paper's formula over all primes", Pari.Denominator),
        ("`BernoulliNumerator(10_000)`", nameof(Endless.BernoulliNumerator), "`bernfrac`", "bernfrac(10000)"),
        ("the same, with the code compiled", nameof(FirstCalls.CompiledNumerator), "`bernfrac`", "bernfrac(10000)"),
        ("`BernoulliNumerator(100_000)`", nameof(FirstCalls.LongNumerator), "`bernfrac`", "bernfrac(100000)"),
        ("`BernoulliNumerator` of every n up to 10,000", nameof(FirstCalls.EveryNumerator), "`bernvec`", "bernvec(5000)"),
        ("`SumMod(1000, x, 1_000_000_007)`", nameof(FirstCalls.SumModAtAThousand), "-", null),
        ("`SumMod(1_000_000, x, 1_000_000_007)`", nameof(FirstCalls.SumModAtAMillion), "-", null),
        ("`SumMod(10_000_000, x, 1_000_000_007)`", nameof(Endless.SumMod), "-", null),
    ];

    private static readonly (string Call, string Name)[] InDebug =
    [
        ("ten million calls of `Sum5` on `long`", nameof(FirstCalls.ManySums)),
        ("`SumMod(1_000_000, x, 1_000_000_007)`", nameof(FirstCalls.SumModAtAMillion)),
        ("`BernoulliNumbersMod(500_000, 1_000_000_007)`", nameof(Endless.BernoulliNumbersMod)),
        ("`BernoulliNumerator(10_000)`", nameof(Endless.BernoulliNumerator)),
    ];

    private static readonly (string Term, string Ours, string Loop)[] Sums =
    [
        ("a * k * k + b * k", nameof(Curves.PricedTotal), nameof(FirstCalls.PricedByHand)),
        ("1 / Math.Pow(k, s)", nameof(Powers.WeightTotal), nameof(Powers.WeightByHand)),
    ];

    private static readonly (string Order, string Name)[] Orders =
    [
        ("every fourth n, upward", nameof(FirstCalls.EveryFourth)),
        ("every tenth n, downward", nameof(FirstCalls.EveryTenthDown)),
        ("2,048 even n at random", nameof(FirstCalls.AtRandom)),
    ];

    public static void Write()
    {
        using var runtimes = new Runtimes([]);
        Func<string[], string>[] programs = [.. Runtimes.Names.Select(name => runtimes.Build(name))];
        Pages.Write("past the table", ["first call", "in PARI/GP", .. Runtimes.Names], PastTheTable.Select(row =>
        {
            double? theirs = row.Expression is null ? null : Fastest(() => Pari.Nanoseconds(row.Expression));
            var times = programs.Select(program => Pages.TimeAndRatio(Fastest(program, row.Name), theirs));
            return (string[])[row.Call, theirs is { } time ? $"{row.Baseline}: {Pages.Time(time)}" : "-", .. times];
        }));
        double atOnce = Fastest(programs[0], nameof(FirstCalls.AllAtOnce));
        Pages.Write("orders", ["`BernoulliNumerator(n)` up to 5,000", "over `Coefficients(5000)`"], Orders.Select(row =>
            new[] { row.Order, Pages.Ratio(Fastest(programs[0], row.Name) / atOnce) }));
        Pages.Write("first sums", ["term", .. Runtimes.Names], Sums.Select(row => (string[])
        [
            $"`{row.Term}`",
            .. programs.Select(program => Pages.TimeAndRatio(Fastest(program, row.Ours), Fastest(program, row.Loop))),
        ]));
    }

    public static void WriteDebug()
    {
        using var runtimes = new Runtimes([]);
        Func<string[], string>[] programs =
        [
            runtimes.Build("JIT"),
            runtimes.Build(Runtimes.Debug),
            runtimes.Build(Runtimes.Debug, new() { ["DOTNET_EnableHWIntrinsic"] = "0" }),
        ];
        Pages.Write("debug", ["first call", "Release", "Debug", "Debug, with vector instructions off"], InDebug.Select(row =>
            (string[])[row.Call, .. programs.Select(program => Pages.Time(Fastest(program, row.Name)))]));
    }

    /// <summary>It takes minutes, so it is launched once. The launch fails if it needs more than its heap.</summary>
    public static void WriteLongestNumerator()
    {
        const int HeapBytes = 900_000_000;
        using var runtimes = new Runtimes([]);
        Func<string[], string> onTheJit = runtimes.Build("JIT", new() { ["DOTNET_GCHeapHardLimit"] = $"{HeapBytes:X}" });
        string time = Pages.Time(Figure(onTheJit, nameof(FirstCalls.LongestNumerator)));
        Pages.Write("million", ["call", "limit of the heap", "JIT"], [["`BernoulliNumerator(1_000_000)`", Pages.Bytes(HeapBytes), time]]);
    }

    public static void WriteMemory()
    {
        using var runtimes = new Runtimes([]);
        Func<string[], string> onTheJit = runtimes.Build("JIT");
        Pages.Write("memory", ["what", "bytes"],
        [
            ["allocated by `SumMod` at n = 1,000", $"{Figure(onTheJit, nameof(FirstCalls.AllocatedAtAThousand)):N0}"],
            ["allocated by `SumMod` at n = 1,000,000", $"{Figure(onTheJit, nameof(FirstCalls.AllocatedAtAMillion)):N0}"],
            ["the most that is kept, over a `BigInteger` sum for each n from 9,991 to 10,000", $"{Figure(onTheJit, nameof(FirstCalls.Kept)):N0}"],
        ]);
    }

    private static double Figure(Func<string[], string> program, string name) =>
        double.Parse(program([name]), CultureInfo.InvariantCulture);

    private static double Fastest(Func<string[], string> program, string name) => Fastest(() => Figure(program, name)).Value;

    private static double? Fastest(Func<double?> launch) => Enumerable.Range(0, Launches).Min(_ => launch());
}
