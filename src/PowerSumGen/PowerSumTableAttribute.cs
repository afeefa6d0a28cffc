using System.Diagnostics;

namespace PowerSumGen;

/// <summary>
/// Fills a partial class, struct or record with power sums, Bernoulli numbers and their denominators,
/// worked out at build time.
/// </summary>
/// <remarks>The compiler leaves this attribute out of the built assembly.</remarks>
/// <param name="maxN">The largest exponent: from 0 to 1,000, or to 10,000 with <see cref="PowerSumMembers.Denominators"/>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
[Conditional("POWERSUMGEN_KEEP_ATTRIBUTE")]
public sealed class PowerSumTableAttribute(int maxN) : Attribute
{
    /// <summary>The largest exponent in the table.</summary>
    public int MaxN { get; } = maxN;

    /// <summary>Which members to generate. The default is <see cref="PowerSumMembers.All"/>.</summary>
    public PowerSumMembers Members { get; set; } = PowerSumMembers.All;

    /// <summary>
    /// Whether the methods that take <c>n</c> go on past <c>maxN</c>, by computing at run time what the table lacks.
    /// The denominators then take every <c>n</c>, <c>BernoulliNumerator</c> takes up to 1,000,000, and most other methods
    /// take up to 10,000. <c>SumMod</c> takes up to 20,000,000, and more where x or the primes of the modulus are small.
    /// </summary>
    public bool AnyExponent { get; set; }
}
