using System.Numerics;
using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Tables;

/// <summary>The span property beside an exact method: its values, up to the first that does not fit a long.</summary>
internal static class SpanProperty
{
    public static void Write(TableModel table, MemberFile members, DataFile data, Member method, Func<int, BigInteger> valueAt)
    {
        if (!table.Target.HasSpan)
        {
            return;
        }

        List<BigInteger> values = [.. Enumerable.Range(0, table.MaxN + 1).Select(valueAt).TakeWhile(IntegerRange.Signed(64).Contains)];
        var doc = new Doc($"<c>{method.Name}(n)</c> for n from 0 to {values.Count - 1}.")
        {
            Remarks = values.Count > table.MaxN ? null : $"It ends there because entry {values.Count} does not fit in <c>long</c>.",
        };
        Member property = method.Span with { Doc = doc };
        string name = property.Name + "AsInt64";
        members.Expression(property, $"{members.Data}.{name}");
        data.Span("long", name, values, "public static");
    }
}
