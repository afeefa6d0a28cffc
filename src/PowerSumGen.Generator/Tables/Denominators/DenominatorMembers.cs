using System.Numerics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

internal static class DenominatorMembers
{
    private static readonly string Big = NumberType.BigInteger.Code;

    /// <summary>The methods that have a span property too, each with the formula for its values.</summary>
    public static IReadOnlyList<(Member Method, Func<int, BigInteger> ValueAt)> WithSpans { get; } =
    [
        Sequence(DenominatorFormulas.Denominator, "d_n, the least common denominator of 1^n + ... + x^n as a polynomial in x."),
        Sequence(DenominatorFormulas.Quotient, "q_n = d_n / (n + 1), which is squarefree."),
        Sequence(DenominatorFormulas.BernoulliDenominator, "The denominator of the Bernoulli number B_n; 1 where B_n is 0."),
        Sequence(
            DenominatorFormulas.BernoulliPolynomialDenominator,
            "The least common denominator of the Bernoulli polynomial B_n(x)."),
    ];

    public static IEnumerable<Member> For(Target target) =>
    [
        .. WithSpans.Select(sequence => sequence.Method),
        OfN("int[]", nameof(DenominatorFormulas.QuotientPrimes), new("The primes of q_n, ascending, in a new array.")
        {
            Remarks = "They are the primes p up to M_n for which the base-p digits of n + 1 add up to at least p.",
        }),
        OfN("int", nameof(DenominatorFormulas.PrimeBound), new("floor(M_n), which no prime of q_n exceeds.")
        {
            Remarks = "M_n is (n + 2)/2 for even n, and (n + 2)/3 for odd n.",
        }),
        new(
            Family.Denominators,
            "long",
            nameof(DigitSums.DigitSum),
            [new("long", "value", "At least 0."), new("int", "radix", "At least 2.")],
            new("The sum of the digits of value in base radix.") { OutOfRange = "value is negative, or radix is below 2." })
        {
            Call = $"{nameof(DigitSums)}.{nameof(DigitSums.DigitSum)}",
        },
        .. WithSpans.Where(_ => target.HasSpan).Select(sequence => sequence.Method.Span),
    ];

    private static (Member, Func<int, BigInteger>) Sequence(Func<int, BigInteger> formula, string summary) =>
        (OfN(Big, formula.Method.Name, new(summary)), formula);

    private static Member OfN(string type, string name, Doc doc) => new(Family.Denominators, type, name, [Parameter.N], doc)
    {
        Call = Member.OnTable(nameof(Denominators<>), name),
        LaterCall = $"{nameof(DenominatorFormulas)}.{name}",
        LargestN = Reach.OfDenominators,
    };
}
