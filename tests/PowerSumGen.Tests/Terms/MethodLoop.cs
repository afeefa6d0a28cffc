namespace PowerSumGen.Tests.Terms;

/// <summary>The specification of a sum: the plain loop that calls the compiled term, in exact arithmetic.</summary>
/// <param name="term">Returns an integer of any type, or a double.</param>
internal sealed class MethodLoop(Func<long, object> term)
{
    public Rational Total(long first, long last) => Ks(first, last).Aggregate((Rational)0, (total, k) => total + Exact(term(k)));

    /// <summary>It must be exact, unless the roundings of the term's own steps are given, which a long range may leave out.</summary>
    public void AssertTotal(long first, long last, Func<object> sum, Func<long, double> roundings = null)
    {
        bool isExact = roundings is null || last - first < 256;
        List<object> terms = [];
        if (ThrowsAlike(() => terms.AddRange(Ks(first, last).Select(term)), sum, out object actual))
        {
            return;
        }

        double notFinite = terms.OfType<double>().Where(value => !double.IsFinite(value)).Sum();
        Rational expected = terms.Where(value => value is not double real || double.IsFinite(real)).Aggregate((Rational)0, (total, value) => total + Exact(value));
        if (actual is not double rounded)
        {
            Assert.Equal(expected.Truncated(), Compiled.ToBig(actual));
        }
        else if (notFinite != 0)
        {
            Assert.Equal(notFinite, rounded);
        }
        else
        {
            // Rounding is monotonic, so the total lies between the two ends of the bound, each rounded.
            Rational bound = Rational.From(isExact ? 0 : Ks(first, last).Sum(roundings) * (1 + 1e-9));
            Assert.InRange(rounded, (expected - bound).ToDouble(), (expected + bound).ToDouble());
        }
    }

    /// <summary>For an integer term.</summary>
    public void AssertInverse(long first, long last, long budget, Func<(object Answer, object Left)> inverse)
    {
        long answer = first - 1;
        BigInteger left = budget;
        void Spend()
        {
            for (; answer < last && Compiled.ToBig(term(answer + 1)) is var cost && cost <= left; answer++)
            {
                left -= cost;
            }
        }

        if (!ThrowsAlike(Spend, () => inverse(), out object actual))
        {
            Assert.Equal(((object)(BigInteger)answer, (object)left), actual);
        }
    }

    private static IEnumerable<long> Ks(long first, long last) => Enumerable.Range(0, (int)Math.Max(0, last - first + 1)).Select(i => first + i);

    public static Rational Exact(object value) =>
        value is Rational exact ? exact : value is double or float ? Rational.From(Convert.ToDouble(value, null)) : Compiled.ToBig(value);

    private static bool ThrowsAlike(Action loop, Func<object> generated, out object actual)
    {
        object result = null;
        Exception expected = Record.Exception(loop), thrown = Record.Exception(() => result = generated());
        Assert.Equal((expected?.GetType(), expected?.Message), (thrown?.GetType(), thrown?.Message));
        actual = result;
        return expected is not null;
    }
}
