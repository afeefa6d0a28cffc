using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>How far each method goes with AnyExponent, and which class of the support code takes it there.</summary>
internal static class PastMaxN
{
    public static int LargestN(string method) =>
        Surface.IsDenominatorMethod(method) ? Reach.OfDenominators
        : method == nameof(Surface.SumMod) ? int.MaxValue
        : Reach.OfPolynomials;

    /// <summary>It has a method of the same name and parameters.</summary>
    public static string ClassOf(Signature method) => method.Name switch
    {
        _ when Surface.IsDenominatorMethod(method.Name) => nameof(ComputedDenominators),
        nameof(Surface.SumMod) => nameof(ComputedResidues),
        nameof(Surface.Sum) or nameof(Surface.TrySum) or nameof(Surface.SumRange) or nameof(Surface.InverseSum) =>
            SumsClassOf(method.Parameters![1].Type),
        _ => nameof(ComputedBernoulli),
    };

    private static string SumsClassOf(string argumentType) =>
        argumentType == NumberType.Int64.Code ? nameof(ComputedInt64Sums)
        : argumentType == NumberType.UInt64.Code ? nameof(ComputedUInt64Sums)
        : argumentType == NumberType.Int128.Code ? ConditionalNames.ComputedInt128Sums
        : argumentType == NumberType.BigInteger.Code || argumentType == NumberType.Double.Code ? nameof(ComputedSums)
        : ConditionalNames.ComputedSpans;
}
