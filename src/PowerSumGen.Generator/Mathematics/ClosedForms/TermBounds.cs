namespace PowerSumGen.Generator.Mathematics;

/// <summary>
/// How large a function of k can be: a constant between two bounds, plus powers of k with bounded coefficients.
/// </summary>
/// <param name="Lowest">The lower bound on the constant. It is at most 0.</param>
/// <param name="Highest">The upper bound. It is at least 0.</param>
/// <param name="Sizes">Entry i bounds the size of the coefficient of k^(i+1).</param>
internal sealed record TermBounds(double Lowest, double Highest, IReadOnlyList<double> Sizes)
{
    public static TermBounds Of(QuasiPolynomial f)
    {
        List<RationalPolynomial> polynomials = [.. f.Pieces.SelectMany(piece => piece.Classes).Distinct()];
        List<double> Coefficients(int power) =>
            [0, .. polynomials.Select(each => new Fraction(each.Numerator(power), each.Denominator).ToDouble())];

        var powers = Enumerable.Range(1, Math.Max(0, polynomials.Max(polynomial => polynomial.Degree)));
        List<double> constants = Coefficients(0);
        return new(constants.Min(), constants.Max(), [.. powers.Select(power => Coefficients(power).Max(Math.Abs))]);
    }
}
