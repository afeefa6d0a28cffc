using PowerSumGen.Generator.Constants;
using PowerSumGen.Generator.Mathematics.Formulas;
using Precision = PowerSumGen.Generator.Mathematics.Precision;

namespace PowerSumGen.Tests.Constants;

/// <summary>The entries of a formula, against the oracle and against published digits.</summary>
public class FormulaValueTests
{
    [Theory]
    [InlineData("Pi", "3.14159265358979323846264338327950288419716939937510")]
    [InlineData("EulerGamma", "0.57721566490153286060651209008240243104215933593992")]
    [InlineData("Ln2", "0.69314718055994530941723212145817656807550013436025")]
    [InlineData("Zeta(3)", "1.20205690315959428539973816151144999076498629234049")]
    public void A_constant_has_its_published_digits(string name, string digits)
    {
        var published = new Rational(BigInteger.Parse(digits.Replace(".", ""), null), BigInteger.Pow(10, 50));

        AssertEntry(name, 0, published);
        Assert.InRange(Entry($"({name} - {digits}) * 1e50"), 0, 1);
    }

    // An interval that missed its number at one length would not hold the narrower one at the next.
    [Theory]
    [InlineData(128)]
    [InlineData(512)]
    [FullRunData(2048)]
    public void Each_interval_is_narrow_and_holds_the_next(int bits)
    {
        Interval[] At(int length)
        {
            var values = new Transcendentals(length, new WorkBudget(default, default));
            return [values.Pi, values.Ln2, values.EulerGamma, values.Zeta(2), values.Zeta(3), values.Zeta(77), values.Zeta(1000)];
        }

        Assert.All(At(bits).Zip(At(2 * bits)), pair =>
        {
            Assert.True((pair.Second.LowEnd - pair.First.LowEnd).Numerator >= 0 && (pair.First.HighEnd - pair.Second.HighEnd).Numerator >= 0);
            Assert.InRange(pair.First.High - pair.First.Low, 1, 1 << 14);
        });
    }

    [Fact]
    public void Zeta_less_one_is_the_oracles_to_the_last_bit() => Assert.All(
        FullRun.OrEvery(23, Enumerable.Range(2, 998)).Append(1000), k => AssertEntry("Zeta(k) - 1", k, SpecialOracle.ZetaLessOne(k)));

    [Fact]
    public void Even_zeta_values_are_those_of_the_Bernoulli_numbers() => Assert.All([1, 2, 7, 60, 500], k =>
        Assert.Equal(Bits(0), Bits(Entry("Zeta(2 * k) - Abs(B(2 * k)) * Pow(2 * Pi, 2 * k) / (2 * Factorial(2 * k))", k))));

    [Theory]
    [InlineData("0.1 + 0.2", 0.3)]
    [InlineData("1 / 3 * 3 + 1_000e-3 + 0x10 + 0b11 + 2L + .5f", 23.5)]
    [InlineData("123456789012345678901234567890 - 123456789012345678901234567889 + 1e400 / 1e399", 11)]
    [InlineData("1 + Pow(2, -53)", 1)]
    [InlineData("1 + 3 * Pow(2, -53)", 1.0000000000000004)]
    [InlineData("1 + Pow(2, -53) + Pow(Pi, -500)", 1.0000000000000002)]
    [InlineData("1 + 3 * Pow(2, -53) - Pow(Ln2, 2000)", 1.0000000000000002)]
    [InlineData("Pow(2, -1075)", 0.0)]
    [InlineData("Pow(2, -1075) * Zeta(1000)", double.Epsilon)]
    [InlineData("-Pi * Pow(2, -1074)", -3 * double.Epsilon)]
    [InlineData("-Pow(Pi, -1000)", -0.0)]
    [InlineData("(1 - Zeta(1000)) * Pow(2, -900)", -0.0)]
    [InlineData("Zeta(2) - Pi * Pi / 6", 0.0)]
    [InlineData("0 * Pi", 0.0)]
    [InlineData("-Pow(Pi, 1000)", double.NegativeInfinity)]
    [InlineData("1 / (Zeta(1000) - 1) / Pow(2, 1000)", 1)]
    [InlineData("Zeta(0) + 12 * Zeta(-1) + Zeta(-2) + B(1)", -2)]
    [InlineData("Pow(0, 0) + Binomial(3, 5) + Binomial(1e30, 1e30 - 1) / 1e30 + Factorial(0) + Sum(3, 2, j => 1 / 0)", 3)]
    [InlineData("Pow(-1, 1e300 + 1)", -1)]
    [InlineData("-7 % 3 + 7.5 % -2", 0.5)]
    [InlineData("k == 0 || 1 / k > 0 ? 5 : 1 / 0", 5)]
    [InlineData("Sum(1, 3, j => Sum(1, j, (i) => i * j))", 25)]
    [InlineData("\u00a0k\r\n\t+ 1 ", 1)]
    public void A_formula_has_the_value_that_the_manual_gives_it(string formula, double expected) =>
        Assert.Equal(Bits(expected), Bits(Entry(formula)));

    // Times Pi over Pi, the same value has to come through intervals.
    [Fact]
    public void Random_formulas_agree_with_exact_fractions() => Seeded.Repeat(1, random =>
    {
        for (int round = 0; round < 400; round++)
        {
            int k = random.Next(-6, 12);
            var (text, exact) = new RandomFormula(random, k).Next(depth: 3);
            AssertEntry(text, k, exact);

            Rational offset = exact + new Rational(1, 1009);
            Assert.Equal((text, offset.ToDouble()), (text, Entry($"(({text}) * Pi + Pi / 1009) / Pi", k)));
        }
    });

    private static void AssertEntry(string formula, int k, Rational exact)
    {
        static double Rest(Rational value, double rounded, Func<Rational, double> round) =>
            double.IsInfinity(rounded) ? 0 : round(value - Rational.From(rounded));

        double[] expected =
        [
            exact.ToDouble(), Rest(exact, exact.ToDouble(), value => value.ToDouble()),
            exact.ToSingle(), Rest(exact, exact.ToSingle(), value => value.ToSingle()),
        ];
        var actual = from precision in new[] { Precision.Double, Precision.Single }
                     from isLow in Enumerable.Range(0, 2)
                     select new TableEntries(FormulaReader.Read(formula), precision, isLow == 1, default).At(k).Rounded;
        Assert.Equal($"{formula} at {k}: {string.Join(' ', expected)}", $"{formula} at {k}: {string.Join(' ', actual)}");
    }

    private static double Entry(string formula, int k = 0) =>
        new TableEntries(FormulaReader.Read(formula), Precision.Double, isLowPart: false, default).At(k).Rounded;

    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);
}
