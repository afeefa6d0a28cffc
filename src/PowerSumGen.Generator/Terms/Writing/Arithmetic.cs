using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>
/// How generated code writes integers of one kind: wrapping in a word of 64 or 128 bits, or exact where that is null.
/// </summary>
internal sealed class Arithmetic(Scope scope, NumberType? word)
{
    private static readonly IntegerRange Int64 = IntegerRange.Signed(64);

    public bool IsExact => word is null;

    public string Type => word?.Code ?? scope.Support(nameof(Wide));

    /// <summary>A long from a value of any integer type, which is known to fit.</summary>
    public static string AsInt64(string value, NumberType type) =>
        type.FitsInt64 && !type.IsNative ? value : "(long)" + value;

    /// <summary>The comparisons that keep a value of a type inside a range, less those that the type makes true.</summary>
    public static IEnumerable<string> Bounds(string value, NumberType type, IntegerRange range) =>
        [.. AtLeast(value, type, range.Min), .. AtMost(value, type, range.Max)];

    public static IEnumerable<string> AtLeast(string value, NumberType type, BigInteger bound) =>
        type.Range?.Min >= bound ? [] : [$"{value} >= {Literals.Integer(bound)}"];

    public static IEnumerable<string> AtMost(string value, NumberType type, BigInteger bound) =>
        type.Range?.Max <= bound ? [] : [$"{value} <= {Literals.Integer(bound)}"];

    /// <summary>A test of whether a long fits another built-in type, for an unchecked context.</summary>
    public static string Fits(string value, NumberType type) =>
        type == NumberType.UInt64 ? $"{value} >= 0"
        : (type.FitsInt64 ? "" : $"{value} >= 0 && (long)") + $"({type.Code}){value} == {value}";

    /// <summary>The member of this arithmetic that stands for a value.</summary>
    public BigInteger Reduce(BigInteger value) => word?.Range!.Value.Wrap(value) ?? value;

    public string Number(BigInteger value)
    {
        value = Reduce(value);
        return Int64.Contains(value) ? Literals.Integer(value)
            : word is null ? $"{scope.Support(nameof(Digits.Number))}({scope.File.Table(Literals.Integer(value))})"
            : $"new {word.Code}({LowWord(BigIntegers.ShiftRight(value, 64))}, {LowWord(value)})";

        static string LowWord(BigInteger number) => Literals.Hex((ulong)(number & ulong.MaxValue));
    }

    /// <summary>Such as " + 5" or " - 1".</summary>
    public string Plus(BigInteger value) =>
        Int64.Contains(BigInteger.Abs(Reduce(value))) ? PolynomialText.Signed(Reduce(value)) : " + " + Number(value);

    public string Less(string x, BigInteger bound) =>
        word is null ? $"{scope.Support(nameof(Wide.Less))}({x}, {Number(bound)})" : $"{x} < {Literals.Integer(bound)}";

    /// <summary>
    /// The residue class of x, as an int. In a word, x is within a range. An unsigned division is the quickest.
    /// </summary>
    public string Residue(int period, IntegerRange range)
    {
        string unsigned = range.Max <= int.MaxValue ? "uint" : "ulong";
        return word is null ? $"{scope.Support(nameof(Wide.Residue))}(x, {period})"
            : (period & (period - 1)) == 0 ? $"((int)x & {period - 1})"
            : range.Min >= 0 ? $"(int)(({unsigned})x % {period})"
            : range.Min >= -period ? $"(int)(({unsigned})(x + {period}) % {period})"
            : $"(int)((x % {period} + {period}) % {period})";
    }

    public string Entry(string table, string position, int width) =>
        word is not null && width == 1
            ? $"{scope.Support(nameof(Digits.Signed))}({table}[{position}])"
            : (word is null ? scope.Support(nameof(Digits.Entry)) : scope.Support(nameof(Digits.Wrapped)))
                + $"({table}, {position}, {width})";

    /// <summary>A value of any integer type, in this arithmetic. In a word, it must be known to fit a long.</summary>
    public string From(string value, NumberType type) => word is not null ? AsInt64(value, type) : type.Name switch
    {
        "ulong" or "nuint" => $"{scope.Support(nameof(Wide.OfUInt64))}({value})",
        "Int128" => $"{scope.Support(ConditionalNames.WideOfInt128)}({value})",
        "BigInteger" => $"{scope.Support(nameof(Wide.OfBig))}({value})",
        _ => $"({Type}){AsInt64(value, type)}",
    };

    /// <summary>A number of this arithmetic as a type that is known to hold it.</summary>
    public string To(string value, NumberType type) =>
        type == word ? value
        : word is not null ? $"unchecked(({type.Code}){value})"
        : $"{(type == NumberType.BigInteger ? "" : $"({type.Code})")}{scope.Support(nameof(Wide.ToBig))}({value})";

    /// <summary>Writes a statement that ends in an exact integer as some type, or throws if that cannot hold it.</summary>
    /// <param name="start">Such as "return" or "left =".</param>
    /// <param name="value">The exact integer.</param>
    /// <param name="type">An integer type.</param>
    /// <param name="exception">What to throw.</param>
    /// <param name="condition">One more thing that must hold.</param>
    public void WriteNarrowed(string start, string value, NumberType type, Func<string> exception, string? condition = null)
    {
        List<string> tests = condition is null ? [] : [condition];
        string result = type.Range is null ? $"{scope.Support(nameof(Wide.ToBig))}({value})" : scope.Fresh("fitted");
        if (type.Range is not null)
        {
            NumberType via = type == NumberType.Int128 ? type : type.FitsInt64 ? NumberType.Int64 : NumberType.UInt64;
            string fits = via == NumberType.Int64 ? scope.Support(nameof(Wide.FitsInt64))
                : via == NumberType.UInt64 ? scope.Support(nameof(Wide.FitsUInt64))
                : scope.Support(ConditionalNames.WideFitsInt128);
            tests.Add($"{fits}({value}, out {via.Code} {result})");
            if (via != type)
            {
                tests.Add($"unchecked(({type.Code}){result}) == {result}");
                result = $"unchecked(({type.Code}){result})";
            }
        }

        if (tests.Count == 0)
        {
            scope.Code.Line($"{start} {result};");
        }
        else
        {
            scope.Code.Choice($"{start} {string.Join(" && ", tests)}", result, "throw " + exception());
        }
    }
}
