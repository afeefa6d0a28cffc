using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>The limits of the methods that work modulo a number, which depend on more than n.</summary>
internal static class ResidueLimits
{
    public static string TooMuchWorkMend { get; } = FormattableString.Invariant(
        $"pass at most {WorkLimit.LastOfAny}, or a modulus with no prime above {WorkLimit.MostBases}");

    /// <summary>Whether the call throws even with AnyExponent, whatever its arguments that are not constant may be.</summary>
    public static bool IsCertainlyTooMuchWork(IInvocationOperation call, int n) =>
        n > WorkLimit.LastOfAny
        && HasManyTerms(call, n)
        && WordModulus(call) is { } modulus
        && !WorkLimit.TrySplit(n, modulus, out ulong _);

    /// <summary>A prime of a constant modulus that the method cannot take at this n, or else 0.</summary>
    public static int ForbiddenPrime(IInvocationOperation call, int n) => (call.TargetMethod.Name, WordModulus(call)) switch
    {
        (ResidueMembers.BernoulliNumbersMod or ResidueMembers.SumCoefficientsMod, { } modulus) =>
            ModularBernoulli.SmallPrimeOf(n, modulus),
        (ResidueMembers.BernoulliMod, { } modulus) => ModularBernoulli.SharedPrimeOf(n, modulus),
        _ => 0,
    };

    private static bool HasManyTerms(IInvocationOperation call, int n) => call.TargetMethod.Name == ResidueMembers.BernoulliMod
        ? n % 2 == 0
        : ConstantArgument.Of(call, "x")?.Value is { } x
            && (x.Sign < 0 ? -x - 1 : x) > WorkLimit.MostBases;

    private static ulong? WordModulus(IInvocationOperation call) =>
        ConstantArgument.Of(call, "modulus")?.Value is { Sign: > 0 } modulus && modulus <= ulong.MaxValue ? (ulong)modulus : null;
}
