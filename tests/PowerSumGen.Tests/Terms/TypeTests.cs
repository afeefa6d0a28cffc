namespace PowerSumGen.Tests.Terms;

/// <summary>Every integer type, as the index, the result, the budget and a run-time value, at both ends of its range.</summary>
public class TypeTests
{
    internal static readonly (string Name, BigInteger Min, BigInteger Max)[] Types =
    [
        ("sbyte", sbyte.MinValue, sbyte.MaxValue), ("byte", 0, byte.MaxValue), ("short", short.MinValue, short.MaxValue), ("ushort", 0, ushort.MaxValue),
        ("int", int.MinValue, int.MaxValue), ("uint", 0, uint.MaxValue), ("long", long.MinValue, long.MaxValue), ("ulong", 0, ulong.MaxValue),
        ("nint", long.MinValue, long.MaxValue), ("nuint", 0, ulong.MaxValue), ("Int128", Int128.MinValue, Int128.MaxValue),
        ("BigInteger", -BigInteger.Pow(10, 90), BigInteger.Pow(10, 90)),
    ];

    private static readonly Lazy<Compiled> Sums = new(() => Compiled.Of(
        "static BigInteger Same(BigInteger k) => k; static int One(long k) => 1; static BigInteger Tiered(BigInteger k) => k < 5 ? k / 2 : k * k;"
        + string.Concat(Types.Select(type => type.Name).Select(type => $"""
            static BigInteger Times{type}(int k, {type} a) => (BigInteger)a * k + a;
            static double Half{type}(int k, {type} a) => (double)a * k / 2;
            [SumOf("Tiered")] public static partial BigInteger Index{type}({type} first, {type} last);
            [SumOf("Same")] public static partial {type} Result{type}(BigInteger first, BigInteger last);
            [SumOf("Times{type}")] public static partial BigInteger Value{type}(int first, int last, {type} a);
            [SumOf("Times{type}")] public static partial long Narrow{type}(int first, int last, {type} a);
            [SumOf("Half{type}")] public static partial double Real{type}(int first, int last, {type} a);
            [InverseSumOf("One")] public static partial {type} Answer{type}({type} first, BigInteger budget);
            [InverseSumOf("Same")] public static partial {type} Buy{type}({type} first, {type} last, {type} budget, out {type} left);
            [InverseSumOf("Same")] public static partial BigInteger Budget{type}(BigInteger first, {type} budget);
            """))));

    public static TheoryData<string> Names => [.. Types.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Sums_are_exact_or_loud(string name)
    {
        var (_, min, max) = Types.Single(type => type.Name == name);
        var tiered = new RandomTerm("", point => point.K < 5 ? point.K / 2 : point.K * point.K);
        Assert.All([min, 0, max - 9], first => Assert.Equal(tiered.Sum(first, first + 9, default).Truncated(), Sums.Value.Call("Index" + name, first, first + 9)));
        Assert.Equal(BigInteger.Zero, Sums.Value.Call("Index" + name, max, min));
        Assert.All([min - 1, min, 0, 7, max, max + 1], k => Assert.Equal((k >= min && k <= max) || name == "BigInteger" ? k : null, Sums.Value.TryCall("Result" + name, k, k)));
        Assert.All([min, 3, max], a =>
        {
            Assert.Equal(9 * a, Sums.Value.Call("Value" + name, 1, 3, a));
            Assert.Equal(a == 0 || BigInteger.Abs(a) < 1L << 40 ? 9 * a : null, Sums.Value.TryCall("Narrow" + name, 1, 3, a));
            Assert.Equal(new Rational(3 * a, 2).ToDouble(), Sums.Value.Call("Real" + name, 1, 2, a));
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_inverse_fits_or_is_loud(string name)
    {
        var (_, min, max) = Types.Single(type => type.Name == name);
        bool isBounded = name != "BigInteger";
        Assert.Equal(max, Sums.Value.Call("Answer" + name, min, max - min + 1));
        Assert.Equal(max, Sums.Value.Call("Answer" + name, max, 1));
        Assert.Equal(min, Sums.Value.Call("Answer" + name, min + 1, 0));
        Assert.Equal((BigInteger)12, Sums.Value.Call("Answer" + name, 3, 10));
        Assert.Equal(isBounded ? null : max + 1, Sums.Value.TryCall("Answer" + name, max, 2));
        Assert.Equal(isBounded ? null : min - 1, Sums.Value.TryCall("Answer" + name, min, 0));
        Assert.All([0, 13, max], budget => Assert.Equal(
            Oracle.LargestX(1, budget) is var last ? (last, budget - (last * (last + 1) / 2)) : default,
            Sums.Value.CallWithLeft("Buy" + name, 1, max, budget)));
        Assert.Equal(((BigInteger)3, max - 6), Sums.Value.CallWithLeft("Buy" + name, 1, 3, max));
        Assert.Equal((max, BigInteger.Zero), Sums.Value.CallWithLeft("Buy" + name, max, max, max));
        Assert.Equal((max - 1, (BigInteger)9), Sums.Value.CallWithLeft("Buy" + name, max, min, 9));
        Assert.All([0, 5, 6, max], budget => Assert.Equal(Oracle.LargestX(1, budget), Sums.Value.Call("Budget" + name, 1, budget)));
    }
}
