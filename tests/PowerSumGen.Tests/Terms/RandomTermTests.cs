using System.Text.RegularExpressions;

namespace PowerSumGen.Tests.Terms;

/// <summary>Random terms are compiled, and their sums compared with exact arithmetic, with interpolation, and with the compiled term.</summary>
public class RandomTermTests
{
    private static readonly int TermsPerCase = FullRun.OrFewer(40);
    private const string Values = "long a, long b, double x, double y";

    private static readonly (string Name, BigInteger Min, BigInteger Max)[] Results =
        [("long", long.MinValue, long.MaxValue), ("int", int.MinValue, int.MaxValue), ("ulong", 0, ulong.MaxValue), ("Int128", Int128.MinValue, Int128.MaxValue)];

    [Theory]
    [InlineData(1)]
    [FullRunData(2)]
    public void Integer_terms_are_exact_or_loud(int seed) => ForEachTerm(seed, floating: false, mutates: false);

    [Theory]
    [InlineData(3, "net10.0")]
    [FullRunData(4, "netstandard2.1")]
    public void Floating_terms_are_rounded_once(int seed, string target) => ForEachTerm(seed, floating: true, mutates: false, target);

    [Theory]
    [InlineData(5, false)]
    [FullRunData(6, false)]
    [FullRunData(7, true)]
    public void A_mutated_term_agrees_with_its_method(int seed, bool floating) => ForEachTerm(seed, floating, mutates: true);

    private static void ForEachTerm(int seed, bool floating, bool mutates, string target = "net10.0") => Seeded.Repeat(seed, random =>
    {
        var grammar = new Grammar(random, mutates);
        RandomTerm[] terms = [.. Enumerable.Range(0, TermsPerCase).Select(_ => grammar.Body(floating))];
        Consumer consumer = new Consumer([.. terms.Select((term, i) => Source(term, i, floating))]) { Target = target, Checked = true };
        Built built = consumer.Build();

        // The user's own code may draw warnings, as for a condition that is always true.
        Assert.DoesNotContain(built.Problems, problem => problem.Severity == DiagnosticSeverity.Error || !problem.Location.SourceTree.FilePath.StartsWith("Source", StringComparison.Ordinal));
        bool Loops(int i) => built.Suggestions.Any(suggestion => suggestion.Location.SourceTree.FilePath == $"Source{i}.cs");
        int closedForms = Enumerable.Range(0, terms.Length).Count(i => !Loops(i));
        int least = mutates ? (FullRun.IsOn ? 15 : 1) : TermsPerCase - 3;
        Assert.InRange(closedForms, least, mutates && FullRun.IsOn ? TermsPerCase - 1 : TermsPerCase);

        var assembly = (built with { Problems = [] }).Load();
        RoundingBounds bounds = floating ? new(consumer) : null;
        for (int i = 0; i < terms.Length; i++)
        {
            string generated = string.Concat(built.Compilation.SyntaxTrees.Where(tree => Path.GetFileName(tree.FilePath).StartsWith($"C{i}_", StringComparison.Ordinal)));
            var trial = new Trial(terms[i], new Compiled(assembly.GetType($"C{i}")), floating ? null : Results[i % Results.Length], random);
            Exception failure = Record.Exception(() =>
            {
                trial.CompareWithMethod(floating && !Loops(i) ? arguments => bounds.Of($"C{i}", "Term", arguments) : null, Loops(i));
                if (!mutates && !Loops(i))
                {
                    trial.Run(generated);
                }
            });
            Assert.True(failure is null, $"{terms[i].Code}\n{failure}");
        }
    });

    private static string Source(RandomTerm term, int i, bool floating) => $$"""
        using System; using System.Numerics; using PowerSumGen;
        public static partial class C{{i}}
        {
            static {{(floating ? "double" : "long")}} Term(long k, {{Values}}) {{term.Code}}
            [SumOf("Term")] public static partial double Rounded(long first, long last, {{Values}});
            [InverseSumOf("Term")] public static partial long Inverse(long first, {{(floating ? "double" : "long")}} budget, {{Values}});
            {{(floating ? "" : $"""
                [SumOf("Term")] public static partial BigInteger Exact(BigInteger first, BigInteger last, {Values});
                [SumOf("Term")] public static partial {Results[i % Results.Length].Name} Narrow(long first, long last, {Values});
                """)}}
        }
        """;

    private sealed class Trial(RandomTerm term, Compiled sums, (string Name, BigInteger Min, BigInteger Max)? narrow, Random random)
    {
        private Point values;
        private bool isWatched;

        public void Run(string generated)
        {
            // A part without k that C# evaluates would overflow or round for large values, just as it does in the method.
            Func<long> anyValue = Regex.IsMatch(generated, @"\bchecked\(| = \w+ << ") ? () => random.Next(-50, 50) : AnyLong;
            isWatched = generated.Contains("WhyNot(", StringComparison.Ordinal);
            for (int round = 0; round < 12; round++)
            {
                values = round % 2 == 0
                    ? new(0, random.Next(-3, 50), random.Next(-3, 50), random.Next(40) / 8.0, random.NextDouble())
                    : new(0, anyValue(), anyValue(), Math.ScaleB(random.NextDouble() - 0.5, random.Next(-60, 60)), Math.ScaleB(random.NextDouble(), round == 1 ? -1040 : random.Next(-300, 300)));
                long near = random.Next(-70, 50), far = Math.Min(AnyLong(), long.MaxValue - 9);
                CheckByLoop(near, near + random.Next(-3, 100));
                CheckByLoop(far, far + random.Next(9));

                // With a watched step, a budget that lasts would take a whole loop. EdgeTermTests has those inverses.
                // A floating inverse starts by calling the term, which large values make overflow.
                if (!isWatched && (narrow is not null || round % 2 == 0))
                {
                    CheckInverse(near, round % 3);
                }
            }

            values = new(0, 3, 7, 0.1, 2.5);
            CheckByLoop(long.MinValue, long.MinValue + 2);
            CheckByLoop(long.MaxValue, long.MaxValue);
            foreach (long guard in Regex.Matches(generated, @"(?:first >=|last <=) (-?\d+)").Select(match => (long)Compiled.ToBig(match.Groups[1].Value)).Distinct())
            {
                CheckByLoop(guard - 1, guard);
                CheckByLoop(guard, guard + 1);
                CheckByLoop(guard, guard);
            }

            if (isWatched)
            {
                return;
            }

            if (term.Period * term.Degree <= 1500)
            {
                long periods = (1L << random.Next(20, 61)) / term.Period;
                Array.ForEach([1L << 40, -(1L << 62)], first => Check(first, first + (periods * term.Period) - 1, term.Extrapolate(first, periods, values)));
            }

            CheckOverflowEdge();
        }

        public void CompareWithMethod(Func<object[], double> roundings, bool loops)
        {
            for (int round = 0; round < 4; round++)
            {
                values = new(0, random.Next(-3, 9), random.Next(-3, 9), random.Next(40) / 8.0, random.NextDouble());
                long first = random.Next(-30, 20), last = first + random.Next(30);
                var method = new MethodLoop(k => sums.Call("Term", k, values.A, values.B, values.X, values.Y));
                Func<long, double> bound = roundings is null ? null : k => roundings([k, values.A, values.B, values.X, values.Y]);

                // The project is checked, so an overflow in the method shows where a closed form may differ.
                if (loops || Record.Exception(() => method.Total(first, last)) is not OverflowException)
                {
                    method.AssertTotal(first, last, () => sums.Call("Rounded", first, last, values.A, values.B, values.X, values.Y), bound);
                }
            }
        }

        private long AnyLong() => random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64);

        private object Call(string name, object first, object second) => sums.TryCall(name, first, second, values.A, values.B, values.X, values.Y);

        private void CheckByLoop(long first, long last)
        {
            // A floating total comes from the formula only past 256 terms.
            if (narrow is null && first <= last)
            {
                (first, last) = last < 0 ? (first, last + 256) : (first - 256, last);
            }

            if (Record.Exception(() => Check(first, last, term.Sum(first, last, values))) is { } inexact)
            {
                Assert.True(isWatched, inexact.ToString());
                var method = new MethodLoop(k => sums.Call("Term", k, values.A, values.B, values.X, values.Y));
                method.AssertTotal(first, last, () => sums.Call("Rounded", first, last, values.A, values.B, values.X, values.Y));
            }
        }

        private void Check(long first, long last, Rational expected)
        {
            Assert.Equal((first, last, values, BitConverter.DoubleToInt64Bits(expected.ToDouble())), (first, last, values, BitConverter.DoubleToInt64Bits((double)Call("Rounded", first, last))));
            if (narrow is var (_, min, max))
            {
                BigInteger whole = expected.Truncated();
                Assert.Equal((first, last, values, whole, whole >= min && whole <= max ? whole : null), (first, last, values, (BigInteger)Call("Exact", first, last), Call("Narrow", first, last)));
            }
        }

        // The sum of any size, which has been checked above, says where the narrow one must begin to throw.
        private void CheckOverflowEdge()
        {
            if (narrow is not var (_, min, max))
            {
                return;
            }

            BigInteger Exact(long last) => (BigInteger)Call("Exact", -20, last);
            long fits = -21, beyond = 1L << 62;
            while (beyond - fits > 1)
            {
                long middle = fits + ((beyond - fits) / 2);
                (fits, beyond) = Exact(middle) >= min && Exact(middle) <= max ? (middle, beyond) : (fits, middle);
            }

            Check(-20, fits, Exact(fits));
            Check(-20, beyond, Exact(fits) + term.At(values with { K = beyond }));
        }

        private void CheckInverse(long first, int kind)
        {
            // The sums as the inverse's budget sees them.
            Rational Seen(Rational sum) => narrow is null ? Rational.From(Math.Clamp(sum.ToDouble(), -double.MaxValue, double.MaxValue)) : sum;
            Rational SumTo(long last) => narrow is null ? Rational.From(Math.Clamp((double)Call("Rounded", first, last), -double.MaxValue, double.MaxValue)) : (BigInteger)Call("Exact", first, last);

            long target = first + random.Next(60);
            Rational budget = kind == 0 ? Math.Abs(AnyLong() >> 11) : Seen(Seen(term.Sum(first, target, values)) - (kind - 1));
            if (budget.Numerator.Sign < 0 || budget.Truncated() > long.MaxValue)
            {
                return;
            }

            bool IsWithin(long last) => (SumTo(last) - budget).Numerator.Sign <= 0;
            if (Call("Inverse", first, narrow is null ? budget.ToDouble() : budget.Truncated()) is BigInteger answer)
            {
                Assert.True(answer >= first - 1 && IsWithin((long)answer) && (answer == long.MaxValue || !IsWithin((long)answer + 1)), $"From {first}, {budget} with {values} gave {answer}.");
            }
            else
            {
                Assert.True(IsWithin(long.MaxValue), $"From {first}, {budget} with {values} threw.");
            }
        }
    }
}
