using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Mathematics.Formulas;

namespace PowerSumGen.Generator.Constants;

/// <summary>Reads a literal exactly as it is written, where C# would round it.</summary>
internal static class NumberLiterals
{
    // Ten to this power is past Formula.MostBits.
    private const int LargestExponent = 30_102;

    private static readonly Regex Letters = new("[A-Za-z]+");
    private static readonly Regex InDecimal = new(@"^(?<whole>\d*)\.?(?<fraction>\d*)([eE](?<exponent>[+-]?\d+))?[A-Za-z]*$");

    public static Fraction ValueOf(SyntaxToken literal, IReadOnlyList<string> variables)
    {
        Place place = FormulaReader.PlaceOf(literal);
        string text = literal.Text.Replace("_", "");

        // To C#, 2m is the decimal 2.
        if (Letters.Matches(text).Cast<Match>().Any(letters => variables.Contains(letters.Value)))
        {
            throw new FormulaException(place, "is one number in C#, and not a product", "write '*' between factors");
        }

        if (text is ['0', 'x' or 'X' or 'b' or 'B', ..])
        {
            return literal.ContainsDiagnostics
                ? throw new FormulaException(place, "is too long for its base", "write it in decimal")
                : (BigInteger)Convert.ToUInt64(literal.Value, CultureInfo.InvariantCulture);
        }

        Match parts = InDecimal.Match(text);
        if (!parts.Success)
        {
            throw new FormulaException(place, "is not a number", "give its exponent some digits");
        }

        string fraction = parts.Groups["fraction"].Value;
        BigInteger digits = Parse(parts.Groups["whole"].Value + fraction);
        BigInteger exponent = Parse(parts.Groups["exponent"].Value) - fraction.Length;
        return BigInteger.Abs(exponent) > LargestExponent ? throw new FormulaException(FormulaFault.TooLong(place))
            : exponent.Sign < 0 ? new Fraction(digits, BigInteger.Pow(10, (int)-exponent))
            : digits * BigInteger.Pow(10, (int)exponent);
    }

    private static BigInteger Parse(string digits) => digits.Length == 0 ? 0 : BigInteger.Parse(digits, CultureInfo.InvariantCulture);
}
