using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// A number in generated code, as High + Low. The two bounds are fractions of its size,
/// which is what it would be if no term cancelled another.
/// </summary>
/// <param name="High">A name or a literal.</param>
/// <param name="Low">The same, or null for 0.</param>
/// <param name="LowBound">Of the magnitude of Low.</param>
/// <param name="Error">Of the distance from High + Low to the true value.</param>
internal sealed record PairValue(string High, string? Low, double LowBound, double Error)
{
    /// <summary>A name that is within one rounding of High + Low, if there is one.</summary>
    public string? Rounded { get; init; }
}

/// <summary>
/// Writes straight-line arithmetic on pairs of doubles, and bounds its error as it goes. The bounds are to first
/// order in numbers below 2^-22. A cast to double drops any extra precision that the runtime keeps in a register.
/// </summary>
/// <param name="code">Where it goes.</param>
/// <param name="isFused">Whether there is a fused multiply-add. If not, factors are split so that their tops multiply
/// exactly.</param>
internal sealed class PairSteps(CodeWriter code, bool isFused)
{
    /// <summary>The relative error of one rounding.</summary>
    public const double Unit = 1.0 / (1L << 53);

    private const int TopBits = 26;
    private const double BelowTop = 1.0 / (1 << TopBits);
    private const int Splitter = (1 << (53 - TopBits)) + 1;

    private readonly Dictionary<PairValue, PairValue> splits = [];

    public static PairValue X { get; } = new("x", null, 0, 0) { Rounded = "x" };

    /// <summary>x + step, where step is 1 or 1/2, and x is within Factored.Limit.</summary>
    public PairValue Shifted(string name, double step)
    {
        if (isFused)
        {
            // Step is a multiple of the last place of x, so this is Dekker's exact sum.
            code.Line($"double {name} = x{Signed(step)}, {name}Low = x - ({name}{Signed(-step)});");
            return new PairValue(name, name + "Low", Unit, 0);
        }

        // Step less the top is exact: the top has 26 bits, or else is near 0 and a multiple of the last place of x.
        code.Line($"double {name} = (double)(x{Signed(step)});");
        WriteTop(name);
        code.Line($"double {name}Rest = (double)({Literals.Double(step)} - {name}Top) + x;");
        var split = new PairValue(name + "Top", name + "Rest", BelowTop + Unit, Unit * BelowTop) { Rounded = name };
        return splits[split] = split;
    }

    public PairValue Plus(string name, PairValue a, Fraction constant)
    {
        double high = Precision.Double.Round(constant), low = Precision.Double.RoundRest(constant);
        string lost = $"RoundingErrors.OfSum({a.High}, {Literals.WithPoint(high)}, {name})";
        code.Line($"double {name} = (double)({a.High}{Signed(high)});");
        code.Line($"double {name}Low = {a.Low}{(low == 0 ? "" : Signed(low))} + {lost};");

        // Two additions round the low part, and the constant's own low part was rounded too.
        double lowBound = a.LowBound + (2 * Unit);
        return new PairValue(name, name + "Low", lowBound, a.Error + (3 * Unit * lowBound));
    }

    public PairValue Times(string name, PairValue a, PairValue b) =>
        isFused ? FusedTimes(name, a, b) : SplitTimes(name, Split(a), Split(b));

    public PairValue Times(string name, PairValue a, Fraction constant)
    {
        Precision precision = isFused ? Precision.Double : Precision.Double with { Bits = TopBits };
        double lowBound = isFused ? Unit : BelowTop;
        var factor = new PairValue(
            Literals.WithPoint(precision.Round(constant)),
            Literals.WithPoint(RestOf(constant, precision)),
            lowBound,
            Unit * lowBound)
        {
            Rounded = Literals.WithPoint(constant.ToDouble()),
        };
        splits[factor] = factor;
        return Times(name, a, factor);
    }

    private static double RestOf(Fraction constant, Precision precision) =>
        (constant - Fraction.Exactly(precision.Round(constant))).ToDouble();

    private static string Signed(double value) => (value < 0 ? " - " : " + ") + Literals.Double(Math.Abs(value));

    // The first fused step is exact. Each of the other two rounds the low part, and the product of the low parts is
    // dropped.
    private PairValue FusedTimes(string name, PairValue a, PairValue b)
    {
        code.Line($"double {name} = {a.High} * {b.High}, {name}Low = Math.FusedMultiplyAdd({a.High}, {b.High}, -{name});");
        (string? Low, string High)[] crossTerms = a == b
            ? [(a.Low, $"{a.High} + {a.High}")]
            : [(a.Low, b.High), (b.Low, a.High)];
        foreach (var (low, high) in crossTerms.Where(term => term.Low is not null))
        {
            code.Line($"{name}Low = Math.FusedMultiplyAdd({low}, {high}, {name}Low);");
        }

        double lowBound = Unit + a.LowBound + b.LowBound;
        return new PairValue(
            name, name + "Low", lowBound, a.Error + b.Error + (a.LowBound * b.LowBound) + (2 * Unit * lowBound));
    }

    // The product of the tops is exact. The rest of the product is rounded at most three times.
    private PairValue SplitTimes(string name, PairValue a, PairValue b)
    {
        string rest = a == b
            ? $"{a.Low} * ({a.High} + {a.High} + {a.Low})"
            : $"{a.High} * {b.Low} + {a.Low} * {b.Rounded ?? $"({b.High} + {b.Low})"}";
        code.Line($"double {name} = {a.High} * {b.High}, {name}Low = {rest};");
        double lowBound = a.LowBound + b.LowBound;
        return new PairValue(name, name + "Low", lowBound, a.Error + b.Error + (3 * Unit * lowBound));
    }

    // Veltkamp's splitting. It is written out, as on Mono even an inlined call adds moves.
    private void WriteTop(string name)
    {
        code.Line($"double {name}Scaled = (double)({name} * {Splitter});");
        code.Line($"double {name}Top = (double)({name}Scaled - (double)({name}Scaled - {name}));");
    }

    // What the top leaves over is exact. Adding the old low part to that is one rounding.
    private PairValue Split(PairValue value)
    {
        if (!splits.TryGetValue(value, out PairValue? split))
        {
            string name = value.High;
            WriteTop(name);
            code.Line($"double {name}Rest = {name} - {name}Top{(value.Low is null ? "" : " + " + value.Low)};");
            double lowBound = BelowTop + value.LowBound;
            splits[value] = split = new PairValue(
                name + "Top", name + "Rest", lowBound, value.Error + (value.Low is null ? 0 : Unit * lowBound))
            {
                Rounded = value.Rounded,
            };
        }

        return split;
    }
}
