using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>The formula in wrapping words with no division, and the arguments for which that is exact.</summary>
/// <param name="Word">long or Int128.</param>
/// <param name="Range">The x at which each P(x) may be taken.</param>
/// <param name="InputBounds">The integer inputs that must be in a range.</param>
/// <param name="Divisions">How each addend is divided by its denominator.</param>
/// <param name="Combination">How the addends become the total.</param>
internal sealed record FastPathPlan(
    NumberType Word,
    IntegerRange Range,
    IReadOnlyList<(int Input, IntegerRange Range)> InputBounds,
    IReadOnlyList<ExactDivision> Divisions,
    Combination Combination);

/// <summary>
/// A division that leaves no remainder is a multiplication by an inverse modulo the word size, and a shift.
/// </summary>
internal sealed record ExactDivision(BigInteger Inverse, int Shift);

internal abstract record Combination;

/// <summary>An integer total: the sum of the products, over a divisor.</summary>
/// <param name="Divisor">It divides the sum exactly.</param>
/// <param name="LengthTests">If all of these pass, nothing wraps.</param>
/// <param name="SafeEstimate">Nor does it if the sizes add up to less than this in double. Null if nothing can
/// wrap.</param>
internal sealed record WholeCombination(
    BigInteger Divisor, IReadOnlyList<LengthTest> LengthTests, double? SafeEstimate) : Combination;

/// <summary>The length of the longest sum, and Degree times that of the longest input, add up to at most Bits.</summary>
internal sealed record LengthTest(IReadOnlyList<int> Addends, IReadOnlyList<int> Inputs, int Degree, int Bits);

/// <summary>
/// A double total, in twice the precision, which is returned if a bound on its error settles the rounding.
/// </summary>
/// <param name="Weights">For each addend.</param>
/// <param name="SumsFitDouble">For each addend, whether a double holds its integer sum exactly.</param>
/// <param name="Tolerance">Times what the total would be if nothing cancelled, this bounds the error.</param>
/// <param name="OneOperation">How to get the total with a single rounding where the sum is small, if there is a
/// way.</param>
internal sealed record RoundedCombination(
    IReadOnlyList<Weight> Weights, IReadOnlyList<bool> SumsFitDouble, double Tolerance, OneOperation? OneOperation) : Combination;

/// <summary>A constant as the nearest double, and the double nearest to what that leaves over.</summary>
internal sealed record Weight(double High, double Low);

/// <summary>The one sum times its input, or else times or over a constant.</summary>
internal sealed record OneOperation(double? Constant, bool Divides)
{
    /// <summary>A sum is small if it is at most 2 to this power in size, as a double then holds it exactly.</summary>
    public int SumBits { get; init; } = Precision.Double.Bits - 1;
}
