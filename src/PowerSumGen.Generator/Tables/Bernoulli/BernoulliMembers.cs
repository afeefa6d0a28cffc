using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

internal static class BernoulliMembers
{
    private static readonly string Big = NumberType.BigInteger.Code;

    public static Member Numerator { get; } = OfN(
        Big,
        nameof(ComputedBernoulli.BernoulliNumerator),
        new("The numerator of the Bernoulli number B_n, with its sign. B_1 is -1/2.")) with
    {
        LargestN = Reach.OfSingleNumbers,
    };

    public static Member Number { get; } = OfN(
        "double",
        nameof(ComputedBernoulli.BernoulliNumber),
        new("The Bernoulli number B_n, correctly rounded. B_1 is -1/2.")
        {
            Remarks = $"From B_{ComputedBernoulli.LastFiniteNumber + 2} on, the even ones are infinite, with their sign.",
        }) with
    {
        IsInlined = true,
    };

    public static IEnumerable<Member> For(Target target) =>
    [
        Numerator,
        Number,
        OfN(
            Big + "[]",
            nameof(ComputedBernoulli.Coefficients),
            new("A new array of n + 2 integers: entry k goes with x^k in d_n (1^n + ... + x^n).")),
        OfN(
            Big + "[]",
            nameof(ComputedBernoulli.BernoulliPolynomialCoefficients),
            new("A new array of n + 1 integers: entry k goes with x^k in <c>BernoulliPolynomialDenominator(n)</c> times B_n(x).")),
        OfN("double", nameof(ComputedBernoulli.BernoulliPolynomial), new("The Bernoulli polynomial B_n(x), correctly rounded.")) with
        {
            Parameters = [Parameter.N, new("double", "x", "Where to evaluate it.")],
            Call = Member.InKernels(nameof(ComputedBernoulli.BernoulliPolynomial)),
            IsInlined = true,
        },
        .. new[] { Numerator.Span, Number.Span }.Where(_ => target.HasSpan),
    ];

    private static Member OfN(string type, string name, Doc doc) => new(Family.Bernoulli, type, name, [Parameter.N], doc)
    {
        Call = Member.OnTable(nameof(Bernoulli<>), name),
        LaterCall = $"{nameof(ComputedBernoulli)}.{name}",
        LargestN = Reach.OfPolynomials,
    };
}
