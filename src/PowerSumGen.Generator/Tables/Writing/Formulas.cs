using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>A table's formulas as people write them, for comments.</summary>
internal static class Formulas
{
    /// <summary>Such as (2x^6 + 6x^5 + 5x^4 - x^2) / 12.</summary>
    public static string InX(BernoulliFormula formula)
    {
        var terms = formula.Terms()
            .Where(term => !term.Coefficient.IsZero)
            .Take(PolynomialText.MostTerms + 1)
            .Select(term => (term.Power, term.Coefficient))
            .ToList();
        string sum = PolynomialText.Sum(terms, "x");
        return formula.Denominator.IsOne ? sum : $"({sum}) / {Literals.Integer(formula.Denominator)}";
    }

    /// <summary>Such as (4T^3 - T^2) / 3.</summary>
    public static string InT(TriangularForm form)
    {
        var terms = form.Coefficients.Select((coefficient, power) => (power, coefficient)).Where(term => !term.coefficient.IsZero).Reverse().ToList();
        string sum = terms.Count == 1 ? PolynomialText.Sum(terms, "T") : $"({PolynomialText.Sum(terms, "T")})";
        return (form.HasLinearFactor ? "(2x + 1) " : "") + sum + (form.Denominator.IsOne ? "" : " / " + Literals.Integer(form.Denominator));
    }
}
