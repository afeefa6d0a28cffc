using System.Numerics;

namespace PowerSumGen.Generator.Output;

/// <summary>Polynomials as people write them, for comments.</summary>
internal static class PolynomialText
{
    public const int MostTerms = 8;

    private const int TermsWhenShortened = 3;

    /// <summary>Such as 2x^3 - x, from terms that are not 0.</summary>
    public static string Sum(IReadOnlyList<(int Power, BigInteger Coefficient)> terms, string variable)
    {
        bool shortened = terms.Count > MostTerms;
        var shown = terms.Take(shortened ? TermsWhenShortened : terms.Count).Select((term, i) =>
            (i > 0 ? Sign(term.Coefficient) : term.Coefficient.Sign < 0 ? "-" : "") + Monomial(BigInteger.Abs(term.Coefficient), term.Power, variable));
        return terms.Count == 0 ? "0" : string.Concat(shown) + (shortened ? Sign(terms[TermsWhenShortened].Coefficient) + "..." : "");
    }

    /// <summary>Such as " + 5" or " - 1".</summary>
    public static string Signed(BigInteger value) => Sign(value) + Literals.Integer(BigInteger.Abs(value));

    private static string Sign(BigInteger value) => value.Sign < 0 ? " - " : " + ";

    private static string Monomial(BigInteger size, int power, string variable) =>
        (size.IsOne && power > 0 ? "" : Literals.Integer(size)) + power switch { 0 => "", 1 => variable, _ => $"{variable}^{power}" };
}
