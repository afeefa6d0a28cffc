using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>One polynomial that a table embeds.</summary>
internal sealed record StoredRow(string Name, string Formula, List<BigInteger> Terms, BigInteger Denominator)
{
    public static StoredRow Of(string name, BernoulliFormula formula) =>
        new(name, Formulas.InX(formula), [.. formula.Terms().Select(term => term.Coefficient)], formula.Denominator);

    public static StoredRow OfSum(BernoulliNumbers bernoulli, int n) => Of($"Sum{n}(x)", BernoulliFormula.Sum(bernoulli, n));

    /// <summary>Writes the members of IRowTable.</summary>
    public static void Write(DataFile data, List<StoredRow> rows)
    {
        List<BigInteger> starts = [0];
        foreach (StoredRow row in rows)
        {
            starts.Add(starts[starts.Count - 1] + row.Terms.Count);
        }

        data.Span("int", nameof(IRowTable.RowStarts), starts);
        data.Span("ulong", nameof(IRowTable.RowDenominators), rows.Select(row => row.Denominator));
        data.Integers(nameof(IRowTable.Terms), rows.Select(row => new Group<BigInteger>($"{row.Name} = {row.Formula}", row.Terms)));
    }
}
