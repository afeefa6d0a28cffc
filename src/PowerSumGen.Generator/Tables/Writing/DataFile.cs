using System.Numerics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>A run of values in a table, under a comment that says what they are.</summary>
internal sealed record Group<T>(string? Comment, IReadOnlyList<T> Values);

/// <summary>A file of numbers or kernels: one part of the struct that holds a table's data, outside the user's type.</summary>
internal sealed class DataFile
{
    // The tables of the shortest calls. On Mono, wrapping one in a span costs several times as much as the call.
    private static readonly string[] ReadAsArrays =
    [
        nameof(IInt64Table.LargestInt64),
        nameof(ISumTable.LargestUInt64),
        nameof(IInt64Table.Origins64),
        nameof(IInt64Table.Values64),
        nameof(IBernoulliTable.BernoulliNumbers),
    ];

    private readonly CodeWriter code = new();
    private readonly TableModel table;
    private readonly string fileName;
    private readonly SortedSet<string> uses = new(StringComparer.Ordinal);
    private readonly CancellationToken cancellation;

    public DataFile(TableModel table, Family family, string fileName, string implements, CancellationToken cancellation)
    {
        this.table = table;
        this.fileName = fileName;
        uses.Add(implements);
        this.cancellation = cancellation;
        code.Separate();
        code.Open("namespace " + table.Target.RuntimeNamespace);
        code.Line("using global::System;");
        code.Separate();
        code.Line($"// Numbers worked out for {table.Type.Declaration.Name}. {implements} says what each table holds.");
        bool isFirst = family == table.Level.FirstFamily();
        if (isFirst)
        {
            // Only one part of a type may have these attributes.
            code.Mark();
        }

        code.Open($"internal readonly partial struct {table.Type.UniqueName} : {implements}");
        if (isFirst)
        {
            code.Line($"public int {nameof(ITable.MaxN)} => {Literals.Integer(table.MaxN)};");
        }
    }

    public CodeWriter Code => code;

    /// <summary>Gets these names of the support code copied.</summary>
    public void Use(params string[] names) => uses.UnionWith(names);

    /// <summary>The name of a method in the support code, for this table. Asking for it gets it copied.</summary>
    public string Support(string method)
    {
        uses.UnionWith(method.Split('.', '<', '>').Except([Member.Table, ""]));
        return method.Replace(Member.Table, table.Type.UniqueName);
    }

    public void OpenInlined(string header, bool isInlined = true, string? comment = null)
    {
        code.Separate();
        if (comment is not null)
        {
            code.Line("// " + comment);
        }

        if (isInlined)
        {
            code.Line(CodeWriter.Inline);
        }

        code.Open(header);
    }

    /// <summary>A public method that picks a kernel by n. With a constant n, only that kernel is inlined.</summary>
    public void Switch(string signature, List<int> exponents, Func<int, string> kernel, string otherwise)
    {
        OpenInlined("public " + signature);
        code.Open("switch (n)");
        exponents.ForEach(n => code.Line($"case {n}: return {kernel(n)};"));
        code.Line($"default: return {otherwise};");
        code.Close();
        code.Close();
    }

    public void Span(string element, string name, IEnumerable<BigInteger> values, string modifiers = "public") =>
        Span(element, name, [new Group<BigInteger>(null, [.. values])], Literals.Integer, modifiers);

    public void Span<T>(string element, string name, IEnumerable<Group<T>> groups, Func<T, string> literal, string modifiers = "public")
    {
        code.Separate();
        bool isArray = table.Target.MayRunOnMono && ReadAsArrays.Contains(name);
        string property = $"{modifiers} {(isArray ? element + "[]" : $"ReadOnlySpan<{element}>")} {name} =>";
        if (table.Target.ReadsTablesInPlace)
        {
            ArrayLiteral($"{property} new {element}[]", groups, literal);
            return;
        }

        // A small table has few arrays, and nearly every call reads them all.
        if (table.IsSmall)
        {
            code.Line($"{property} {name}Array;");
            code.Separate();
            ArrayLiteral($"private static readonly {element}[] {name}Array =", groups, literal);
            return;
        }

        // A class for each array, so that each is made when it is first read.
        code.Line($"{property} {name}Array.Values;");
        code.Separate();
        code.Mark();
        code.Open($"private static class {name}Array");
        ArrayLiteral($"public static readonly {element}[] Values =", groups, literal);
        code.Close();
    }

    public void Integers(string name, IEnumerable<BigInteger> values) => Integers(name, [new Group<BigInteger>(null, [.. values])]);

    /// <summary>An IntegerTable, with its index and its limbs.</summary>
    public void Integers(string name, IEnumerable<Group<BigInteger>> groups)
    {
        var builder = new IntegerTableBuilder();
        List<Group<ulong>> limbs = [new("Magnitudes, in 64-bit limbs. The signs are in the index.", [])];
        foreach (var group in groups)
        {
            int start = builder.Limbs.Count;
            foreach (BigInteger value in group.Values)
            {
                builder.Add(value);
            }

            limbs.Add(new(group.Comment, builder.Limbs.GetRange(start, builder.Limbs.Count - start)));
        }

        code.Separate();
        code.Line($"public IntegerTable {name} => new IntegerTable({name}Index, {name}Limbs);");
        Span("ulong", name + "Limbs", limbs, limb => Literals.Integer(limb), "private static");
        Group<int> index = new("For each number, twice the position of its first limb, plus 1 if it is negative.", builder.Index);
        Span("int", name + "Index", [index], entry => Literals.Integer(entry), "private static");
    }

    public GeneratedFile Finish() => new($"{table.Type.UniqueName}.{fileName}.g.cs", code.Finish(), new(uses));

    private void ArrayLiteral<T>(string header, IEnumerable<Group<T>> groups, Func<T, string> literal)
    {
        code.Open(header);
        foreach (var group in groups)
        {
            cancellation.ThrowIfCancellationRequested();
            if (group.Comment is not null)
            {
                code.Line("// " + group.Comment);
            }

            code.List(group.Values.Select(literal));
        }

        code.Close(";");
    }
}
