using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>How generated code writes integers of one kind: wrapping in 64 or 128 bits, or exact.</summary>
internal sealed class Arithmetic(TypeFile file, NumberType? word)
{
    private static readonly IntegerRange Int64 = IntegerRange.Signed(64);

    /// <summary>Null where it is exact.</summary>
    public NumberType? Word => word;

    public string Type => word?.Code ?? file.Support("Wide");

    /// <summary>A long from a value of any integer type, which is known to fit.</summary>
    public static string AsInt64(string value, NumberType type) => !type.IsNative && type.Range is { } range && Int64.Contains(range) ? value : "(long)" + value;

    /// <summary>The comparisons that keep a value of a type inside a range, less those that the type makes true.</summary>
    public static IEnumerable<string> Bounds(string value, NumberType type, IntegerRange range) => [.. AtLeast(value, type, range.Min), .. AtMost(value, type, range.Max)];

    public static IEnumerable<string> AtLeast(string value, NumberType type, BigInteger bound) => type.Range?.Min >= bound ? [] : [$"{value} >= {Literals.Integer(bound)}"];

    public static IEnumerable<string> AtMost(string value, NumberType type, BigInteger bound) => type.Range?.Max <= bound ? [] : [$"{value} <= {Literals.Integer(bound)}"];

    /// <summary>The member of this arithmetic that stands for a value.</summary>
    public BigInteger Reduce(BigInteger value) => word?.Range!.Value.Wrap(value) ?? value;

    public string Number(BigInteger value)
    {
        value = Reduce(value);
        return Int64.Contains(value) ? Literals.Integer(value)
            : word is null ? $"{file.Support("Digits.Number")}(\"{Literals.Integer(value)}\")"
            : $"new {word.Code}({Literals.Hex((ulong)((value >> 64) & ulong.MaxValue))}, {Literals.Hex((ulong)(value & ulong.MaxValue))})";
    }

    /// <summary>Such as " + 5" or " - 1".</summary>
    public string Plus(BigInteger value) => Reduce(value) is var reduced && Int64.Contains(BigInteger.Abs(reduced)) ? PolynomialText.Signed(reduced) : " + " + Number(value);

    public string Less(string x, BigInteger bound) => word is null ? $"{file.Support("Wide.Less")}({x}, {Number(bound)})" : $"{x} < {Literals.Integer(bound)}";

    /// <summary>The residue class of x, as an int.</summary>
    public string Residue(int period, bool mayBeNegative) =>
        word is null ? $"{file.Support("Wide.Residue")}(x, {period})"
        : (period & (period - 1)) == 0 ? $"((int)x & {period - 1})"
        : mayBeNegative ? $"(int)((x % {period} + {period}) % {period})"
        : $"(int)(x % {period})";

    public string Entry(string table, string position, int width) => $"{file.Support(word is null ? "Digits.Entry" : "Digits.Wrapped")}({table}, {position}, {width})";

    /// <summary>An exact integer from a value of any integer type.</summary>
    public string Exact(string value, NumberType type) => type.Name switch
    {
        "ulong" or "nuint" => $"{file.Support("Wide.OfUInt64")}({value})",
        "Int128" => $"{file.Support("Wide.OfInt128")}({value})",
        "BigInteger" => $"{file.Support("Wide.OfBig")}({value})",
        _ => $"({Type}){AsInt64(value, type)}",
    };

    /// <summary>A return of an exact integer as a type, which throws if it does not fit.</summary>
    public void ReturnAs(NumberType type, string value, string exception, string? condition = null)
    {
        NumberType? via = type.Range is not { } range ? null : type == NumberType.Int128 ? type : Int64.Contains(range) ? NumberType.Int64 : NumberType.UInt64;
        string result = via is null ? $"{file.Support("Wide.ToBig")}({value})" : via == type ? "narrow" : $"unchecked(({type.Code})narrow)";
        string?[] tests = [condition, via is null ? null : $"{file.Support("Wide.Fits" + via.RuntimeName)}({value}, out {via.Code} narrow)", via is null || via == type ? null : $"{result} == narrow"];
        if (tests.All(test => test is null))
        {
            file.Code.Line($"return {result};");
            return;
        }

        file.Code.Line("return " + string.Join(" && ", tests.OfType<string>()));
        file.Code.IndentedLine("? " + result);
        file.Code.IndentedLine($": throw {exception};");
    }
}
