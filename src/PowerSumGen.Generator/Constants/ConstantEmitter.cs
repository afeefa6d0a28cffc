using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Constants;

/// <summary>The file of a [BernoulliTable]: literals, and nothing else.</summary>
internal static class ConstantEmitter
{
    private const int MostBitsShown = 160;

    public static GeneratedFile Emit(PartialMember member, ConstantModel table, CancellationToken cancellation)
    {
        string formula = table.Series switch
        {
            SeriesKind.Even => "B_2k",
            SeriesKind.Digamma => "B_2k / (2k)",
            SeriesKind.Stirling => "B_2k / (2k (2k - 1))",
            _ => "B_2k / (2k)!",
        };
        string element = table.IsSingle ? "float" : "double";
        bool needsArray = table.IsSpan && !member.Target.ReadsTablesInPlace;
        string[] doc =
        [
            $"<summary>{(table.IsLowPart ? $"What rounding to <c>{element}</c> leaves over of " : "")}{formula} for k from 1 to {table.Count}, correctly rounded.</summary>",
            $"<remarks>Entry i belongs to k = i + 1.{(table.IsSpan ? "" : " Each call makes a new array.")}</remarks>",
        ];
        TypeFile file = member.Begin(doc, usesSupport: needsArray);
        if (needsArray)
        {
            // Here a span over a literal would allocate on each access, so it is over an array that is made once.
            file.Code.BreakableLine(member.Declaration + " =>", $"{file.InSupport(member.UniqueName)}.Values;");
            file.EnterSupport();
            file.Code.Mark();
            file.Code.Open($"internal static class {member.UniqueName}");
            file.Code.Open($"public static readonly {element}[] Values =");
        }
        else
        {
            file.Code.Open($"{member.Declaration} => new {element}[]");
        }

        WriteEntries(file.Code, table, cancellation);
        file.Code.Close(";");
        return file.Finish(member.UniqueName);
    }

    private static void WriteEntries(CodeWriter code, ConstantModel table, CancellationToken cancellation)
    {
        Precision precision = table.IsSingle ? Precision.Single : Precision.Double;
        foreach (Fraction exact in SeriesTerms.Of(table.Series, table.Count, cancellation))
        {
            double value = table.IsLowPart ? precision.RoundRest(exact) : precision.Round(exact);
            string entry = (table.IsSingle ? Literals.Single(value) : Literals.Double(value)) + ",";
            bool isShort = Integers.Bits(exact.Numerator) + Integers.Bits(exact.Denominator) <= MostBitsShown;
            code.Line(isShort ? $"{entry,-26} // {(table.IsLowPart ? "of " : "")}{Literals.Integer(exact.Numerator)}/{Literals.Integer(exact.Denominator)}" : entry);
        }
    }
}
