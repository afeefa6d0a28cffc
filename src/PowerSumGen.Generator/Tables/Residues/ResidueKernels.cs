using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// SumMod for each small n and a modulus of about 30 bits: Faulhaber's form in one flat method, reduced only where
/// a step could overflow. Inlined with a constant modulus, it has no division instruction.
/// </summary>
internal sealed class ResidueKernels(DataFile file, TableModel table, BernoulliNumbers bernoulli)
{
    private const int LastKernel = 20;

    // The square root of 2^63, rounded down. With a denominator of up to 3, that takes in 10^9 + 7 times it.
    private const long LargestPeriod = 3037000499;
    private const int LargestDenominatorInPeriod = 3;

    // For the larger denominators. It leaves room for a small factor in a product of two residues.
    private const long LargestModulus = 1 << 30;

    private static readonly BigInteger Word = ulong.MaxValue;

    private readonly CodeWriter code = file.Code;

    public void Write()
    {
        List<int> exponents = [.. Enumerable.Range(1, Math.Min(table.MaxN, LastKernel))];
        file.Switch("ulong SumMod(int n, ulong x, ulong modulus)", exponents, n => $"SumMod{n}(x, modulus)", General("n"));
        exponents.ForEach(n => Write(n, new TriangularForm(bernoulli, n)));
    }

    // The least power that takes every unit modulo d to 1.
    private static int Carmichael(int d)
    {
        var units = Enumerable.Range(1, d - 1).Where(unit => BigInteger.GreatestCommonDivisor(unit, d).IsOne);
        return units.Aggregate(
            1,
            (power, unit) => Enumerable.Range(1, d)
                .Select(times => times * power)
                .First(e => BigInteger.ModPow(unit, e, d).IsOne));
    }

    private string General(string n) =>
        $"{file.Support($"{nameof(ModularSums)}.{nameof(ModularSums.Unsigned)}<{Member.Table}>")}({n}, x, modulus)";

    private void Write(int n, TriangularForm form)
    {
        // Mono would inline all of them at every call, and divides by a constant no faster than by a variable.
        string header = $"private static ulong SumMod{n}(ulong x, ulong modulus)";
        file.OpenInlined(header, isInlined: !table.Target.MayRunOnMono);
        code.Line($"// The sum is {Formulas.InT(form)}, where T = x(x + 1)/2.");
        code.Open("unchecked");
        if (form.Denominator <= LargestDenominatorInPeriod
            && form.Coefficients.Count(coefficient => !coefficient.IsZero) <= 2)
        {
            WriteByPeriod(n, form);
        }
        else
        {
            WriteByInverse(n, form);
        }

        code.Close();
        code.Close();
    }

    // Modulo the denominator times the modulus, the numerator stays a multiple of the denominator. This is for
    // forms of at most two terms, in which the only negative coefficient is the -1 of 4T - 1. That wraps only where T^2
    // is 0.
    private void WriteByPeriod(int n, TriangularForm form)
    {
        WriteGuard(n, $"modulus - 1 >= {Literals.Integer(LargestPeriod / form.Denominator)}");
        string period = form.Denominator.IsOne ? "modulus" : "period";
        if (!form.Denominator.IsOne)
        {
            code.Line($"ulong period = {Literals.Integer(form.Denominator)} * modulus;");
        }

        Number numerator = WriteNumerator(form, period, LargestPeriod, inverse: null);
        string quotient = form.Denominator.IsOne
            ? numerator.Code
            : $"{numerator.Code} * {Literals.Hex((ulong)form.InverseOfDenominator(64))}";
        code.Line($"return {quotient}{(form.Denominator.IsOne && numerator.Largest < LargestPeriod ? "" : " % modulus")};");
    }

    // If modulus * w is 1 modulo d, then (modulus * w - 1) / d is the inverse of -d. If not, that wraps to a huge number.
    private void WriteByInverse(int n, TriangularForm form)
    {
        int d = (int)form.Denominator;
        code.Line($"// Minus the inverse of {d}. It is below the modulus unless the two share a factor.");
        code.Line($"uint w = (uint)modulus % {d};");
        string power = WritePower(d, Carmichael(d) - 1);
        code.Line($"ulong inverse = (modulus * {power} - 1) * {Literals.Hex((ulong)form.InverseOfDenominator(64))};");
        WriteGuard(n, $"modulus > {LargestModulus} || inverse >= modulus");

        // In -T every coefficient has one sign, which is that of (-1)^degree.
        var inverse = new Number(form.Coefficients.Count % 2 == 0 ? "inverse" : "(modulus - inverse)", LargestModulus);
        code.Line($"return {WriteNumerator(form, "modulus", LargestModulus, inverse).Code} % modulus;");
    }

    private void WriteGuard(int n, string isUnsuited)
    {
        code.Block($"if ({isUnsuited})", $"return {General($"{n}")};");
        code.Separate();
    }

    // Returns w^exponent modulo d, by squaring.
    private string WritePower(int d, int exponent)
    {
        var w = new Number("w", d - 1);
        Number power = w;
        for (int bit = Integers.Bits(exponent) - 2; bit >= 0; bit--)
        {
            if (power != w)
            {
                power = power.Largest * power.Largest * w.Largest > uint.MaxValue
                    ? new($"{power.Code} % {d}", d - 1)
                    : power;
                code.Line($"{(bit == Integers.Bits(exponent) - 3 ? "uint " : "")}power = {power.Code};");
                power = power with { Code = "power" };
            }

            power = new($"{power.Code} * {power.Code}", power.Largest * power.Largest);
            if ((exponent >> bit) % 2 != 0)
            {
                power = Times(power, w, $"{d}", d, uint.MaxValue);
            }
        }

        return $"({power.Code} % {d})";
    }

    // Returns the numerator of the form, by Horner's rule. With an inverse to multiply it by, that is in -T.
    private Number WriteNumerator(TriangularForm form, string period, long largest, Number? inverse)
    {
        bool negatesT = inverse is not null;

        // The even factor is halved first, and T modulo the period depends only on x modulo twice that.
        code.Line($"ulong r = x % (2 * {period});");
        string triangular = $"{(negatesT ? period + " - " : "")}((r + 1) >> 1) * (r | 1) % {period}";
        var t = new Number("t", negatesT ? largest : largest - 1);
        if (!negatesT && form is { HasLinearFactor: false, Coefficients: [{ IsZero: true }, { IsOne: true }] })
        {
            return t with { Code = triangular };
        }

        code.Line($"ulong t = {triangular};");
        List<BigInteger> descending = [.. form.Coefficients.Reverse().Where(coefficient => !coefficient.IsZero)];
        Number value = new(Literals.Integer(descending[0]), descending[0]);
        foreach (var (coefficient, i) in descending.Skip(1).Select((coefficient, i) => (coefficient, i)))
        {
            BigInteger size = BigInteger.Abs(coefficient);
            Number product = Times(value, t, period, largest, Word - size);
            code.Line(
                $"{(i == 0 ? "ulong " : "")}value = {product.Code}{PolynomialText.Signed(negatesT ? size : coefficient)};");
            value = new Number("value", product.Largest + size);
        }

        // The other factors are multiplied together meanwhile, so that the processor can do both at once.
        Number factors = form.HasLinearFactor ? Times(t, new("(2 * r + 1)", (4 * (BigInteger)largest) - 1), period, largest)
            : form.Coefficients[1].IsZero ? Times(t, t, period, largest)
            : t;
        return Times(inverse is null ? factors : Times(factors, inverse, period, largest), value, period, largest);
    }

    // Reduces the larger factor, and then the other, for as long as the product could pass a ceiling.
    private static Number Times(Number a, Number b, string modulus, long largest, BigInteger? ceiling = null)
    {
        if (a.Code == "1" || b.Code == "1")
        {
            return a.Code == "1" ? b : a;
        }

        Number Reduced(Number number) => number.Largest >= largest
            ? new($"({number.Code} % {modulus})", largest - 1)
            : throw new ArithmeticException("A product of two residues does not fit a word.");
        return a.Largest * b.Largest <= (ceiling ?? Word) ? new($"{a.Code} * {b.Code}", a.Largest * b.Largest)
            : a.Largest > b.Largest ? Times(Reduced(a), b, modulus, largest, ceiling)
            : Times(a, Reduced(b), modulus, largest, ceiling);
    }

    /// <summary>An expression that is not negative, and the most that it can be.</summary>
    private sealed record Number(string Code, BigInteger Largest);
}
