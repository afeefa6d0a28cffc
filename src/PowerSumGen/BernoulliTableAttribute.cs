using System.Diagnostics;

namespace PowerSumGen;

/// <summary>
/// Implements a static partial property, or a static partial method without parameters, as a table of constants.
/// Entry i belongs to k = i + 1, and is the exact fraction, rounded once.
/// </summary>
/// <remarks>Its type is a <c>ReadOnlySpan</c> or an array, of <c>double</c> or <c>float</c>. An array is new on each call.</remarks>
/// <param name="series">Which constants.</param>
/// <param name="count">How many: from 1 to 500.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
[Conditional("POWERSUMGEN_KEEP_ATTRIBUTE")]
public sealed class BernoulliTableAttribute(BernoulliSeries series, int count) : Attribute
{
    /// <summary>Which constants the table holds.</summary>
    public BernoulliSeries Series { get; } = series;

    /// <summary>How many it holds.</summary>
    public int Count { get; } = count;

    /// <summary>Whether each entry is instead what that rounding left over, itself correctly rounded; 0 beside an infinity.</summary>
    public bool LowPart { get; set; }
}
