namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>One entry of a table of constants. Exact is what was rounded, if that is a fraction.</summary>
internal readonly record struct Entry(long K, double Rounded, Fraction? Exact);

/// <summary>The correctly rounded values of a formula, or else what that rounding leaves over.</summary>
internal sealed class TableEntries(Formula formula, Precision precision, bool isLowPart, CancellationToken cancellation)
{
    private const int FewestBits = 128;
    private const int MostBits = 4096;

    private readonly WorkBudget budget = new(formula.Place, cancellation);
    private readonly Dictionary<int, Evaluator> evaluators = [];
    private ExactFunctions? functions;

    // An entry usually needs about as many bits as the one before.
    private int usualBits = FewestBits;

    /// <summary>It throws a FormulaException if an entry has no value, or none that can be proved.</summary>
    public Entry At(long k)
    {
        for (int bits = usualBits; ; bits *= 2)
        {
            try
            {
                Entry entry = Settled(k, bits);
                usualBits = bits == MostBits ? MostBits / 2 : bits;
                return entry;
            }
            catch (FormulaException failure) when (!failure.WantsMoreBits || bits == MostBits)
            {
                throw new FormulaException(failure.Fault with { K = k });
            }
            catch (FormulaException)
            {
                // The next round has twice the bits.
            }
        }
    }

    private static bool AreSameBits(double a, double b) => BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b);

    // Rounding is monotonic, so if both ends of an interval round alike, so does the true value.
    private Entry Settled(long k, int bits)
    {
        if (!evaluators.TryGetValue(bits, out Evaluator? evaluator))
        {
            evaluators[bits] = evaluator = new Evaluator(bits, functions ??= new ExactFunctions(budget), budget);
        }

        Value value = evaluator.At(formula, k);
        if (value.Exact is { } exact)
        {
            return new Entry(k, Round(exact), exact);
        }

        Fraction lowEnd = value.Bounds!.LowEnd, highEnd = value.Bounds.HighEnd;
        double low = Round(lowEnd), high = Round(highEnd);

        // Only the sign of a zero may stay unknown.
        bool isSettled = AreSameBits(low, high) || (low == high && bits == MostBits);
        return isSettled && precision.Round(lowEnd) == precision.Round(highEnd)
            ? new Entry(k, high, null)
            : throw new FormulaException(
                formula.Place,
                "cannot be rounded for certain with 4,096 bits, as it cancels too much or lies halfway between two numbers",
                "simplify it by hand")
            { WantsMoreBits = true };
    }

    private double Round(Fraction value)
    {
        budget.SpendOnProduct(Integers.Bits(value.Numerator), isLowPart ? Integers.Bits(value.Denominator) : 0);
        return isLowPart ? precision.RoundRest(value) : precision.Round(value);
    }
}
