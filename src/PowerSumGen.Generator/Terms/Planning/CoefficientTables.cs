using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>Which coefficients of a P(x) are looked up in tables, and not written as code.</summary>
internal static class CoefficientTables
{
    private const int LongestSwitch = 32;

    public static bool AreUsedFor(Piece piece) => piece.Period > LongestSwitch;

    /// <summary>How many coefficients stand in the code, with one for each table.</summary>
    public static int SizeInCode(Piece piece) => AreUsedFor(piece) ? piece.Degree + 1 : piece.Size;

    /// <summary>The powers of x that have a table.</summary>
    public static IEnumerable<int> PowersOf(Piece piece) =>
        AreUsedFor(piece) ? Enumerable.Range(0, piece.Degree + 1).Where(piece.Varies) : [];

    /// <summary>The characters in one entry.</summary>
    public static int Width(Piece piece, int power) => (LongestEntry(piece, power) / Digits.BitsPerCharacter) + 1;

    public static bool EntriesFitInt64(Addend addend) =>
        addend.Prefix.All(piece => PowersOf(piece).All(power => LongestEntry(piece, power) < 64));

    private static int LongestEntry(Piece piece, int power) =>
        piece.Classes.Max(polynomial => Integers.Bits(polynomial.Numerator(power)));
}
