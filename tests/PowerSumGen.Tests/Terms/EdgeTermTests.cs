namespace PowerSumGen.Tests.Terms;

/// <summary>With inputs and ranges at the edges of their types, a sum is the loop's, unless only plain steps overflow.</summary>
public class EdgeTermTests
{
    private const int CallsPerTerm = 30;

    private static readonly int TermsPerCase = FullRun.OrFewer(150);

    private static readonly BigInteger[] Edges =
    [
        0, 0, 0, 0, 0, 1, 1, 1, 7, 12, 31, 128, 256, 1290, 46341, 65536, 1 << 21, 1 << 24, 3037000500,
        .. new[] { 31, 31, 32, 53, 63, 64, 127 }.Select(bits => BigInteger.One << bits),
    ];

    private static readonly double[] Reals =
        [0, 1, -1, 0.1, 2.5, 12, 1 << 24, 1e30, double.PositiveInfinity, double.NegativeInfinity, double.NaN];

    [Theory]
    [InlineData(1)]
    [FullRunData(2)]
    public void A_sum_is_the_loops_unless_its_steps_are_plain(int number) => Seeded.Repeat(number, random =>
    {
        EdgeGrammar[] terms = [.. Enumerable.Range(0, TermsPerCase).Select(_ => new EdgeGrammar(random))];
        Built built = new Consumer([.. terms.Select(Source)]) { HasPrebuiltSupport = true }.Build();

        // The user's own code may draw warnings, as for a comparison of a variable with itself.
        var ours = built.Problems.Where(problem => problem.Severity == DiagnosticSeverity.Error
            || problem.Location.SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal));
        Assert.True(!ours.Any(), string.Join('\n', ours.Select(problem => $"{problem}: {LineOf(problem.Location)}")));
        var assembly = (built with { Problems = [] }).Load();
        Assert.All(terms.Index(), term =>
        {
            var sums = new Compiled(assembly.GetType($"C{term.Index}"));
            Enumerable.Range(0, CallsPerTerm).ToList().ForEach(_ => Compare(term.Item, sums, random));
        });

        // A term that always loops shows nothing.
        Assert.InRange(built.Suggestions.DistinctBy(loop => loop.Location.SourceTree).Count(), 0, terms.Length * 2 / 3);
    });

    private static string LineOf(Location place) => place.SourceTree.GetText().Lines[place.GetLineSpan().StartLinePosition.Line].ToString();

    // Each strict part is also a method, which can be told to throw if a step of it wraps.
    private static string Source(EdgeGrammar term, int i)
    {
        string parameters = $"{term.Index} k, {EdgeGrammar.Parameters}";
        string total = term.Term.Type is "float" or "double" ? "double" : "BigInteger";
        string ks = i % 2 == 0 || term.Index is "float" or "double" ? "BigInteger" : term.Index;
        var parts = term.Term.StrictParts()
            .Select((part, j) => $"static object Part{j}(bool mayWrap, {parameters}) => mayWrap ? {part.Text} : checked({part.Text});");
        return $$"""
            using System; using System.Numerics; using PowerSumGen;
            public static partial class C{{i}}
            {
                static {{term.Term.Type}} Term({{parameters}}) => {{(term.IsChecked ? "checked" : "")}}({{term.Term.Text}});
                {{string.Join('\n', parts)}}
                static bool TakesAnyK() => {{(ks == "BigInteger" ? "true" : "false")}};
                [SumOf("Term")] public static partial {{total}} Total({{ks}} first, {{ks}} last, {{EdgeGrammar.Parameters}});
                [InverseSumOf("Term")] public static partial {{ks}} Buy({{ks}} first, {{ks}} last, {{total}} budget, {{EdgeGrammar.Parameters}});
            }
            """;
    }

    private static BigInteger NearEdge(Random random) => (Edges[random.Next(Edges.Length)] * (random.Next(4) == 0 ? -1 : 1)) + random.Next(-3, 4);

    private static object Value(string type, Random random)
    {
        var (min, max) = EdgeGrammar.RangeOf(type.TrimEnd('?'));
        return type switch
        {
            "bool" => random.Next(2) == 0,
            "float" => (float)Reals[random.Next(Reals.Length)],
            "double" => Reals[random.Next(Reals.Length)],
            "int?" => random.Next(5) == 0 ? null : Value("int", random),
            _ => BigInteger.Clamp(NearEdge(random), min.Value, max.Value) is var near && type == "int" ? (int)near : (object)near,
        };
    }

    private static void Compare(EdgeGrammar term, Compiled sums, Random random)
    {
        object[] values = [.. EdgeGrammar.Parameters.Split(", ").Select(parameter => Value(parameter.Split(' ')[0], random))];
        bool isFloating = term.Term.Type is "float" or "double";
        var (min, max) = EdgeGrammar.RangeOf(term.Index);
        BigInteger first = NearEdge(random), last = first + (isFloating && random.Next(3) == 0 ? 256 : random.Next(12));
        if (!(bool)sums.Call("TakesAnyK"))
        {
            (first, last) = (BigInteger.Clamp(first, min.Value + 1, max.Value), BigInteger.Clamp(last, min.Value + 1, max.Value));
        }

        bool fits = !(first < min || last > max);
        List<EdgeExpression> parts = [.. term.Term.StrictParts()];
        object InCSharp(BigInteger k, EdgeExpression part, bool mayWrap) =>
            sums.Call($"Part{parts.FindIndex(other => ReferenceEquals(other, part))}", [mayWrap, part.HasIndex ? k : 0, .. values]);

        List<BigInteger> ks = [.. Enumerable.Range(0, (int)(last - first + 1)).Select(i => first + i)];
        Func<BigInteger, object> method = k => k < min || k > max ? throw new ArgumentOutOfRangeException(nameof(k)) : sums.Call("Term", [k, .. values]);

        // Once a strict step has wrapped, no plain one may overflow.
        Func<BigInteger, object> Exact(bool mayWrap) => k => (k < min || k > max) && parts.Exists(part => part.HasIndex)
            ? method(k)
            : term.Term.Evaluate(k, part => InCSharp(k, part, mayWrap), mustFit: mayWrap);

        void Check(string what, Func<object> actual, Func<Func<BigInteger, object>, object> reference)
        {
            var (got, byLoop) = (Outcome(actual), Outcome(() => reference(method)));
            bool IsExact(bool mayWrap) => Equals(got, Outcome(() => reference(Exact(mayWrap))));
            Assert.True(
                Equals(got, byLoop) || (got is null ? !fits : IsExact(mayWrap: false) || IsExact(mayWrap: true)),
                $"{what} is {got ?? "an exception"}, and by a loop {byLoop ?? "an exception"}: {term.Index} k => "
                + $"{(term.IsChecked ? "checked" : "")}{term.Term.Text}\nfrom {first} to {last}, with {string.Join(", ", values)}");
        }

        Check("The total", () => sums.Call("Total", [first, last, .. values]), termAt => Total([.. ks.Select(termAt)], isFloating));
        if (!isFloating)
        {
            BigInteger budget = BigInteger.Abs(NearEdge(random)) * random.Next(1, 9);
            Check($"What {budget} buys", () => sums.Call("Buy", [first, last, budget, .. values]), termAt => LastBought(ks, termAt, budget));
        }
    }

    // Null for an exception.
    private static object Outcome(Func<object> call)
    {
        object result = null;
        Record.Exception(() => result = call());
        return result;
    }

    private static object Total(List<object> terms, bool isFloating)
    {
        double notFinite = terms.Where(term => term is float or double).Select(Convert.ToDouble).Where(term => !double.IsFinite(term)).Sum();
        Rational Sum() => terms.Aggregate((Rational)0, (total, term) => total + MethodLoop.Exact(term));
        return notFinite != 0 ? notFinite : isFloating ? Sum().ToDouble() : (object)Sum().Truncated();
    }

    private static BigInteger LastBought(List<BigInteger> ks, Func<BigInteger, object> termAt, BigInteger budget) =>
        ks[0] - 1 + ks.TakeWhile(k => (budget -= MethodLoop.Exact(termAt(k)).Truncated()) >= 0).Count();
}
