using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Writes a part's polynomial P(x): a test for each interval, then Horner's rule for each residue class.</summary>
/// <param name="code">Where it goes.</param>
/// <param name="arithmetic">What it computes in.</param>
/// <param name="tables">How the full names of its tables begin.</param>
internal sealed class PrefixFunction(CodeWriter code, Arithmetic arithmetic, string tables)
{
    // A longer period keeps its coefficients in tables.
    private const int LongestSwitch = 32;

    /// <summary>The tables that a part needs, as constants.</summary>
    public static void WriteTables(CodeWriter code, string name, Part part)
    {
        foreach (var (piece, i) in part.Prefix.Select((piece, i) => (piece, i)).Where(pair => pair.piece.Period > LongestSwitch))
        {
            foreach (int power in Enumerable.Range(0, piece.Degree + 1).Where(piece.Varies))
            {
                int width = Width(piece, power);
                code.Separate();
                code.Line($"// The coefficient of x^{power} in {name}, for each value of x mod {piece.Period}, in {width} characters each.");
                code.Line($"public const string {TableName(name, i, power)} = \"{string.Concat(piece.Classes.Select(p => Literals.Integer(p.Numerator(power)).PadLeft(width)))}\";");
            }
        }
    }

    /// <summary>The length of the longest table entry, or 0 if there is no table.</summary>
    public static int WidestEntry(Part part) => part.Prefix.Where(piece => piece.Period > LongestSwitch)
        .SelectMany(piece => Enumerable.Range(0, piece.Degree + 1).Where(piece.Varies).Select(power => Width(piece, power)))
        .DefaultIfEmpty()
        .Max();

    /// <summary>Name is the part's, and header the function's. Intervals outside the range are left out.</summary>
    public void Write(string name, string header, Part part, IntegerRange? range = null)
    {
        var pieces = part.Prefix.Select((piece, i) => (Piece: piece, Number: i)).Where(pair => !(pair.Piece.First > range?.Max || pair.Piece.Last < range?.Min)).ToList();
        if (pieces is [{ Piece.Classes: [var only] }])
        {
            code.BreakableLine(header + " =>", Horner(only) + ";");
            return;
        }

        code.Open(header);
        foreach (var (piece, number) in pieces)
        {
            bool isLast = number == pieces[pieces.Count - 1].Number;
            code.Separate();
            if (!isLast)
            {
                code.Open($"if ({arithmetic.Less("x", piece.Last!.Value + 1)})");
            }

            WriteClasses(name, number, piece, mayBeNegative: number == 0 || piece.First!.Value.Sign < 0);
            if (!isLast)
            {
                code.Close();
            }
        }

        code.Close();
    }

    private static string TableName(string name, int piece, int power) => $"{name}Interval{piece + 1}Power{power}";

    private static int Width(Piece piece, int power) => 1 + piece.Classes.Max(p => Literals.Integer(p.Numerator(power)).Length);

    private void WriteClasses(string name, int number, Piece piece, bool mayBeNegative)
    {
        if (piece.Period == 1)
        {
            code.Line($"return {Horner(piece.Classes[0])};");
        }
        else if (piece.Period <= LongestSwitch)
        {
            // Often the classes differ only by a constant.
            bool sharesPowers = piece.Degree > 0 && !Enumerable.Range(1, piece.Degree).Any(piece.Varies);
            string shared = sharesPowers ? Horner(new([0, .. piece.Classes[0].Numerators.Skip(1)], 1)) + " + " : "";
            code.Open($"return {shared}{arithmetic.Residue(piece.Period, mayBeNegative)} switch");
            for (int residue = 0; residue < piece.Period; residue++)
            {
                RationalPolynomial p = piece.Classes[residue];
                code.Line($"{(residue == piece.Period - 1 ? "_" : $"{residue}")} => {(sharesPowers ? arithmetic.Number(p.Numerator(0)) : Horner(p))},");
            }

            code.Close(";");
        }
        else
        {
            // The last interval's variable is in scope in all the others, so each has a name of its own.
            string residue = number == 0 ? "residue" : $"residue{number + 1}";
            string? Entry(int power) => piece.Varies(power) ? arithmetic.Entry(tables + TableName(name, number, power), residue, Width(piece, power)) : null;
            if (Enumerable.Range(0, piece.Degree + 1).Any(piece.Varies))
            {
                code.Line($"int {residue} = {arithmetic.Residue(piece.Period, mayBeNegative)};");
            }

            code.Line($"return {Horner(piece.Classes[0], piece.Degree, Entry)};");
        }
    }

    // The sum of every positive power has the factor x(x + 1), which the JIT then works out once for all the parts.
    private string Horner(RationalPolynomial p)
    {
        if (p.Degree < 2 || !p.NumeratorAt(0).IsZero || !p.NumeratorAt(-1).IsZero)
        {
            return Horner(p, p.Degree, _ => null);
        }

        string rest = Horner(new(TriangularForm.Divide([.. p.Numerators.Skip(1)], slope: 1), 1), p.Degree - 2, _ => null);
        return "x * (x + 1)" + (rest == "1" ? "" : p.Degree == 2 ? $" * {rest}" : $" * ({rest})");
    }

    private string Horner(RationalPolynomial p, int degree, Func<int, string?> entry)
    {
        string value = degree < 0 ? "0" : entry(degree) ?? arithmetic.Number(p.Numerator(degree));
        bool isSum = false;
        for (int power = degree - 1; power >= 0; power--)
        {
            BigInteger coefficient = arithmetic.Reduce(p.Numerator(power));
            string addend = entry(power) is { } read ? " + " + read : coefficient.IsZero ? "" : arithmetic.Plus(coefficient);
            value = (value == "1" ? "x" : isSum ? $"({value}) * x" : $"{value} * x") + addend;
            isSum = addend.Length > 0;
        }

        return value;
    }
}
