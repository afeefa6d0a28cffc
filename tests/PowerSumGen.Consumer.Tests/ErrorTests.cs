using System.Globalization;
using System.Reflection;
using PowerSumGen.PortableTable;

namespace PowerSumGen.Consumer.Tests;

#pragma warning disable PSG0101, PSG0102 // These calls are meant to throw.

public class ErrorTests
{
    [Fact]
    public void Overflow_names_the_sum_the_limit_and_the_way_out()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NegativeSign = "\u2212" } };
        const string Rounded = " overload for the exact sum, or the double overload for a rounded one.";
        const string Either = "Use the Int128 or BigInteger" + Rounded, Big = "Use the BigInteger" + Rounded;

        Assert.Equal($"Sum5(1952) does not fit in long: Sum5 fits for x from -1952 to 1951. {Either}", Message(() => Faulhaber.Sum5(1952)));
        Assert.Equal($"Sum20(-10) does not fit in long: Sum20 fits for x from -9 to 8. {Either}", Message(() => Faulhaber.Sum(20, -10)));
        Assert.Equal($"Sum20(10) does not fit in ulong: Sum20 fits for x from 0 to 9. {Either}", Message(() => Faulhaber.Sum20(10UL)));
        Assert.Equal($"Sum20(76) does not fit in long: Sum20 fits for x from -9 to 8. {Big}", Message(() => Faulhaber.Sum20(76)));
        Assert.Equal($"Sum127(2) does not fit in Int128: Sum127 fits for x from -2 to 1. {Big}", Message(() => Large.Sum127((Int128)2)));
        Assert.Equal($"Sum5(1952) does not fit in long: Sum5 fits for x from -1952 to 1951. {Big}", Message(() => Portable.Sum5(1952)));
    }

    [Fact]
    public void An_overflowing_range_says_only_what_is_true_of_its_call()
    {
        Assert.Equal(
            "SumRange(2, -3000000, 3000000) does not fit in long. Use the Int128 or BigInteger overload.",
            Message(() => Faulhaber.SumRange(2, -3_000_000, 3_000_000)));
        Assert.Equal("SumRange(20, 1, 76) does not fit in ulong. Use the BigInteger overload.", Message(() => Faulhaber.SumRange(20, 1UL, 76UL)));
        Assert.Equal("SumRange(20, 1, 76) does not fit in Int128. Use the BigInteger overload.", Message(() => Faulhaber.SumRange(20, Int128.One, 76)));
    }

    [Fact]
    public void Int128_is_offered_only_where_it_would_fit()
    {
        for (int n = 2; n <= 130; n++)
        {
            long beyond = (long)Oracle.LargestX(n, Int128.MaxValue) + 1;
            Assert.All([beyond, ~beyond], x => Assert.DoesNotContain("Int128", Message(() => Large.Sum(n, x)), StringComparison.Ordinal));
        }
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(21)]
    [InlineData(int.MinValue)]
    [InlineData(int.MaxValue)]
    public void Every_method_of_n_checks_it(int n)
    {
        var methods = typeof(Faulhaber).GetMethods()
            .Where(method => method.GetParameters() is [{ Name: "n" }, ..] parameters && !parameters.Any(parameter => parameter.ParameterType.IsByRefLike))
            .ToList();
        Assert.Equal(33, methods.Count);
        Assert.All(methods, method =>
        {
            object[] arguments = [n, .. new object[method.GetParameters().Length - 1]];
            AssertRejects("n", "from 0 to 20", () => method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null));
        });
        AssertRejects("n", "from 0 to 20", () => Faulhaber.Sum(n, ReadOnlySpan<long>.Empty, []));
        AssertRejects("n", "from 0 to 20", () => Faulhaber.Sum(n, ReadOnlySpan<double>.Empty, []));
        AssertRejects("n", "from 0 to 20", () => Faulhaber.SumRange(n, 5L, 4L));
        AssertRejects("n", "from 0 to 20", () => Faulhaber.SumRange(n, 5UL, 4UL));
        AssertRejects("n", "from 0 to 20", () => Faulhaber.Sum(n, double.NaN));
    }

    [Fact]
    public void Other_bad_arguments_name_their_parameter_and_range()
    {
        AssertRejects("modulus", "at least 1", () => Faulhaber.SumMod(2, 5L, 0L));
        AssertRejects("modulus", "at least 1", () => Faulhaber.SumMod(2, 5L, -7L));
        AssertRejects("modulus", "at least 1", () => Faulhaber.SumMod(2, 5UL, 0UL));
        AssertRejects("modulus", "at least 1", () => Faulhaber.SumMod(2, 5, BigInteger.Zero));
        AssertRejects("total", "at least 0", () => Faulhaber.InverseSum(0, -1L));
        AssertRejects("total", "at least 0", () => Faulhaber.InverseSum(2, Int128.MinValue));
        AssertRejects("total", "at least 0", () => Faulhaber.InverseSum(2, BigInteger.MinusOne));
        AssertRejects("value", "at least 0", () => Faulhaber.DigitSum(-1, 2));
        AssertRejects("radix", "at least 2", () => Faulhaber.DigitSum(5, 1));
    }

    private static string Message(Func<object> call) => Assert.Throws<OverflowException>(call).Message;

    private static void AssertRejects(string parameter, string range, Action call) =>
        Assert.Contains(range, Assert.Throws<ArgumentOutOfRangeException>(parameter, call).Message, StringComparison.Ordinal);
}
