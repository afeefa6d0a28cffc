using System.Diagnostics;

namespace PowerSumGen;

/// <summary>
/// Implements a partial method as term(first) + ... + term(last): the sum of what the term returns.
/// It uses a closed form where one can be proved at build time, and otherwise a loop that calls the term.
/// An integer sum is exact or throws, and a <c>double</c> one is the exact sum, rounded once.
/// </summary>
/// <remarks>The method takes <c>first</c> and <c>last</c>, and then the term's parameters after its first.</remarks>
/// <param name="term">The name of a method of the same type or a base class, whose first parameter is the index.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional("POWERSUMGEN_KEEP_ATTRIBUTE")]
public sealed class SumOfAttribute(string term) : Attribute
{
    /// <summary>The name of the method that gives one term.</summary>
    public string Term { get; } = term;
}
