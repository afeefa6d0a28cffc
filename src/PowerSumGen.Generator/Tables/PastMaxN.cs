using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>How far each method of n goes with AnyExponent, and which class of the support code takes it there.</summary>
internal static class PastMaxN
{
    private enum Family
    {
        Denominators,
        Bernoulli,
        Sums,
        Residues,
        BernoulliResidue,
        ResidueArrays,
    }

    public static int LargestN(string method) => FamilyOf(method) switch
    {
        Family.Denominators => Reach.OfDenominators,
        Family.Bernoulli or Family.Sums => Reach.OfPolynomials,
        Family.Residues or Family.BernoulliResidue => int.MaxValue,
        Family.ResidueArrays => Reach.OfResidueArrays,
        _ => throw Unknown(method),
    };

    /// <summary>Whether its class reads the sums that the table stores past maxN, and so takes the table as a type argument.</summary>
    public static bool ReadsTable(Signature method) =>
        FamilyOf(method.Name) == Family.Sums && SumsClassOf(method) != nameof(ComputedSums);

    /// <summary>It has a method of the same name and parameters.</summary>
    public static string ClassOf(Signature method) => FamilyOf(method.Name) switch
    {
        Family.Denominators => nameof(DenominatorFormulas),
        Family.Bernoulli => nameof(ComputedBernoulli),
        Family.Sums => SumsClassOf(method),
        Family.Residues => method == Surface.SpanSumMod ? ConditionalNames.ComputedResidueSpans : nameof(ComputedResidues),
        Family.BernoulliResidue or Family.ResidueArrays => nameof(ComputedBernoulliResidues),
        _ => throw Unknown(method.Name),
    };

    private static Family FamilyOf(string method) => method switch
    {
        nameof(Surface.Denominator) or nameof(Surface.Quotient) or nameof(Surface.QuotientPrimes) or nameof(Surface.PrimeBound)
            or nameof(Surface.BernoulliDenominator) or nameof(Surface.BernoulliPolynomialDenominator) => Family.Denominators,
        nameof(Surface.BernoulliNumerator) or nameof(Surface.BernoulliNumber) or nameof(Surface.BernoulliPolynomial)
            or nameof(Surface.Coefficients) or nameof(Surface.BernoulliPolynomialCoefficients) => Family.Bernoulli,
        nameof(Surface.Sum) or nameof(Surface.TrySum) or nameof(Surface.SumRange) or nameof(Surface.InverseSum) => Family.Sums,
        nameof(Surface.SumMod) => Family.Residues,
        nameof(Surface.BernoulliMod) => Family.BernoulliResidue,
        nameof(Surface.BernoulliNumbersMod) or nameof(Surface.SumCoefficientsMod) => Family.ResidueArrays,
        _ => throw Unknown(method),
    };

    private static string SumsClassOf(Signature method) => method.Parameters![1].Type switch
    {
        _ when method.ReturnType == "void" => ConditionalNames.ComputedSpans,
        var type when type == NumberType.Int64.Code =>
            method.Name is nameof(Surface.Sum) or nameof(Surface.TrySum) ? nameof(ExtendedInt64Sums<>) : nameof(ComputedInt64Sums<>),
        var type when type == NumberType.UInt64.Code => nameof(ComputedUInt64Sums<>),
        var type when type == NumberType.Int128.Code => ConditionalNames.ComputedInt128Sums,
        var type when type == NumberType.BigInteger.Code || type == NumberType.Double.Code => nameof(ComputedSums),
        var type => throw Unknown($"{method.Name} on {type}"),
    };

    private static ArgumentException Unknown(string method) => new($"{nameof(PastMaxN)} does not know {method}.");
}
