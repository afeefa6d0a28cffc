using System.Diagnostics;

namespace PowerSumGen;

/// <summary>
/// Implements a partial method as term(first) + ... + term(last), by a closed form that is derived at build time.
/// An integer sum is exact or throws, and a <c>double</c> one is the exact sum, rounded once.
/// </summary>
/// <remarks>The method takes <c>first</c> and <c>last</c>, and then the term's parameters after its first.</remarks>
/// <param name="term">The name of a method of the same type, whose first parameter is the index.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional("POWERSUMGEN_KEEP_ATTRIBUTE")]
public sealed class SumOfAttribute(string term) : Attribute
{
    /// <summary>The name of the method that gives one term.</summary>
    public string Term { get; } = term;
}
