using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>Polynomials as people write them, for comments.</summary>
internal static class Formulas
{
    private const int MostTerms = 8;
    private const int TermsWhenShortened = 3;

    /// <summary>Such as (2x^6 + 6x^5 + 5x^4 - x^2) / 12.</summary>
    public static string InX(BernoulliFormula formula)
    {
        var terms = formula.Terms().Where(term => !term.Coefficient.IsZero).Take(MostTerms + 1).ToList();
        string sum = Sum(terms, "x");
        return formula.Denominator.IsOne ? sum : $"({sum}) / {Literals.Integer(formula.Denominator)}";
    }

    /// <summary>Such as (4T^3 - T^2) / 3.</summary>
    public static string InT(TriangularForm form)
    {
        var terms = form.Coefficients.Select((coefficient, power) => (power, coefficient)).Where(term => !term.coefficient.IsZero).Reverse().ToList();
        string sum = terms.Count == 1 ? Sum(terms, "T") : $"({Sum(terms, "T")})";
        return (form.HasLinearFactor ? "(2x + 1) " : "") + sum + (form.Denominator.IsOne ? "" : " / " + Literals.Integer(form.Denominator));
    }

    /// <summary>Such as " + 5" or " - 1".</summary>
    public static string Signed(BigInteger value) => Sign(value) + Literals.Integer(BigInteger.Abs(value));

    private static string Sum(List<(int Power, BigInteger Coefficient)> terms, string variable)
    {
        bool shortened = terms.Count > MostTerms;
        var shown = terms.Take(shortened ? TermsWhenShortened : terms.Count)
            .Select((term, i) => (i == 0 ? "" : Sign(term.Coefficient)) + Monomial(BigInteger.Abs(term.Coefficient), term.Power, variable));
        return string.Concat(shown) + (shortened ? Sign(terms[TermsWhenShortened].Coefficient) + "..." : "");
    }

    private static string Sign(BigInteger value) => value.Sign < 0 ? " - " : " + ";

    private static string Monomial(BigInteger size, int power, string variable) =>
        (size.IsOne && power > 0 ? "" : Literals.Integer(size)) + power switch { 0 => "", 1 => variable, _ => $"{variable}^{power}" };
}
