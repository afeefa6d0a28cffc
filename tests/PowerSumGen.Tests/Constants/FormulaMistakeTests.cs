using PowerSumGen.Generator.Constants;
using PowerSumGen.Generator.Mathematics.Formulas;

namespace PowerSumGen.Tests.Constants;

/// <summary>Each mistake gets one error, which points into the string and says how to mend it.</summary>
public class FormulaMistakeTests
{
    [Theory]
    [InlineData("B(2k)", "2k", "write '*'")]
    [InlineData("2(k + 1)", "2(", "write '*'")]
    [InlineData("k(k + 1)", "k(k + 1)", "write k * (...)")]
    [InlineData("(k)(k + 1)", ")(", "write '*'")]
    [InlineData("Sum(1, k, m => 2m)", "2m", "write '*'")]
    [InlineData("k^2", "^", "write Pow(a, n)")]
    [InlineData("(-1)^k", "^", "write Pow(a, n)")]
    [InlineData("k**2", "**", "write Pow(a, n)")]
    [InlineData("1 / k!", "k!", "write Factorial(n)")]
    [InlineData("zeta(k)", "zeta", "write Zeta(n)")]
    [InlineData("2 * pi", "pi", "write Pi")]
    [InlineData("π / 2", "π", "write Pi")]
    [InlineData("1 − k", "−", "U+2212, which C# does not know; write '-'")]
    [InlineData("Math.Pow(k, 2)", "Math.Pow(k, 2)", "write Pow(a, n)")]
    [InlineData("Math.PI", "Math.PI", "write Pi")]
    [InlineData("0,5 * k", "0,", "as in 0.5")]
    [InlineData("k * (0,5)", "(0,5)", "as in 0.5")]
    [InlineData("k // 2", "// 2", "is a comment")]
    [InlineData("k = 1 ? 0 : 1", "=", "write '=='")]
    [InlineData("1 < k < 3 ? 0 : 1", "1 < k", "join conditions with &&")]
    [InlineData("k % 2 ? 0 : 1", "k % 2", "compare it")]
    [InlineData("B(n)", "n", "use only k, Pi, EulerGamma, Ln2, B(n), Zeta(n)")]
    [InlineData("Pow(k)", "Pow(k)", "wrong number of arguments; write Pow(a, n)")]
    [InlineData("Zeta", "Zeta", "write Zeta(n)")]
    [InlineData("Sum(1, k, 1 / k)", "1 / k", "as in Sum(1, k, j => 1 / j)")]
    [InlineData("Sum(1, 9, k => k)", "k", "another name")]
    [InlineData("(k + 1", "1", "parentheses")]
    [InlineData("k + ", "+", "operands")]
    [InlineData("k)", ")", "parentheses")]
    [InlineData("Zeta(4 - k)", "Zeta(4 - k)", "pole of zeta at 1, at k = 3; set First")]
    [InlineData("1 + 1 / (k - 2)", "1 / (k - 2)", "divides by zero, at k = 2")]
    [InlineData("Pow(k - 1, -1)", "Pow(k - 1, -1)", "divides by zero, at k = 1")]
    [InlineData("k / (Zeta(2) - Pi * Pi / 6)", "k / (Zeta(2) - Pi * Pi / 6)", "cannot be told from zero")]
    [InlineData("B(k / 2)", "k / 2", "is 1/2, and B takes a whole number from 0 to 1000 there, at k = 1")]
    [InlineData("B(999 + k)", "999 + k", "is 1001, and B takes a whole number from 0 to 1000 there, at k = 2")]
    [InlineData("Zeta(-999 - k)", "-999 - k", "from -999 to 1000")]
    [InlineData("Factorial(-k)", "-k", "a whole number from 0 there")]
    [InlineData("Pow(2, Pi)", "Pi", "is not an exact fraction")]
    [InlineData("k < Pi ? 1 : 0", "Pi", "is not an exact fraction")]
    [InlineData("Pi / Pi + Pow(2, -53)", "Pi / Pi + Pow(2, -53)", "cannot be rounded for certain")]
    [InlineData("1 + Factorial(1e18)", "Factorial(1e18)", "over 100,000 bits")]
    [InlineData("1 + Pow(3, Pow(9, 99))", "Pow(3, Pow(9, 99))", "over 100,000 bits")]
    [InlineData("1 + Pow(Pi, 1e99)", "Pow(Pi, 1e99)", "over 100,000 bits")]
    [InlineData("1 + Binomial(2e99, 1e99)", "Binomial(2e99, 1e99)", "over 100,000 bits")]
    [InlineData("k * 1e99999999999", "1e99999999999", "over 100,000 bits")]
    [InlineData("Sum(1, 1e400, j => j)", "Sum(1, 1e400, j => j)", "more work than")]
    [FullRunData("Sum(1, 9999, j => Sum(1, 9999, i => i))", "Sum(1, 9999, j => Sum(1, 9999, i => i))", "more work than")]
    [FullRunData("Sum(1, 60000, j => 1 / j)", "Sum(1, 60000, j => 1 / j)", "more work than")]
    public void The_error_points_at_the_part(string formula, string part, string words) => AssertOneError($"\"{formula}\"", part, words);

    [Theory]
    [InlineData("null", "null", "The formula is empty")]
    [InlineData("\"\"", "\"\"", "The formula is empty")]
    [InlineData("\"1 +\\n\\u03c0\"", "\"1 +\\n\\u03c0\"", "'π' is not a name")]
    [InlineData("@\"1 +\n{0}\"", "{", "'{' does not group")]
    [InlineData("BernoulliSeries.Even + \" / 0\"", "BernoulliSeries.Even + \" / 0\"", "'B(2 * k) / 0' divides by zero")]
    public void So_it_does_however_the_string_is_written(string argument, string part, string words) => AssertOneError(argument, part, words);

    [Fact]
    public void A_formula_past_its_length_is_refused()
    {
        string formula = "k" + string.Concat(Enumerable.Repeat("+k", 250));

        AssertOneError($"\"{formula}\"", formula, "has over 500 characters");
    }

    // On a small stack, as the compiler's threads may have one.
    [Fact]
    public void No_text_gets_any_other_failure() => Seeded.Repeat(1, random =>
    {
        string[] pieces = [.. "k 1 .5 2e 0x ( ( ) ) , + - * / % ? : < > = ! & | => Sum( Pow( B( Pi j . _ \" ' @ $ # \\ \0 \u2028 \ud83d await from".Split(' '), " "];
        string[] deep = ["-+", "!", "(", "k?", "k<", "Abs(", "k>0?1:", "j=>", "(k,", "k*", "(k>0?", "Sum(1,1,j=>", "k?(k)?"];
        string[] texts =
        [
            .. Enumerable.Range(0, 3000).Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 9)))),
            .. deep.Select(start => string.Concat(Enumerable.Repeat(start, 499 / start.Length)) + "k"),
            .. deep.Select(start => string.Concat(Enumerable.Repeat(start, 40)) + "k" + new string(')', 40)),
        ];
        List<string> failures = [];
        var thread = new Thread(() => failures.AddRange(texts.Select(OtherFailure).OfType<string>()), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();

        Assert.Empty(failures);
    });

    [Fact]
    public void Cancellation_ends_a_long_sum() => Assert.Throws<OperationCanceledException>(() => new TableEntries(
        FormulaReader.Read("Sum(1, 1000, j => j)"), Generator.Mathematics.Precision.Double, false, new CancellationToken(canceled: true)).At(1));

    [Fact]
    public void An_edit_that_only_moves_a_formula_works_nothing_out_and_moves_its_error()
    {
        const string Source = "partial class C { [PowerSumGen.BernoulliTable(\"Zeta(k)\", 9)] private static partial double[] T(); }";
        var consumer = new Consumer(Source);
        Compilation before = consumer.Compilation(), after = before.ReplaceSyntaxTree(before.SyntaxTrees.Single(), consumer.Parse("\n\n" + Source));

        GeneratorRunResult result = consumer.Driver().RunGenerators(before).RunGenerators(after).GetRunResult().Results[0];

        Assert.Equal(IncrementalStepRunReason.Cached, result.TrackedSteps["ConstantOutcomes"].Single().Outputs.Single().Reason);
        Assert.Equal(2, Assert.Single(result.Diagnostics).Location.GetLineSpan().StartLinePosition.Line);
    }

    private static string OtherFailure(string text) => Record.Exception(() =>
    {
        try
        {
            new TableEntries(FormulaReader.Read(text), Generator.Mathematics.Precision.Double, false, default).At(2);
        }
        catch (FormulaException mistake)
        {
            Assert.DoesNotMatch("[\r\n\u2028]", new FormulaSite(text, Location.None, -1).Report(mistake.Fault).GetMessage(null));
        }
    }) is { } failure ? $"{text}: {failure}" : null;

    private static void AssertOneError(string argument, string part, string words)
    {
        Built built = new Consumer($$"""
            using PowerSumGen;
            partial class C
            {
                [BernoulliTable({{argument}}, 3)] private static partial double[] Wrong();
                [BernoulliTable("k", 3)] private static partial double[] Right();
            }
            """).Build();

        Assert.Equal(["PSG0016 " + part], built.Marks);
        Assert.Contains(words, built.Problems[0].GetMessage(null), StringComparison.Ordinal);
    }
}
