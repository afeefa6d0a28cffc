using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Runtime;
using static System.FormattableString;

namespace PowerSumGen.Generator.Tables;

/// <summary>The limits that depend on more than n. The rules are those of the support code.</summary>
internal static class WorkLimits
{
    /// <summary>
    /// For a call that throws even with AnyExponent, whatever its arguments that are not constant may be: the n up to which
    /// it would be answered, and what else would help. Otherwise null.
    /// </summary>
    public static (int LastN, string Otherwise)? Passed(IInvocationOperation call, int n) => call.TargetMethod.Name switch
    {
        ResidueMembers.SumMod when TermsUpTo(call)?.Count > WorkLimit.MostBases => OfResidue(call, n),
        ResidueMembers.BernoulliMod when n % 2 == 0 => OfResidue(call, n),
        nameof(SumMembers.Sum) => OfExactSum(TermsUpTo(call), n),
        nameof(SumMembers.SumRange) => OfExactSum(TermsInRange(call, n), n),
        _ => null,
    };

    /// <summary>A prime of a constant modulus that the method cannot take at this n, or else 0.</summary>
    public static int ForbiddenPrime(IInvocationOperation call, int n) => (call.TargetMethod.Name, WordModulus(call)) switch
    {
        (ResidueMembers.BernoulliNumbersMod or ResidueMembers.SumCoefficientsMod, { } modulus) =>
            ModularBernoulli.SmallPrimeOf(n, modulus),
        (ResidueMembers.BernoulliMod, { } modulus) => ModularBernoulli.SharedPrimeOf(n, modulus),
        _ => 0,
    };

    private static (int, string)? OfResidue(IInvocationOperation call, int n) =>
        n > WorkLimit.LastOfAny && WordModulus(call) is { } modulus && !WorkLimit.TrySplit(n, modulus, out ulong _)
            ? (WorkLimit.LastOfAny, Invariant($"a modulus with no prime above {WorkLimit.MostBases}"))
            : null;

    private static (int, string)? OfExactSum((BigInteger Count, BigInteger LargestBase)? terms, int n) =>
        n > Reach.OfPolynomials && terms is var (count, largestBase) && !SumLimit.AreFewTerms(n, count, largestBase)
            ? (Reach.OfPolynomials, "fewer terms")
            : null;

    private static (BigInteger Count, BigInteger LargestBase)? TermsUpTo(IInvocationOperation call) =>
        ConstantArgument.Of(call, "x")?.Value is { } x && (x.Sign < 0 ? -x - 1 : x) is var image ? (image, image) : null;

    private static (BigInteger Count, BigInteger LargestBase)? TermsInRange(IInvocationOperation call, int n)
    {
        if (ConstantArgument.Of(call, "first")?.Value is not { } first || ConstantArgument.Of(call, "last")?.Value is not { } last)
        {
            return null;
        }

        PowerTerms.CancelOpposites(n, ref first, ref last);
        return (last - first + 1, BigInteger.Max(-first, last));
    }

    private static ulong? WordModulus(IInvocationOperation call) =>
        ConstantArgument.Of(call, "modulus")?.Value is { Sign: > 0 } modulus && modulus <= ulong.MaxValue ? (ulong)modulus : null;
}
