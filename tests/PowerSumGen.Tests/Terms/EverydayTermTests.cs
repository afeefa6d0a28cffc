namespace PowerSumGen.Tests.Terms;

/// <summary>Random terms with guards, helpers, roundings, wraps, nulls and run-time cuts, against their compiled methods.</summary>
public class EverydayTermTests
{
    private static readonly int TermsPerCase = FullRun.OrFewer(60);

    private static readonly long[] Caps = [long.MinValue, int.MinValue, -40, -3, 0, 7, 12, 25, 90, int.MaxValue, long.MaxValue];
    private static readonly double[] Reals = [-4.5, 0, 3, 7.25, 12, 30.1, double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    [Theory]
    [InlineData(1, "int", false, 58)]
    [FullRunData(2, "long", false, 58)]
    [FullRunData(3, "BigInteger", false, 58)]
    [FullRunData(4, "int", true, 53)]
    [FullRunData(5, "Int128", true, 55)]
    public void Every_term_is_summed_and_most_keep_a_closed_form(int number, string index, bool floating, int closedForms) => Seeded.Repeat(number, random =>
    {
        var grammar = new EverydayGrammar(random);
        string[] bodies = [.. Enumerable.Range(0, TermsPerCase).Select(_ => grammar.Body(floating))];
        Built built = new Consumer([.. bodies.Select((body, i) => Source(body, i, index, floating))]).Build();

        // The user's own code may draw warnings, as for a local function that is never used.
        Assert.DoesNotContain(built.Problems, problem => problem.Severity == DiagnosticSeverity.Error || problem.Location.SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal));
        var assembly = (built with { Problems = [] }).Load();

        // A sum of real powers gets no suggestion, but it has no closed form either.
        bool Loops(int i) => built.Suggestions.Any(suggestion => suggestion.Location.SourceTree.FilePath == $"Source{i}.cs")
            || built.Compilation.SyntaxTrees.Any(tree => Path.GetFileName(tree.FilePath).StartsWith($"C{i}_", StringComparison.Ordinal)
                && tree.ToString().Contains("PowerSeries", StringComparison.Ordinal));

        RoundingBounds bounds = floating ? new(built.Consumer) : null;
        for (int i = 0; i < bodies.Length; i++)
        {
            Func<object[], double> roundings = floating && !Loops(i) ? arguments => bounds.Of($"C{i}", "Term", arguments) : null;
            Compare(bodies[i], new Compiled(assembly.GetType($"C{i}")), floating, roundings, random);
        }

        Seeded.Pin(closedForms, Enumerable.Range(0, bodies.Length).Count(i => !Loops(i)));
    });

    private static string Source(string body, int i, string index, bool floating) => $$"""
        using System; using System.Numerics; using PowerSumGen;
        public static partial class C{{i}}
        {
            {{EverydayGrammar.Helpers}}
            static {{(floating ? "double" : "long")}} Term(int k, {{EverydayGrammar.Parameters}}) {{body}}
            [SumOf("Term")] public static partial {{(floating ? "double" : "long")}} Total({{index}} first, {{index}} last, {{EverydayGrammar.Parameters}});
            {{(floating ? "" : $"""
                [InverseSumOf("Term")] public static partial {index} Buy({index} first, {index} last, long budget, {EverydayGrammar.Parameters}, out long left);
                """)}}
        }
        """;

    private static void Compare(string body, Compiled sums, bool floating, Func<object[], double> roundings, Random random)
    {
        for (int round = 0; round < 40; round++)
        {
            double x = Reals[random.Next(Reals.Length)];
            object[] values =
            [
                random.Next(-2, 12), Caps[random.Next(Caps.Length)], x, random.Next(2) == 0, (DayOfWeek)random.Next(7),
                random.Next(3) == 0 ? null : random.Next(6), random.Next(5) == 0 ? null : new System.Runtime.CompilerServices.StrongBox<(int, int)>((random.Next(5), random.Next(30))),
            ];
            long first = random.Next(-14, 30), last = first + random.Next(-2, 45), budget = random.Next(1 << random.Next(14));
            last += roundings is not null && round % 8 == 0 ? 256 : 0;
            var method = new MethodLoop(k => sums.Call("Term", [(int)k, .. values]));
            Exception failure = Record.Exception(() =>
            {
                method.AssertTotal(first, last, () => sums.Call("Total", [first, last, .. values]), roundings is null ? null : k => roundings([(int)k, .. values]));
                if (!floating)
                {
                    method.AssertInverse(first, last, budget, () => sums.CallWithLeft("Buy", [first, last, budget, .. values]));
                }
            });
            Assert.True(failure is null, $"{body}\nfrom {first} to {last}, budget {budget}, with {string.Join(", ", values)}\n{failure}");
        }
    }
}
