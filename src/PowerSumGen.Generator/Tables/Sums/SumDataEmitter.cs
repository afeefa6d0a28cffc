using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// The limits, coefficients and results that fixed-width sums read, and the kernels. IInt64Table gives the layout.
/// </summary>
internal static class SumDataEmitter
{
    private static readonly IntegerRange Word = IntegerRange.Signed(64);

    public static GeneratedFile Emit(
        TableModel table, List<FixedWidthEntry> entries, CancellationToken cancellation)
    {
        string implements = table.IsSmall ? nameof(IInt64Table) : nameof(ISumTable);
        var data = new DataFile(table, Family.Int64Sums, "Sums.Data", implements, cancellation);

        data.Span("long", nameof(IInt64Table.LargestInt64), entries.Select(entry => entry.Arguments(NumberType.Int64).Max));
        WriteValues(data, bits: 64, entries.Select(RunIn64));
        WriteThrowOverflow(data, table);
        if (table.IsSmall)
        {
            return data.Finish();
        }

        data.Span("ulong", nameof(ISumTable.LargestUInt64), entries.Select(entry => entry.Arguments(NumberType.UInt64).Max));
        if (table.Target.HasInt128)
        {
            var largest = entries.Select(entry => entry.N == 0 ? 0 : entry.Arguments(NumberType.Int128).Max);
            data.Span("ulong", ConditionalNames.LargestInt128, largest);
            WriteValues(data, bits: 128, entries.Select(entry => entry.IsLookedUp(NumberType.Int128)
                ? Results(entry, NumberType.Int128)
                : Coefficients(entry, bits: 128, count: (entry.N + 1) / 2)));
        }

        new DoubleKernels(data, table).WriteSums();
        return data.Finish();
    }

    /// <summary>Where the run of one n starts in Values64.</summary>
    public static int OriginIn64(IEnumerable<FixedWidthEntry> entries, int n) =>
        (int)LayOut(bits: 64, entries.Take(n + 1).Select(RunIn64)).Origins[n];

    private static void WriteThrowOverflow(DataFile data, TableModel table)
    {
        string method = SumMembers.ThrowOverflow(table);
        data.Use(method.Split('.'));
        data.Code.Separate();
        data.Code.Line(CodeWriter.Inline);
        data.Code.BreakableLine(
            $"public void {nameof(IInt64Table.ThrowOverflow)}(int n, long x, long largest) =>", $"{method}(n, x, largest);");
    }

    private static Run RunIn64(FixedWidthEntry entry) => entry.IsLookedUp(NumberType.Int64)
        ? Results(entry, NumberType.UInt64)
        : Coefficients(entry, bits: 64, count: Wrapping.FirstLookedUp64 / 2);

    private static Run Results(FixedWidthEntry entry, NumberType type) => new(
        $"Sum{entry.N}(x) for x from 0 to {Literals.Integer(entry.Arguments(type).Max)}",
        [.. Enumerable.Range(0, (int)entry.Arguments(type).Max + 1).Select(x => entry.Sum.At(x))]);

    // Of T^count down to T, each times the inverse of the denominator.
    private static Run Coefficients(FixedWidthEntry entry, int bits, int count)
    {
        if (entry.N == 0)
        {
            return new Run(null, []);
        }

        TriangularForm form = entry.Sum.Form;
        BigInteger inverse = form.InverseOfDenominator(bits);
        return new Run(
            $"Sum{entry.N}(x) = {Formulas.InT(form)}: the coefficients from T^{count} down, modulo 2^{bits}",
            [.. Enumerable.Range(1, count).Reverse().Select(power => form.Coefficients.ElementAtOrDefault(power) * inverse)]);
    }

    private static void WriteValues(DataFile data, int bits, IEnumerable<Run> runs)
    {
        var (origins, groups) = LayOut(bits, runs);
        data.Span("int", $"Origins{bits}", origins);
        data.Span("long", $"Values{bits}", groups, value => Literals.Integer(Word.Wrap(value)));
    }

    private static (List<BigInteger> Origins, List<Group<BigInteger>> Groups) LayOut(int bits, IEnumerable<Run> runs)
    {
        List<BigInteger> origins = [];
        List<Group<BigInteger>> groups = [];
        Dictionary<string, int> starts = [];
        int position = 0;
        foreach (Run run in runs)
        {
            // Once no x above 1 fits, all even n have the same results, and so do all odd n.
            string key = string.Join(" ", run.Values.Select(Literals.Integer));
            if (!starts.TryGetValue(key, out int start))
            {
                starts[key] = start = position;
                position += run.Values.Count;
                groups.Add(new(
                    run.Comment,
                    bits == 64 ? run.Values : [.. run.Values.SelectMany(value => new[] { BigIntegers.ShiftRight(value, 64), value })]));
            }

            origins.Add(start);
        }

        return (origins, groups);
    }

    private sealed record Run(string? Comment, List<BigInteger> Values);
}
