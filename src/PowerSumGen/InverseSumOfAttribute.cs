using System.Diagnostics;

namespace PowerSumGen;

/// <summary>Implements a partial method as the largest last for which term(first) + ... + term(last) is at most a budget.</summary>
/// <remarks>
/// The method takes <c>first</c> and <c>budget</c>, and then the term's parameters after its first. It returns the type of <c>first</c>.
/// A parameter named <c>last</c> before the budget caps the answer, and a final <c>out</c> parameter gets what is left.
/// </remarks>
/// <param name="term">The name of a method of the same type or a base class, whose first parameter is the index.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
[Conditional("POWERSUMGEN_KEEP_ATTRIBUTE")]
public sealed class InverseSumOfAttribute(string term) : Attribute
{
    /// <summary>The name of the method that gives one term.</summary>
    public string Term { get; } = term;
}
