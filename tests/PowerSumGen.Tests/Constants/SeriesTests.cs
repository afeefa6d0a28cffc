using System.Globalization;

namespace PowerSumGen.Tests.Constants;

public class SeriesTests
{
    // By the recurrence that defines them, which the product does not use.
    private static readonly Lazy<Rational[]> Even = new(() =>
    {
        BigInteger scale = Enumerable.Range(2, 1000).Where(p => Enumerable.Range(2, p - 2).All(d => p % d != 0)).Aggregate(BigInteger.One, (all, p) => all * p);
        List<BigInteger> scaled = [scale];
        for (int n = 1; n <= 1000; n++)
        {
            BigInteger sum = 0, binomial = 1;
            for (int j = 0; j < n; j++)
            {
                sum += binomial * scaled[j];
                binomial = binomial * (n + 1 - j) / (j + 1);
            }

            scaled.Add(-sum / (n + 1));
        }

        return [.. Enumerable.Range(1, 500).Select(k => new Rational(scaled[2 * k], scale).Reduced())];
    });

    [Theory]
    [InlineData("Even")]
    [FullRunData("Digamma")]
    [FullRunData("Stirling")]
    [FullRunData("EulerMaclaurin")]
    public void Every_entry_and_what_it_leaves_over_are_rounded_once(string series)
    {
        Type tables = Project($"""
            [BernoulliTable(BernoulliSeries.{series}, 500)] public static partial double[] Doubles();
            [BernoulliTable(BernoulliSeries.{series}, 500, LowPart = true)] public static partial double[] LowDoubles();
            [BernoulliTable(count: 500, series: BernoulliSeries.{series}, LowPart = false)] public static partial float[] Floats();
            [BernoulliTable(BernoulliSeries.{series}, 500, LowPart = true)] public static partial float[] LowFloats();
            """).Build().Load().GetType("Probe");
        IEnumerable<string> Bits(string name) => ((Array)tables.GetMethod(name).Invoke(null, null)).Cast<IConvertible>().Select(entry => Show(entry.ToDouble(null)));

        Rational[] exact = [.. Even.Value.Select((number, i) => number / Divisor(series, 2 * (i + 1)))];
        foreach (var (name, round) in new (string, Func<Rational, double>)[] { ("Doubles", value => value.ToDouble()), ("Floats", value => value.ToSingle()) })
        {
            Assert.Equal(exact.Select(round).Select(Show), Bits(name));
            Assert.Equal(exact.Select(value => double.IsInfinity(round(value)) ? 0 : round(value - Rational.From(round(value)))).Select(Show), Bits("Low" + name));
        }
    }

    [Fact]
    public void A_float_is_not_a_rounded_double()
    {
        // Just above a tie between two floats, by less than a double can tell.
        BigInteger denominator = BigInteger.One << 100, numerator = denominator + (denominator >> 24) + 1;
        Assert.Equal(1f, (float)new Rational(numerator, denominator).ToDouble());
        Assert.Equal(MathF.BitIncrement(1f), Generator.Mathematics.Precision.Single.Round(numerator, denominator));
        Assert.Equal(1f, Generator.Mathematics.Precision.Single.Round(numerator - 1, denominator));
    }

    [Theory]
    [InlineData("net10.0", true)]
    [InlineData("net10.0", false)]
    [InlineData("net8.0", true)]
    [InlineData("net48+System.Memory", true)]
    public void A_span_allocates_nothing(string target, bool release) => Assert.Equal((1260 - 360, 0), (Project("""
        [BernoulliTable(BernoulliSeries.Stirling, 12)] private static partial ReadOnlySpan<double> Property { get; }
        [BernoulliTable(BernoulliSeries.Stirling, 2)] private static partial ReadOnlySpan<float> Method();
        public static Func<long> Run() => () => (long)Math.Round(1 / Property[2] + 1 / Method()[1]);
        """) with { Target = target, Release = release }).Build().SecondRead());

    [Fact]
    public void An_array_is_new_each_time_and_needs_nothing_else()
    {
        Consumer consumer = Project("""
            [BernoulliTable(BernoulliSeries.Even, 129)] public static partial double[] Table { get; }
            public static double Run() { Table[0] = 9; return Table[0]; }
            """) with { Target = Framework.WithoutNumerics };
        Built built = consumer.Build();

        Assert.Equal(1.0 / 6, built.Run());
        Assert.Contains("// k = 6: -691/2730", Assert.Single(consumer.Generate()).Value, StringComparison.Ordinal);
        Assert.InRange(built.Image.Length, 1, 7000);
    }

    [Theory]
    [InlineData("[BernoulliTable(\"k\", 0)] private static partial double[] T();", "PSG0014 0", "count is 0; use a value from 1 to 1000")]
    [InlineData("[BernoulliTable(\"k\", 1001)] private static partial double[] T { get; }", "PSG0014 1001", "count is 1001")]
    [InlineData("[BernoulliTable(count: int.MaxValue, series: \"k\")] private static partial double[] T();", "PSG0014 int.MaxValue", "count is 2147483647")]
    [InlineData("[BernoulliTable(\"k\", 3, LowPart = true)] private static partial double T(double x);", "PSG0010 T", "no low part")]
    [InlineData("[BernoulliTable(\"k\", 3)] private static partial float T(double x);", "PSG0010 T", "'private static partial float T(float x)'")]
    [InlineData("[BernoulliTable(\"k\", 3)] private static partial decimal T(decimal x);", "PSG0010 T", "not double or float")]
    [InlineData("[BernoulliTable(\"k\", 3)] private static partial double T(double x, double y);", "PSG0010 T", "one number")]
    [InlineData("[BernoulliTable(\"k\", 1)] private static partial decimal[] T();", "PSG0010 T", "'private static partial ReadOnlySpan<double> T()'")]
    [InlineData("[BernoulliTable(\"k\", 1)] private static partial Span<double> T { get; }", "PSG0010 T", "ReadOnlySpan<double> T { get; }")]
    [InlineData("[BernoulliTable(\"k\", 1)] private static partial double[,] T();", "PSG0010 T", "its type")]
    [InlineData("[BernoulliTable(\"k\", 1)] private partial double[] T { get; }", "PSG0010 T", "not static")]
    [InlineData("[BernoulliTable(\"k\", 1)] private static partial double[] T(int k);", "PSG0010 T", "parameters")]
    [InlineData("[BernoulliTable(\"k\", 1)] public static partial double[] T { get; private set; }", "PSG0010 T", "setter")]
    [InlineData("[BernoulliTable(\"k\", 1)] public partial double[] this[int i] { get; }", "PSG0010 this", "'public static partial ReadOnlySpan<double> Table { get; }'")]
    [InlineData("[BernoulliTable(\"k\", 1)] public static double[] T { get; }", "PSG0010 T", "partial")]
    public void A_mistake_gets_one_error(string member, string mark, string advice)
    {
        Built built = Project(member).Build();

        Assert.Equal([mark], built.Marks);
        Assert.Contains(advice, built.Problems[0].GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public void A_property_says_which_language_it_needs() => Assert.Contains(
        (Project("[BernoulliTable(\"k\", 1)] private static partial double[] T { get; }") with { Language = LanguageVersion.CSharp12 }).Build().Problems,
        problem => problem.GetMessage(null).StartsWith("[BernoulliTable] needs C# 13.0", StringComparison.Ordinal));

    private static Consumer Project(string members) => new($"using System; using PowerSumGen; public partial class Probe {{ {members} }}");

    // It tells -0 from 0.
    private static string Show(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private static BigInteger Divisor(string series, int n) => series switch
    {
        "Even" => 1,
        "Digamma" => n,
        "Stirling" => n * (n - 1),
        _ => Enumerable.Range(1, n).Aggregate(BigInteger.One, (product, factor) => product * factor),
    };
}
