using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// Sums and Bernoulli polynomials of low degree on one double, as flat methods with their constants in sight. The forms
/// are those that Factored evaluates on vectors. One method serves both: B_m(-x) is (-1)^m (m Sum_(m-1)(x) + B_m).
/// </summary>
internal sealed class DoubleKernels(DataFile file, TableModel table)
{
    // In every one of these forms, the size is under this many times |value| + 1. The 1 covers underflow too.
    private const int SizeOverValue = 16;

    // Up to here, the sum at a small whole x is a product that fits 53 bits, so nothing is rounded.
    private const int LastExactSum = 3;

    // The JIT settles this test as it reads it, so it spends none of its inlining budget on the other branch.
    private const string IsFused = "global::System.Runtime.Intrinsics.X86.Fma.IsSupported"
        + " || global::System.Runtime.Intrinsics.Arm.AdvSimd.Arm64.IsSupported";

    private readonly CodeWriter code = file.Code;

    private IEnumerable<int> Degrees =>
        Enumerable.Range(0, Math.Min(table.MaxN + 1, Factored.LastDegree) + 1).Skip(Factored.FirstDegree);

    public static bool HasSum(int n) => n + 1 is >= Factored.FirstDegree and <= Factored.LastDegree;

    /// <summary>The kernels, and BernoulliPolynomial.</summary>
    public void WriteForms(BernoulliNumbers bernoulli)
    {
        List<int> degrees = [.. Degrees.Where(degree => degree <= table.MaxN)];
        file.Switch(
            "double BernoulliPolynomial(int n, double x)",
            degrees,
            n => $"Form{n}(-x, isSum: false)",
            GeneralBernoulli("n", "x"));
        file.Use(nameof(RoundingErrors), nameof(RoundingErrors.OfSum), nameof(Factored), nameof(Factored.Limit));
        foreach (int degree in Degrees)
        {
            const string Parameters = "(double x, bool isSum)";
            string comment =
                $"Sum{degree - 1}(x), or else B_{degree}(-x). Each number is a double, and what that leaves over.";
            file.OpenInlined($"private static double Form{degree}{Parameters}", comment: comment);
            if (table.Target.HasIntrinsics)
            {
                code.Choice("return " + IsFused, $"Form{degree}Fused(x, isSum)", $"Form{degree}Split(x, isSum)");
                code.Close();
                file.OpenInlined($"private static double Form{degree}Fused{Parameters}");
                WriteForm(bernoulli, degree, isFused: true);
                file.OpenInlined($"private static double Form{degree}Split{Parameters}");
            }

            WriteForm(bernoulli, degree, isFused: false);
        }
    }

    public void WriteSums()
    {
        List<int> exponents = [.. Degrees.Select(degree => degree - 1)];
        file.Switch("double Sum(int n, double x)", exponents, n => $"{SumNames.For(n)}(x)", GeneralSum("n"));
        foreach (int n in exponents)
        {
            file.OpenInlined($"public static double {SumNames.For(n)}(double x)");
            WriteShortcut(n);
            code.Line($"return Form{n + 1}(x, isSum: true);");
            code.Close();
        }
    }

    // The test rounds the low part once more. Twice the total covers all that is of second order.
    private static int ToleranceBits(PairValue value)
    {
        Fraction inverse = 1 / Fraction.Exactly(2 * SizeOverValue * (value.Error + (PairSteps.Unit * value.LowBound)));
        return Integers.Bits(inverse.Numerator / inverse.Denominator) - 1;
    }

    // With u = x(x + 1), it is a monic polynomial in u, times x + 1/2 for odd degrees. From 4 on, an even one has the
    // factor u^2.
    private static PairValue WriteProduct(PairSteps steps, BernoulliNumbers bernoulli, int degree)
    {
        PairValue u = steps.Times("u", steps.Shifted("next", 1), PairSteps.X);
        PairValue product = degree % 2 != 0 ? steps.Times("product", u, steps.Shifted("middle", 0.5))
            : degree > 2 ? steps.Times("product", u, u)
            : u;
        if (degree <= 4)
        {
            return product;
        }

        var form = new TriangularForm(bernoulli, degree - 1);
        PairValue factor = steps.Plus("linear", u, form.MonicInU(1));
        if (degree == Factored.LastDegree)
        {
            factor = steps.Plus("quadratic", steps.Times("partial", factor, u), form.MonicInU(2));
        }

        return steps.Times("whole", product, factor);
    }

    private string GeneralSum(string n) => $"{file.Support(SumMembers.GeneralSum(NumberType.Double))}({n}, x)";

    private string GeneralBernoulli(string n, string x) =>
        $"{file.Support(Member.OnTable(nameof(Bernoulli<>), nameof(Bernoulli<>.BernoulliPolynomial)))}({n}, {x})";

    private void WriteShortcut(int n)
    {
        if (n == 1 && table.Target.HasIntrinsics)
        {
            code.Line("// Where halving x is exact, this is the only rounding.");
            code.Line("double half = x * 0.5;");
            code.Block($"if (({IsFused}) && x - half == half)", "return Math.FusedMultiplyAdd(half, x, half);");
            code.Separate();
        }

        if (n <= LastExactSum)
        {
            code.Line("// Adding 2^52 rounds a small x to a whole number. If it is one already, nothing here is rounded.");
            code.Open($"if ((double)(x + (1L << 52)) - (1L << 52) == x && x >= 0 && x <= {1 << (52 / (n + 1))})");
            code.Line("double u = x * x + x;");
            code.Line($"return u{(n == 1 ? "" : n == 2 ? " * (x + 0.5)" : " * u")} / {n + 1};");
            code.Close();
            code.Separate();
        }
    }

    private void WriteForm(BernoulliNumbers bernoulli, int degree, bool isFused)
    {
        var steps = new PairSteps(code, isFused);
        PairValue product = WriteProduct(steps, bernoulli, degree);
        var constant = new Fraction(bernoulli.Numerator(degree), bernoulli.Denominator(degree));
        if (table.Level.Has(Family.OtherSums))
        {
            // A power of two scales the result once it has been rounded.
            bool isScaledLast = (degree & (degree - 1)) == 0;
            code.Open("if (isSum)");
            PairValue sum = isScaledLast ? product : steps.Times("sum", product, new Fraction(1, degree));
            WriteReturn(
                sum,
                isFused,
                isScaledLast ? $"rounded * {Literals.Double(1.0 / degree)}" : "rounded",
                GeneralSum($"{degree - 1}"));
            code.Close();
            code.Open("else");
        }

        if (isFused && !constant.IsZero)
        {
            WriteFromZeroToOne(product, constant);
        }

        PairValue value = constant.IsZero ? product : steps.Plus("value", product, constant);
        WriteReturn(value, isFused, constant.IsZero ? "-rounded" : "rounded", GeneralBernoulli($"{degree}", "-x"));
        if (table.Level.Has(Family.OtherSums))
        {
            code.Close();
        }

        code.Close();
    }

    private void WriteReturn(PairValue value, bool isFused, string result, string general)
    {
        int bits = ToleranceBits(value);
        string tolerance = Literals.Double(Fraction.PowerOfTwo(-bits).ToDouble()), size = $"Math.Abs({value.High})";
        code.Separate();
        code.Line($"// The steps err by less than 2^-{bits} (|{value.High}| + 1).");
        code.Line("// If both ends of that round alike, so does the true value.");
        code.Line(isFused
            ? $"double bound = Math.FusedMultiplyAdd({size}, {tolerance}, {tolerance});"
            : $"double bound = ({size} + 1) * {tolerance};");
        code.Line($"double rounded = (double)({value.High} + ({value.Low} + bound));");
        code.Choice(
            $"return rounded <= (double)({value.High} + ({value.Low} - bound)) && Math.Abs(x) <= Factored.Limit",
            result,
            general);
    }

    // From 0 to 1, where u is not positive, |B_m(x)| is at most |B_m|. So the product is under twice the constant, and
    // of the other sign: either it is the smaller, and Dekker's sum is exact, or by Sterbenz's lemma nothing is rounded
    // at all. The size is then below 1, so the tolerance of a value that is near 0 serves for all.
    private void WriteFromZeroToOne(PairValue product, Fraction constant)
    {
        Fraction rest = Fraction.Exactly(Precision.Double.RoundRest(constant));
        double lowBound = product.LowBound + (2 * PairSteps.Unit);
        Fraction tolerance = Fraction.PowerOfTwo(
            -ToleranceBits(product with { LowBound = lowBound, Error = product.Error + (3 * PairSteps.Unit * lowBound) }));
        string high = Literals.WithPoint(constant.ToDouble());
        code.Line("// The usual arguments, from 0 to 1, need fewer steps.");
        code.Line(
            $"double near = {high} + {product.High}, nearLow = {product.Low} + ({product.High} - (near - ({high})));");
        code.Line($"double upper = near + (nearLow + {Literals.Double((rest + tolerance).ToDouble())});");
        code.Block(
            $"if (u <= 0 && upper <= near + (nearLow + {Literals.Double((rest - tolerance).ToDouble())}))",
            "return upper;");
        code.Separate();
    }
}
