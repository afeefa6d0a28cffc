using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>
/// Writes an addend's polynomial P(x): a test for each interval, then Horner's rule for each residue class.
/// </summary>
/// <param name="scope">Where it goes.</param>
/// <param name="arithmetic">What it computes in. Words make local functions, and exact integers make methods.</param>
/// <param name="tablePrefix">How the full names of its tables begin.</param>
internal sealed class PolynomialWriter(Scope scope, Arithmetic arithmetic, string tablePrefix)
{
    // Each operation on a wide number takes its own room on the stack, so larger functions are split.
    private const int MostCoefficientsInFunction = 128;

    private readonly CodeWriter code = scope.Code;
    private readonly Queue<Action> splitOff = [];

    /// <summary>The tables that an addend needs, as constants.</summary>
    public static void WriteTables(TypeFile file, string name, Addend addend)
    {
        foreach (var (piece, number) in addend.Prefix.Select((piece, number) => (piece, number)))
        {
            foreach (int power in CoefficientTables.PowersOf(piece))
            {
                int width = CoefficientTables.Width(piece, power);
                string text = string.Concat(
                    piece.Classes.SelectMany(polynomial => Characters(polynomial.Numerator(power), width)));
                file.Code.Separate();
                file.Code.Line($"// The coefficient of x^{power} in {name}, for each x mod {piece.Period}, in {width} characters.");
                file.Code.Line($"public const string {TableName(name, number, power)} = {file.Table(text)};");
            }
        }
    }

    /// <summary>
    /// The sum of an addend from first to last, times its denominator. In a word, the ends may be of type int.
    /// </summary>
    public static string Difference(Addend addend, string function, string first, string last, Arithmetic arithmetic)
    {
        string one = arithmetic.IsExact ? "1" : "1L";
        if (!addend.IsCount)
        {
            return $"{function}({last}) - {function}({first} - {one})";
        }

        BigInteger each = addend.Prefix[0].Classes[0].Numerator(1);
        string count = $"{last} + {one} - {first}";
        string cast = arithmetic.Type == NumberType.Int128.Code ? $"({arithmetic.Type})" : "";
        return each.IsOne ? count : $"{cast}({count}) * {arithmetic.Number(each)}";
    }

    /// <summary>
    /// Name is the addend's, and function what to call it here. Intervals outside the range are left out.
    /// </summary>
    public void Write(string name, string function, Addend addend, IntegerRange? range = null)
    {
        List<Interval> intervals = [.. addend.Prefix
            .Select((piece, number) => new Interval(name, number, piece, range))
            .Where(interval => !(interval.Piece.First > range?.Max || interval.Piece.Last < range?.Min))];
        bool isLarge = intervals.Sum(interval => CoefficientTables.SizeInCode(interval.Piece)) > MostCoefficientsInFunction;
        code.Separate();
        if (!isLarge && !arithmetic.IsExact)
        {
            code.Line(CodeWriter.Inline);
        }

        if (intervals is [{ Piece.Classes: [var only] }])
        {
            code.BreakableLine(Header(function) + " =>", Horner(only) + ";");
            return;
        }

        code.Open(Header(function));
        intervals.ForEach(
            interval => WriteInterval(function, interval, isLast: interval == intervals[intervals.Count - 1], isLarge));
        code.Close();
        while (splitOff.Count > 0)
        {
            code.Separate();
            splitOff.Dequeue()();
        }
    }

    private static IEnumerable<char> Characters(BigInteger entry, int width) => Enumerable.Range(0, width).Reverse()
        .Select(place => BigIntegers.ShiftRight(entry, place * Digits.BitsPerCharacter))
        .Select(upper => (char)(int)(upper & ((1 << Digits.BitsPerCharacter) - 1)));

    private static string TableName(string name, int interval, int power) => $"{name}Interval{interval + 1}Power{power}";

    private string Header(string function) =>
        $"{(arithmetic.IsExact ? "private " : "")}static {arithmetic.Type} {function}({arithmetic.Type} x)";

    // Returns the call of a function that is written once the present one has ended.
    private string SplitOff(string wantedName, Action writeBody)
    {
        string function = scope.Fresh(wantedName.TrimStart('@'));
        splitOff.Enqueue(() =>
        {
            code.Line(CodeWriter.OutOfLine);
            code.Open(Header(function));
            writeBody();
            code.Close();
        });
        return function + "(x)";
    }

    private void WriteInterval(string function, Interval interval, bool isLast, bool isSplit)
    {
        code.Separate();
        if (!isLast)
        {
            code.Open($"if ({arithmetic.Less("x", interval.Piece.Last!.Value + 1)})");
        }

        string name = $"{function}Interval{interval.Number + 1}";
        if (isSplit && interval.Piece.Size > 2)
        {
            code.Line($"return {SplitOff(name, () => WriteClasses(name, interval))};");
        }
        else
        {
            WriteClasses(name, interval);
        }

        if (!isLast)
        {
            code.Close();
        }
    }

    private void WriteClasses(string function, Interval interval)
    {
        Piece piece = interval.Piece;
        if (piece.Period == 1)
        {
            code.Line($"return {Horner(piece.Classes[0])};");
        }
        else if (CoefficientTables.AreUsedFor(piece))
        {
            WriteLookUp(interval);
        }
        else
        {
            WriteSwitch(function, interval);
        }
    }

    private string ResidueIn(Interval interval)
    {
        // The first piece also serves the x before its first k.
        IntegerRange range = interval.Range ?? default;
        return arithmetic.Residue(
            interval.Piece.Period,
            interval.Number == 0 ? range : range with { Min = BigInteger.Max(range.Min, interval.Piece.First!.Value) });
    }

    private void WriteSwitch(string function, Interval interval)
    {
        // Often the classes differ only by a constant.
        Piece piece = interval.Piece;
        bool sharesPowers = piece.Degree > 0 && !Enumerable.Range(1, piece.Degree).Any(piece.Varies);
        string shared = sharesPowers ? Horner(new([0, .. piece.Classes[0].Numerators.Skip(1)], 1)) + " + " : "";
        code.Open($"return {shared}{(sharesPowers ? "(" : "")}{ResidueIn(interval)} switch");
        for (int residue = 0; residue < piece.Period; residue++)
        {
            RationalPolynomial polynomial = piece.Classes[residue];
            string value = sharesPowers ? arithmetic.Number(polynomial.Numerator(0))
                : piece.Size > MostCoefficientsInFunction
                    ? SplitOff($"{function}Class{residue}", () => code.Line($"return {Horner(polynomial)};"))
                : Horner(polynomial);
            code.Line($"{(residue == piece.Period - 1 ? "_" : $"{residue}")} => {value},");
        }

        code.Close(sharesPowers ? ");" : ";");
    }

    private void WriteLookUp(Interval interval)
    {
        // The last interval's variable is in scope in all the others, so each has a name of its own.
        Piece piece = interval.Piece;
        string residue = interval.Number == 0 ? "residue" : $"residue{interval.Number + 1}";
        List<int> powers = [.. CoefficientTables.PowersOf(piece)];
        if (powers.Count > 0)
        {
            code.Line($"int {residue} = {ResidueIn(interval)};");
        }

        string? Entry(int power) => powers.Contains(power)
            ? arithmetic.Entry(
                tablePrefix + TableName(interval.Polynomial, interval.Number, power),
                residue,
                CoefficientTables.Width(piece, power))
            : null;
        code.Line($"return {Horner(piece.Classes[0], piece.Degree, Entry)};");
    }

    // The sum of every positive power has the factor x(x + 1), which the JIT then works out once for all the addends.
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
            string added = entry(power) is { } read ? " + " + read : coefficient.IsZero ? "" : arithmetic.Plus(coefficient);
            value = (value == "1" ? "x" : isSum ? $"({value}) * x" : $"{value} * x") + added;
            isSum = added.Length > 0;
        }

        return value;
    }

    /// <summary>A piece, with the name of its polynomial and its number in that. In a word, x is within Range.</summary>
    private sealed record Interval(string Polynomial, int Number, Piece Piece, IntegerRange? Range);
}
