using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>Bernoulli numbers, and the polynomials made from them.</summary>
internal static class BernoulliEmitter
{
    // All the rows up to n = 1000 would take 66 MB, so later ones are built on first use.
    private const int LastEmbeddedRow = 100;

    public static IEnumerable<GeneratedFile> Emit(TableModel table, BernoulliNumbers bernoulli, CancellationToken cancellation)
    {
        var members = new MemberFile(table, Family.Bernoulli, "Bernoulli");
        var data = new DataFile(table, Family.Bernoulli, "Bernoulli.Data", nameof(IBernoulliTable), cancellation);
        List<int> exponents = [.. Exponents.UpTo(table.MaxN, cancellation)];

        members.ForwardAll(BernoulliMembers.For(table.Target));
        SpanProperty.Write(table, members, data, BernoulliMembers.Numerator, bernoulli.Numerator);
        data.Integers(nameof(IBernoulliTable.BernoulliNumerators), exponents.Select(bernoulli.Numerator));

        double[] numbers = [.. exponents.Select(n => Fractions.ToDouble(bernoulli.Numerator(n), bernoulli.Denominator(n)))];
        data.Span("double", nameof(IBernoulliTable.BernoulliNumbers), [new Group<double>(null, numbers)], Literals.Double);
        if (table.Target.HasSpan)
        {
            Member span = BernoulliMembers.Number.Span;
            members.Expression(
                span with { Doc = span.Doc with { Summary = $"<c>BernoulliNumber(n)</c> for n from 0 to {table.MaxN}." } },
                $"default({members.Data}).{nameof(IBernoulliTable.BernoulliNumbers)}");
        }

        WriteRows(data, [.. Exponents.UpTo(Math.Min(table.MaxN, LastEmbeddedRow), cancellation).SelectMany(n => RowsOf(bernoulli, n))]);
        if (table.Target.HasIntrinsics)
        {
            WriteFactoredForms(data, bernoulli);
        }

        WriteLateRow(data, table);
        new DoubleKernels(data, table).WriteForms(bernoulli);
        return [members.Finish(), data.Finish()];
    }

    private static StoredRow[] RowsOf(BernoulliNumbers bernoulli, int n) =>
        [StoredRow.OfSum(bernoulli, n), StoredRow.Of($"B_{n}(x)", BernoulliFormula.Bernoulli(bernoulli, n))];

    private static void WriteRows(DataFile data, List<StoredRow> rows)
    {
        StoredRow.Write(data, rows);
        data.Span(
            "double",
            nameof(IBernoulliTable.RoundedTerms),
            rows.Select(row => new Group<double>(row.Name, [.. row.Terms.SelectMany(term => Fractions.ToDoubleDouble(term, row.Denominator))])),
            Literals.Double);
    }

    private static void WriteLateRow(DataFile data, TableModel table)
    {
        string source = $"{nameof(StoredBernoulli<>)}<{Member.Table}>";
        string row = table.MaxN > LastEmbeddedRow
            ? data.Support($"{nameof(KeptRows)}.{nameof(KeptRows.Row)}<{source}>") + "(row)"
            : "throw new ArgumentOutOfRangeException(\"row\")";
        data.Code.Separate();
        data.Code.Line(CodeWriter.OutOfLine);
        data.Code.Line($"public Polynomial {nameof(IBernoulliTable.LateRow)}(int row) => {row};");
    }

    // Every table gets them all, so that the support code needs no check of how many there are.
    private static void WriteFactoredForms(DataFile data, BernoulliNumbers bernoulli)
    {
        var groups =
            from degree in Enumerable.Range(Factored.FirstDegree, Factored.LastDegree - Factored.FirstDegree + 1)
            let form = new TriangularForm(bernoulli, degree - 1)
            let numbers = new Fraction[] { form.MonicInU(1), form.MonicInU(2), new(1, degree) }
            let pairs = numbers.SelectMany(number => Fractions.ToDoubleDouble(number.Numerator, number.Denominator))
            select new Group<double>($"Sum{degree - 1}(x)", [.. pairs]);
        data.Span("double", ConditionalNames.FactoredForms, groups, Literals.Double);
    }
}
