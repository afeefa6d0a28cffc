using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>The limits of the methods that work modulo a number, which depend on more than n.</summary>
internal static class ResidueLimits
{
    public static string TooMuchWorkMend { get; } = FormattableString.Invariant(
        $"pass at most {Reach.OfEveryResidue}, or a modulus with no prime above {ResidueReach.MostBases}");

    /// <summary>Whether the call throws even with AnyExponent, whatever its arguments that are not constant may be.</summary>
    public static bool IsCertainlyTooMuchWork(IInvocationOperation call, int n) =>
        n > Reach.OfEveryResidue
        && HasManyTerms(call, n)
        && WordModulus(call) is { } modulus
        && !ResidueReach.TrySplit(default(WordWidth), n, modulus, [], out ulong _);

    private static bool HasManyTerms(IInvocationOperation call, int n) =>
        ConstantArgument.Of(call, "x")?.Value is { } x
        && !ResidueReach.AreFewTerms(n, default(AnyWidth).Saturate(x.Sign < 0 ? -x - 1 : x));

    private static ulong? WordModulus(IInvocationOperation call) =>
        ConstantArgument.Of(call, "modulus")?.Value is { Sign: > 0 } modulus && modulus <= ulong.MaxValue ? (ulong)modulus : null;
}
