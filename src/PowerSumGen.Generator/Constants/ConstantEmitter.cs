using System.Xml.Linq;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Mathematics.Formulas;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Constants;

/// <summary>The file of a [BernoulliTable]: literals, and nothing else.</summary>
internal static class ConstantEmitter
{
    private const int MostBitsShown = 160;

    public static GeneratedFile Emit(PartialMember member, ConstantModel table, IReadOnlyList<Entry> entries)
    {
        string formula = $"<c>{new XText(FormulaSite.OnOneLine(table.Formula))}</c>";
        string first = Literals.Integer(table.First);
        string values = $"{formula} for k from {first} to {Literals.Integer(entries[entries.Count - 1].K)}";
        TypeFile file = table.Form == ConstantForm.Polynomial
            ? WritePolynomial(member, table, entries, values, first)
            : WriteTable(member, table, entries, values, first);
        return file.Finish(member.UniqueName);
    }

    private static TypeFile WriteTable(
        PartialMember member, ConstantModel table, IReadOnlyList<Entry> entries, string values, string first)
    {
        bool isSpan = table.Form == ConstantForm.Span, needsArray = isSpan && !member.Target.ReadsTablesInPlace;
        string[] doc =
        [
            $"<summary>{(table.IsLowPart ? $"What rounding to <c>{table.Element}</c> leaves over of " : "")}{values}, "
                + "correctly rounded.</summary>",
            $"<remarks>Entry i belongs to k = {first} + i.{(isSpan ? "" : " Each call makes a new array.")}</remarks>",
        ];

        TypeFile file = member.Begin(doc, usesSupport: needsArray);
        if (needsArray)
        {
            // Here a span over a literal would allocate on each access, so it is over an array that is made once.
            file.Code.BreakableLine(member.Declaration + " =>", $"{file.InSupport(member.UniqueName)}.Values;");
            file.EnterSupport();
            file.Code.Mark();
            file.Code.Open($"internal static class {member.UniqueName}");
            file.Code.Open($"public static readonly {table.Element}[] Values =");
        }
        else
        {
            file.Code.Open($"{member.Declaration} => new {table.Element}[]");
        }

        foreach (Entry entry in entries)
        {
            file.Code.Line($"{Literal(table, entry) + ",",-26} {Comment(table, entry)}");
        }

        file.Code.Close(";");
        return file;
    }

    // One statement for each step, as an expression that is nested a thousand deep could overflow the compiler's stack.
    private static TypeFile WritePolynomial(
        PartialMember member, ConstantModel table, IReadOnlyList<Entry> entries, string values, string first)
    {
        string[] doc =
        [
            $"<summary>The polynomial whose coefficients are {values}, each correctly rounded.</summary>",
            $"<remarks>The coefficient of the ith power belongs to k = {first} + i. It is evaluated by Horner's rule.</remarks>",
        ];
        TypeFile file = member.Begin(doc, inline: true);
        string sum = table.Variable == "sum" ? "total" : "sum";
        file.Code.Open(member.Declaration);
        for (int i = entries.Count - 1; i >= 0; i--)
        {
            string coefficient = Literal(table, entries[i]);
            string step = i == entries.Count - 1
                ? $"{table.Element} {sum} = {coefficient};"
                : $"{sum} = {coefficient} + {table.Variable} * {sum};";
            file.Code.Line($"{step,-44} {Comment(table, entries[i])}");
        }

        file.Code.Line($"return {sum};");
        file.Code.Close();
        return file;
    }

    private static string Literal(ConstantModel table, Entry entry) =>
        table.IsSingle ? Literals.Single(entry.Rounded) : Literals.Double(entry.Rounded);

    private static string Comment(ConstantModel table, Entry entry)
    {
        string k = $"// k = {Literals.Integer(entry.K)}";
        return entry.Exact is { } exact && Integers.Bits(exact.Numerator) + Integers.Bits(exact.Denominator) <= MostBitsShown
            ? $"{k}: {(table.IsLowPart ? "of " : "")}{Literals.Integer(exact.Numerator)}"
                + (exact.IsWhole ? "" : "/" + Literals.Integer(exact.Denominator))
            : k;
    }
}
