using System.Reflection;

namespace PowerSumGen.Tests.Terms;

/// <summary>Random terms that read objects. A sum must give the loop's result, or its exception, and run each getter as often.</summary>
public class ObjectTermTests
{
    private static readonly int TermsPerCase = FullRun.OrFewer(50);

    [Theory]
    [InlineData(1, true, 43)]
    [FullRunData(2, false, 40)]
    public void A_closed_form_reads_what_the_loop_reads(int number, bool nullable, int closedForms) => Seeded.Repeat(number, random =>
    {
        var grammar = new ObjectGrammar(random);
        string[] bodies = [.. Enumerable.Range(0, TermsPerCase).Select(_ => grammar.Body())];
        Built built = (new Consumer([.. bodies.Select(Source), ObjectGrammar.Objects]) with { Nullable = nullable }).Build();

        // The user's own code may draw warnings, as for reading a member of what may be null.
        Assert.DoesNotContain(built.Problems, problem => problem.Severity == DiagnosticSeverity.Error || problem.Location.SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal));
        bool Loops(int i) => built.Suggestions.Any(suggestion => suggestion.GetMessage(null).StartsWith($"'Total{i}'", StringComparison.Ordinal));
        Assembly assembly = (built with { Problems = [] }).Load();
        int reads = Enumerable.Range(0, bodies.Length).Sum(i => Compare(assembly, i, bodies[i], random));

        Assert.True(reads > 0 || !FullRun.IsOn);
        Seeded.Pin(closedForms, Enumerable.Range(0, bodies.Length).Count(i => !Loops(i)));
    });

    private static string Source(string body, int i) => $$"""
        using System; using PowerSumGen;
        public static partial class C{{i}}
        {
            {{ObjectGrammar.Helpers}}
            static long Term(int k, {{ObjectGrammar.Parameters}}) {{body}}
            [SumOf("Term")] public static partial long Total{{i}}(int first, int last, {{ObjectGrammar.Parameters}});
            [InverseSumOf("Term")] public static partial int Buy(int first, int last, long budget, {{ObjectGrammar.Parameters}}, out long left);
        }
        """;

    // Returns how many reads were compared.
    private static int Compare(Assembly assembly, int i, string body, Random random)
    {
        var sums = new Compiled(assembly.GetType($"C{i}"));
        var log = (List<string>)assembly.GetType("Log").GetField("Reads").GetValue(null);
        object New(string type, int id) => id < 1 ? null : Activator.CreateInstance(assembly.GetType(type), id);
        int reads = 0;
        for (int round = 0; round < 30; round++)
        {
            int a = random.Next(5), b = random.Next(4) == 0 ? 0 : random.Next(5, 9), cap = random.Next(-3, 30);
            int first = random.Next(-8, 28), last = first + random.Next(-1, 30), budget = random.Next(1 << random.Next(14));
            object[] FreshObjects()
            {
                log.Clear();
                assembly.GetType("Shop").GetField("Default").SetValue(null, New("Shop", 31));
                return [New("Shop", a), New("Shop", b), New("Outlet", 41), New("Tariff", 91), New("Tariff", 92), cap, round % 2 == 0];
            }

            void AssertAlike(Action<MethodLoop, Func<object[]>> compare)
            {
                object[] objects = FreshObjects();
                string[] ofLoop = null;
                compare(new MethodLoop(k => sums.Call("Term", [(int)k, .. objects])), () =>
                {
                    ofLoop = [.. log];
                    return FreshObjects();
                });

                Assert.Equal(ofLoop, log);
                reads += ofLoop.Length;
            }

            Exception failure = Record.Exception(() =>
            {
                AssertAlike((loop, objects) => loop.AssertTotal(first, last, () => sums.Call($"Total{i}", [first, last, .. objects()])));
                AssertAlike((loop, objects) => loop.AssertInverse(first, last, budget, () => sums.CallWithLeft("Buy", [first, last, budget, .. objects()])));
            });
            Assert.True(failure is null, $"{body}\nfrom {first} to {last}, budget {budget}, a {a}, b {b}, cap {cap}, round {round}\n{failure}");
        }

        return reads;
    }
}
