namespace PowerSumGen.Tests.Terms;

/// <summary>With inputs at the edges of their types, a closed form equals its method or the exact total, as the manual says.</summary>
public class EdgeTermTests
{
    private static readonly int TermsPerCase = FullRun.OrFewer(40);

    private static readonly int[] Signed = [int.MinValue, int.MinValue + 5, -65536, -3, 0, 1, 7, 12, 255, 46341, 65536, int.MaxValue - 4, int.MaxValue];
    private static readonly uint[] Unsigned = [0, 1, 5, 9, 20, 65536, int.MaxValue, (1u << 31) + 3, uint.MaxValue - 4, uint.MaxValue];

    [Theory]
    [InlineData(1, 40)]
    [FullRunData(2, 40)]
    public void Each_expression_has_the_value_that_the_manual_gives_it(int number, int closedForms) => Seeded.Repeat(number, random =>
    {
        EdgeGrammar[] terms = [.. Enumerable.Range(0, TermsPerCase).Select(_ => new EdgeGrammar(random))];
        Built built = new Consumer([.. terms.Select(Source)]) { HasPrebuiltSupport = true }.Build();

        // The user's own code may draw warnings, as for a comparison of a variable with itself.
        Assert.DoesNotContain(built.Problems, problem =>
            problem.Severity == DiagnosticSeverity.Error || problem.Location.SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal));
        var assembly = (built with { Problems = [] }).Load();
        bool Loops(int i) => built.Suggestions.Any(suggestion => suggestion.Location.SourceTree.FilePath == $"Source{i}.cs");

        Assert.All(terms, (term, i) => Assert.All(Enumerable.Range(0, 60), _ =>
            Compare(term, new Compiled(assembly.GetType($"C{i}")), Loops(i), random)));
        Seeded.Pin(closedForms, Enumerable.Range(0, terms.Length).Count(i => !Loops(i)));
    });

    private static string Source(EdgeGrammar term, int i) => $$"""
        using System; using System.Numerics; using PowerSumGen;
        public static partial class C{{i}}
        {
            {{EdgeGrammar.Helpers}}
            static long Term(int k, {{EdgeGrammar.Parameters}}) {{term.Body}}
            [SumOf("Term")] public static partial BigInteger Total(int first, int last, {{EdgeGrammar.Parameters}});
            [InverseSumOf("Term")] public static partial int Buy(int first, int last, BigInteger budget, {{EdgeGrammar.Parameters}}, out BigInteger left);
        }
        """;

    private static void Compare(EdgeGrammar term, Compiled sums, bool loops, Random random)
    {
        object[] values = [.. random.GetItems(Signed, 3).Cast<object>(), .. random.GetItems(Unsigned, 2).Cast<object>()];
        int first = random.Next(12), last = first + random.Next(12);
        long budget = random.NextInt64(1L << random.Next(40));
        HashSet<string> asInCSharp = term.Term.AsInCSharp(), overflowed = [];
        BigInteger At(long k, Func<string, bool> wraps) => term.Term.Evaluate(
            "abcuvk".Zip(values.Append(k)).ToDictionary(pair => $"{pair.First}", pair => Compiled.ToBig(pair.Second)), wraps, overflowed);

        var method = new MethodLoop(k => sums.Call("Term", [(int)k, .. values]));
        var manual = new MethodLoop(k => At(k, asInCSharp.Contains));
        Assert.Equal(method.Total(first, last).Truncated(), new MethodLoop(k => At(k, _ => true)).Total(first, last).Truncated());
        overflowed.Clear();
        manual.Total(first, last);

        // A call in which a wrap counts may loop, and then the plain steps overflow as the method's do.
        bool mayLoop = overflowed.Overlaps(asInCSharp);
        MethodLoop[] allowed = loops ? [method] : mayLoop ? [manual, method] : [manual];
        Action<MethodLoop>[] checks =
        [
            loop => loop.AssertTotal(first, last, () => sums.Call("Total", [first, last, .. values])),
            loop => loop.AssertInverse(first, last, budget, () => sums.CallWithLeft("Buy", [first, last, budget, .. values])),
        ];
        Assert.All(checks, check => Assert.True(
            allowed.Any(loop => Record.Exception(() => check(loop)) is null),
            $"{term.Body}\nfrom {first} to {last}, budget {budget}, with {string.Join(", ", values)}"));
    }
}
