using System.Reflection;
using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

/// <summary>The members of one table for one number type, so that a test is written once for all of them.</summary>
internal sealed class Overloads(Type table, Type number, BigInteger min, BigInteger max)
{
    private static readonly Dictionary<string, Overloads> ByName = new()
    {
        ["long"] = new(typeof(Large), typeof(long), long.MinValue, long.MaxValue),
        ["ulong"] = new(typeof(Large), typeof(ulong), 0, ulong.MaxValue),
        ["Int128"] = new(typeof(Large), typeof(Int128), Int128.MinValue, Int128.MaxValue),
        ["BigInteger"] = new(typeof(Large), typeof(BigInteger), -(BigInteger.One << 2000), BigInteger.One << 2000),
        ["double"] = new(typeof(Large), typeof(double), 0, 0),
        ["portable long"] = new(typeof(Portable), typeof(long), long.MinValue, long.MaxValue),
        ["portable ulong"] = new(typeof(Portable), typeof(ulong), 0, ulong.MaxValue),
        ["portable BigInteger"] = new(typeof(Portable), typeof(BigInteger), -(BigInteger.One << 2000), BigInteger.One << 2000),
        ["portable double"] = new(typeof(Portable), typeof(double), 0, 0),
    };

    private readonly ILookup<string, MethodInfo> methods = table.GetMethods().ToLookup(method => method.Name);

    public static TheoryData<string> FixedWidth => ["long", "ulong", "Int128", "portable long", "portable ulong"];

    public static TheoryData<string> Unbounded => ["BigInteger", "portable BigInteger"];

    public static TheoryData<string> Integers => [.. FixedWidth, .. Unbounded];

    public static TheoryData<string> Modular => ["long", "ulong", "portable long", "portable ulong", .. Unbounded];

    public static TheoryData<string> Doubles => ["double", "portable double"];

    public int MaxN { get; } = (int)table.GetField("MaxN").GetRawConstantValue();

    /// <summary>The type's minimum; for BigInteger, the least argument to try.</summary>
    public BigInteger Min => min;

    public BigInteger Max => max;

    public CsCheck.Gen<BigInteger> Values => min.IsZero ? Seeded.Natural((int)max.GetBitLength()) : Seeded.Integer((int)(max - 1).GetBitLength());

    public static Overloads Named(string name) => ByName[name];

    public bool Holds(BigInteger value) => number == typeof(BigInteger) || (min <= value && value <= max);

    /// <summary>What a call must give for this true result: itself, or null for an OverflowException.</summary>
    public BigInteger? Expected(BigInteger value) => Holds(value) ? value : null;

    public BigInteger? Call(string name, int? n, params BigInteger[] arguments)
    {
        try
        {
            return Widen(Invoke(name, [.. n is null ? [] : new object[] { n }, .. arguments.Select(Narrow)]));
        }
        catch (OverflowException overflow) when (overflow.Message.Contains("does not fit", StringComparison.Ordinal))
        {
            return null;
        }
    }

    public double Call(string name, int? n, double x) => (double)Invoke(name, n is null ? [x] : [n, x]);

    public (bool Fits, BigInteger Sum) TrySum(int n, BigInteger x)
    {
        object[] arguments = [n, Narrow(x), Narrow(1)];
        return ((bool)Invoke("TrySum", arguments), Widen(arguments[2]));
    }

    private object Invoke(string name, object[] arguments) => methods[name]
        .Single(method => method.ReturnType != typeof(void) && method.GetParameters().Any(parameter => parameter.ParameterType == number))
        .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private object Narrow(BigInteger value) =>
        number == typeof(long) ? (long)value : number == typeof(ulong) ? (ulong)value : number == typeof(Int128) ? (Int128)value : (object)value;

    private static BigInteger Widen(object value) => value switch
    {
        long narrow => narrow,
        ulong narrow => narrow,
        Int128 narrow => narrow,
        _ => (BigInteger)value,
    };
}
