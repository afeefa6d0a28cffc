using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>Bernoulli numbers, and the polynomials made from them.</summary>
internal static class BernoulliEmitter
{
    // All the rows up to n = 1000 would take 66 MB, so later ones are built on first use.
    private const int LastEmbeddedRow = 100;
    private const string RuntimeClass = nameof(Bernoulli<>);

    public static IEnumerable<GeneratedFile> Emit(TableModel table, BernoulliNumbers bernoulli, CancellationToken cancellation)
    {
        var members = new MemberFile(table, "Bernoulli");
        var data = new DataFile(table, "Bernoulli.Data", nameof(IBernoulliTable), cancellation);

        members.Forward(Surface.BernoulliNumerator, new("The numerator of the Bernoulli number B_n, with its sign. B_1 is -1/2."), RuntimeClass);
        SpanProperty.Write(table, members, data, Surface.BernoulliNumerator, bernoulli.Numerator);
        data.Integers(nameof(IBernoulliTable.BernoulliNumerators), Exponents.UpTo(table.MaxN, cancellation).Select(bernoulli.Numerator));

        double[] numbers = [.. Exponents.UpTo(table.MaxN, cancellation).Select(n => Fractions.ToDouble(bernoulli.Numerator(n), bernoulli.Denominator(n)))];
        int firstInfinite = Array.FindIndex(numbers, double.IsInfinity);
        string? infinite = firstInfinite < 0 ? null : $"From B_{firstInfinite} on, the even ones are infinite, with their sign.";
        var numberDoc = new Doc("The Bernoulli number B_n, correctly rounded. B_1 is -1/2.") { Remarks = infinite };
        members.Forward(Surface.BernoulliNumber, numberDoc, RuntimeClass, inline: true);
        data.Span("double", nameof(IBernoulliTable.BernoulliNumbers), [new Group<double>(null, numbers)], Literals.Double);
        if (table.Target.HasSpan)
        {
            members.Expression(
                Surface.SpanOf(Surface.BernoulliNumber),
                new($"<c>BernoulliNumber(n)</c> for n from 0 to {table.MaxN}.") { Remarks = infinite },
                $"default({members.Data}).{nameof(IBernoulliTable.BernoulliNumbers)}");
        }

        members.Forward(Surface.Coefficients, new("A new array of n + 2 integers: entry k goes with x^k in d_n (1^n + ... + x^n)."), RuntimeClass);
        members.Forward(
            Surface.BernoulliPolynomialCoefficients,
            new("A new array of n + 1 integers: entry k goes with x^k in <c>BernoulliPolynomialDenominator(n)</c> times B_n(x)."),
            RuntimeClass);
        members.ForwardToKernels(Surface.BernoulliPolynomial, new("The Bernoulli polynomial B_n(x), correctly rounded."));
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
        string row = table.MaxN > LastEmbeddedRow
            ? data.SupportForTable(nameof(LateRows<>), nameof(LateRows<>.Row)) + "(row)"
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
