using System.Numerics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>The denominators, which every level has but Int64Sums and Residues.</summary>
internal static class DenominatorEmitter
{
    private const string RuntimeClass = nameof(Denominators<>);

    public static IEnumerable<GeneratedFile> Emit(TableModel table, CancellationToken cancellation)
    {
        var members = new MemberFile(table, "Denominators");
        var data = new DataFile(table, "Denominators.Data", nameof(IDenominatorTable), cancellation);

        members.MaxN();
        data.Number(nameof(ITable.MaxN), table.MaxN);
        data.Integers(nameof(IDenominatorTable.Quotients), ForEachN(DenominatorFormulas.Quotient));
        data.Integers(nameof(IDenominatorTable.BernoulliDenominators), ForEachN(DenominatorFormulas.BernoulliDenominator));

        WithSpan(
            Surface.Denominator,
            DenominatorFormulas.Denominator,
            "d_n, the least common denominator of 1^n + ... + x^n as a polynomial in x.");
        WithSpan(Surface.Quotient, DenominatorFormulas.Quotient, "q_n = d_n / (n + 1), which is squarefree.");
        WithSpan(
            Surface.BernoulliDenominator,
            DenominatorFormulas.BernoulliDenominator,
            "The denominator of the Bernoulli number B_n; 1 where B_n is 0.");
        WithSpan(
            Surface.BernoulliPolynomialDenominator,
            DenominatorFormulas.BernoulliPolynomialDenominator,
            "The least common denominator of the Bernoulli polynomial B_n(x).");

        members.Forward(
            Surface.QuotientPrimes,
            new("The primes of q_n, ascending, in a new array.") { Remarks = "They are the primes p up to M_n for which the base-p digits of n + 1 add up to at least p." },
            RuntimeClass);
        members.Forward(
            Surface.PrimeBound,
            new("floor(M_n), which no prime of q_n exceeds.") { Remarks = "M_n is (n + 2)/2 for even n, and (n + 2)/3 for odd n." },
            RuntimeClass);
        members.Expression(
            Surface.DigitSum,
            new("The sum of the digits of value in base radix.") { OutOfRange = "value is negative, or radix is below 2." },
            members.Support(nameof(DigitSums.DigitSum)) + "(value, radix)");

        return [members.Finish(), data.Finish()];

        void WithSpan(Signature method, Func<int, BigInteger> valueAt, string summary)
        {
            members.Forward(method, new(summary), RuntimeClass);
            SpanProperty.Write(table, members, data, method, valueAt);
        }

        IEnumerable<BigInteger> ForEachN(Func<int, BigInteger> valueAt) => Exponents.UpTo(table.MaxN, cancellation).Select(valueAt);
    }
}
