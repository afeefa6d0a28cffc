using System.Diagnostics;

namespace PowerSumGen;

/// <summary>
/// Implements a static partial property or method with the values of a formula in k, worked out at build time.
/// Entry i belongs to k = <see cref="First"/> + i, and is correctly rounded.
/// </summary>
/// <remarks>
/// A <c>ReadOnlySpan</c> or an array of <c>double</c> or <c>float</c> gets the entries, and an array is new on each call.
/// A method such as <c>double F(double x)</c> gets the polynomial whose coefficient of x^i is entry i.
/// </remarks>
/// <param name="series">
/// A formula such as <c>"Zeta(k) - 1"</c>, or one of <see cref="BernoulliSeries"/>. It may use <c>k</c>, numbers, <c>Pi</c>,
/// <c>EulerGamma</c>, <c>Ln2</c>, exact arithmetic, <c>?:</c>, <c>B(n)</c>, <c>Zeta(n)</c>, <c>Factorial(n)</c>,
/// <c>Binomial(n, j)</c>, <c>Pow(a, n)</c>, <c>Abs(a)</c> and <c>Sum(first, last, j => term)</c>.
/// </param>
/// <param name="count">How many entries: from 1 to 1,000.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
[Conditional("POWERSUMGEN_KEEP_ATTRIBUTE")]
public sealed class BernoulliTableAttribute(string series, int count) : Attribute
{
    /// <summary>The formula.</summary>
    public string Series { get; } = series;

    /// <summary>How many entries there are.</summary>
    public int Count { get; } = count;

    /// <summary>The k of entry 0. The default is 1.</summary>
    public int First { get; set; } = 1;

    /// <summary>Whether each entry is instead what that rounding left over, itself correctly rounded; 0 beside an infinity.</summary>
    public bool LowPart { get; set; }
}
