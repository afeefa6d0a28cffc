using System.Reflection;
using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

#pragma warning disable PSG0101, PSG0102 // Some of these calls are meant to throw.

/// <summary>Tables that compute past their maxN, against a table that holds those n.</summary>
public class AnyExponentTests
{
    private static readonly int[] Exponents = [.. Enumerable.Range(0, 40), 62, 63, 64, 65, 101, 126, 127, 128, 129, 130];

    private static readonly BigInteger[] Integers =
    [
        0, 1, 2, 3, 4, -1, -2, -3, 9, -10, 76, 1951, -1953, 3_000_000, uint.MaxValue, 1L << 32, 1_000_000_007,
        long.MinValue, long.MaxValue, ulong.MaxValue, Int128.MinValue, Int128.MaxValue, BigInteger.Pow(-10, 41),
    ];

    private static readonly double[] Doubles =
        [0, -0.0, 1, -1, -2, 0.5, -0.5, 0.3, -7.25, 3, 17, 236, -237, 1e5, 1e17, -1e300, 1e-200, double.NaN, double.NegativeInfinity];

    [Theory]
    [FullRunData(typeof(Endless), typeof(Large), 33)]
    [InlineData(typeof(Bare), typeof(Large), 33)]
    [FullRunData(typeof(PortableEndless), typeof(Portable), 29)]
    public void Every_method_gives_what_a_larger_table_gives(Type computed, Type stored, int count)
    {
        int[] exponents = computed == typeof(Endless) ? [.. Exponents, 258, 259, 260, 262, 999, 1000] : Exponents;
        Assert.Equal(count, MethodsOfN(computed).Count);
        Seeded.Repeat(0, random => Assert.All(MethodsOfN(computed), method =>
        {
            Type[] types = [.. method.GetParameters().Select(parameter => parameter.ParameterType)];
            MethodInfo expected = stored.GetMethod(method.Name, types);
            foreach (int n in exponents.SelectMany(n => Enumerable.Repeat(n, types.Length == 1 ? 1 : n > 130 ? 6 : 16)))
            {
                object[] arguments = [n, .. types.Skip(1).Select(type => Pick(type, random))];
                string call = $"{method.Name}({string.Join(", ", arguments)})";
                Assert.Equal([call, .. Outcome(expected, arguments)], [call, .. Outcome(method, arguments)]);
            }
        }));
    }

    [Fact]
    public void Span_forms_give_what_a_larger_table_gives() => Assert.All(Exponents, n =>
    {
        long largest = Large.InverseSum(n, long.MaxValue);
        long[] longs = [~largest, -1, 0, largest];
        double[] doubles = [.. Doubles];
        long[] expectedLongs = [.. longs.Select(x => Large.Sum(n, x))];
        Endless.Sum(n, longs, longs);
        Endless.Sum(n, doubles, doubles);

        Assert.Equal(expectedLongs, longs);
        Assert.Equal(Doubles.Select(x => Large.Sum(n, x)), doubles);
    });

    [Fact]
    public void A_span_form_that_throws_has_written_nothing()
    {
        long[] sums = [7, 7];
        Assert.Throws<OverflowException>(() => Endless.Sum(20, [1L, 9L], sums));
        Assert.Throws<ArgumentException>("destination", () => Endless.Sum(20, [1L, 2L, 3L], sums));
        Assert.Throws<ArgumentException>("destination", () => Endless.Sum(20, [1.0], []));
        Assert.Equal([7, 7], sums);
    }

    [Fact]
    public void Every_method_names_its_limit() => Assert.All(MethodsOfN(typeof(Endless)), method =>
    {
        int limit = method.Name switch
        {
            "BernoulliNumerator" => 1_000_000,
            "Sum" or "SumRange" when method.ReturnType == typeof(BigInteger) => 1_000_000,
            "BernoulliNumbersMod" or "SumCoefficientsMod" => 4_000_000,
            "SumMod" or "BernoulliMod" or "Quotient" or "QuotientPrimes" or "PrimeBound" => int.MaxValue,
            var name => name.EndsWith("Denominator", StringComparison.Ordinal) ? int.MaxValue : 10_000,
        };
        Assert.All([-1, int.MinValue, unchecked(limit + 1)], n =>
        {
            object[] arguments = [n, .. new object[method.GetParameters().Length - 1]];
            AssertNames(limit, () => method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
        });
    });

    [Fact]
    public void Span_forms_and_empty_ranges_name_the_limit_too()
    {
        AssertNames(10_000, () => Endless.Sum(10_001, ReadOnlySpan<long>.Empty, []));
        AssertNames(10_000, () => Endless.Sum(-1, ReadOnlySpan<double>.Empty, []));
        AssertNames(10_000, () => Endless.SumRange(10_001, 5L, 4L));
        AssertNames(10_000, () => Endless.Sum(10_001, double.NaN));
    }

    [Fact]
    public void A_table_without_the_property_mentions_it() =>
        Assert.Contains("AnyExponent = true", Assert.Throws<ArgumentOutOfRangeException>(() => Faulhaber.Denominator(21)).Message);

    [Fact]
    public void The_property_adds_no_member() => Assert.Equal(
        typeof(Faulhaber).GetMembers().Where(member => member.Name is not ['S', 'u', 'm', >= '1' and <= '9', ..]).Select(member => $"{member}"),
        typeof(Bare).GetMembers().Select(member => $"{member}"));

    private static void AssertNames(int limit, Action call) =>
        Assert.Contains($"from 0 to {limit},", Assert.Throws<ArgumentOutOfRangeException>("n", call).Message, StringComparison.Ordinal);

    private static List<MethodInfo> MethodsOfN(Type table) =>
    [
        .. table.GetMethods().Where(method => method.GetParameters() is [{ Name: "n" }, ..] && method.ReturnType != typeof(void)),
    ];

    private static object Pick(Type type, Random random)
    {
        BigInteger value = Integers[random.Next(Integers.Length)];
        return type.IsByRef ? null
            : type == typeof(long) ? long.CreateSaturating(value)
            : type == typeof(ulong) ? ulong.CreateSaturating(value)
            : type == typeof(Int128) ? Int128.CreateSaturating(value)
            : type == typeof(double) ? Doubles[random.Next(Doubles.Length)]
            : (object)value;
    }

    // The result and any out value, or else the exception. A double counts bit by bit.
    private static object[] Outcome(MethodInfo method, object[] arguments)
    {
        object[] copy = [.. arguments];
        try
        {
            object result = method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, copy, null);
            return [result is double real && !double.IsNaN(real) ? BitConverter.DoubleToInt64Bits(real) : result, .. copy];
        }
        catch (Exception failure) when (failure is OverflowException or ArgumentException)
        {
            return [failure.GetType(), failure.Message];
        }
    }
}
