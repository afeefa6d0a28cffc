using System.Numerics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

internal static class DenominatorEmitter
{
    public static IEnumerable<GeneratedFile> Emit(TableModel table, CancellationToken cancellation)
    {
        var members = new MemberFile(table, Family.Denominators, "Denominators");
        var data = new DataFile(table, Family.Denominators, "Denominators.Data", nameof(IDenominatorTable), cancellation);
        data.Integers(nameof(IDenominatorTable.Quotients), ForEachN(DenominatorFormulas.Quotient));
        data.Integers(nameof(IDenominatorTable.BernoulliDenominators), ForEachN(DenominatorFormulas.BernoulliDenominator));

        members.ForwardAll(DenominatorMembers.For(table.Target));
        foreach (var (method, valueAt) in DenominatorMembers.WithSpans)
        {
            SpanProperty.Write(table, members, data, method, valueAt);
        }

        return [members.Finish(), data.Finish()];

        IEnumerable<BigInteger> ForEachN(Func<int, BigInteger> valueAt) => Exponents.UpTo(table.MaxN, cancellation).Select(valueAt);
    }
}
