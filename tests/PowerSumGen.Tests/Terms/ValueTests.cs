namespace PowerSumGen.Tests.Terms;

/// <summary>Sums whose values can be checked by hand.</summary>
public class ValueTests
{
    [Theory]
    [InlineData("k", 1, -2, "long", "0")]
    [InlineData("-k", -4, -1, "long", "10")]
    [InlineData("k / 3", -7, 4, "long", "-5")]
    [InlineData("k % 3 == 0 || k % 5 == 0 ? k : 0", 1, 999, "long", "233168")]
    [InlineData("(k & 1) == 1 ? k * k : -k * k", 1, 100, "long", "-5050")]
    [InlineData("k", long.MaxValue, long.MaxValue, "long", "9223372036854775807")]
    [InlineData("1", long.MinValue, long.MaxValue, "Int128", "18446744073709551616")]
    [InlineData("k * k / 4.0", 1, 3, "double", "3.5")]
    [InlineData("0.1", 1, 10, "double", "1")]
    [InlineData("0", 1, 10, "long", "0")]
    [InlineData("k * (1.0 / 3)", 1, 5, "double", "5")]
    [InlineData("0.1f", 1, 10, "double", "1.0000000149011612")]
    [InlineData("(float)0.1 * k", 1, 1000, "double", "50050.00074580312")]
    [InlineData("MathF.Pow(k, 2) * Math.Pow(2, -2)", 1, 3, "double", "3.5")]
    [InlineData("(int)Math.Pow(y: 3, x: k)", 1, 10, "long", "3025")]
    [InlineData("(long)(0.5 * k * (k + 1))", 1, 4, "long", "20")]
    [InlineData("(long)(BigInteger.Pow(10, 30) * new BigInteger(k) / BigInteger.Pow(10, 29) + BigInteger.One)", 1, 3, "long", "63")]
    [InlineData("Int128.Max((Int128)k << 100 >> 100, Int128.Zero)", -5, 3, "Int128", "6")]
    [InlineData("(long)((ulong)k * 'a')", 1, 2, "long", "291")]
    [InlineData("1e308 * k", 1, 2, "double", "Infinity")]
    [InlineData("double.Epsilon / 4 * k", -300, 301, "double", "3.7E-322")]
    public void A_sum_has_its_value(string term, long first, long last, string type, string expected)
    {
        Compiled sums = TheoryBuild.RowOf(this, term, row => Compiled.Project($"""
            static {row[3]} T(long k) => {row[0]};
            [SumOf(nameof(T))] public static partial {row[3]} S(long first, long last);
            """)).Sums;

        Assert.Equal(type == "double", sums.Call("S", first, last) is double);
        Assert.Equal(expected, FormattableString.Invariant($"{sums.Call("S", first, last)}"));
    }

    [Fact]
    public void Each_run_time_value_is_read_from_wherever_it_is() => Assert.Equal(
        (BigInteger)(10 * (2 + 3 + 5 + 7 + 11 + 13 + (17 * 17) + 19 + 3)),
        Compiled.WithClosedForms("""
            class Config { public int Price = 5; public Config Inner { get; set; } }
            class Base { [Obsolete] public static short Old = 13; }
            static readonly long sum = 2; byte _total = 3; readonly Config config = new Config { Inner = new Config { Price = 7 } };  (int Low, int High) pair = (0, 19); int[] list = new int[3];
            int Counted => 17;
            #pragma warning disable CS0612
            long T(int k, Config given) { var inner = config.Inner; return k * (sum + this._total + config.Price + inner.Price + given.Price + Base.Old + Counted * Counted + pair.High + list.Length); }
            #pragma warning restore CS0612
            [SumOf(nameof(T))] private partial long S(int P, int x, Config first);
            long Run() => S(1, 4, new Config { Price = 11 });
            """).Call("Run"));

    [Fact]
    public void Overloads_are_told_apart_by_their_other_parameters() => Assert.Equal(
        (BigInteger)((6 * 100) + 14 + 36),
        Compiled.Of("""
            static int T(int k, int a) => a * k; static int T(float k) => (int)(k * k); static int T(string text) => 0; static long T(int k, long a) => k * k * k;
            [SumOf("T")] private static partial int S(int first, int last, int a);
            [SumOf("T")] private static partial int S(int first, int last);
            [SumOf("T")] private static partial int S(int first, int last, long a);
            static int Run() => S(1, 3, 100) + S(1, 3) + S(1, 3, 0L);
            """).Call("Run"));

    [Fact]
    public void A_value_that_is_not_finite_counts_as_in_the_loop_if_a_k_uses_it()
    {
        var sums = Compiled.Of("""
            static double One(int k, double a, float b) => a * k; static double Two(int k, double a, float b) => a * k + b; static double Late(int k, double a, float b) => k < 4 ? k : a + b;
            [SumOf("One")] private static partial double S1(int first, int last, double a, float b);
            [SumOf("Two")] private static partial double S2(int first, int last, double a, float b);
            [SumOf("Late")] private static partial double S3(int first, int last, double a, float b);
            """);
        Assert.All(["S1", "S2", "S3"], name => Assert.All([double.NaN, double.PositiveInfinity, double.NegativeInfinity], bad =>
        {
            Assert.Equal(bad, sums.Call(name, 1, 1000, bad, 1f));
            Assert.Equal(name == "S3" ? 0 : double.NaN, sums.Call(name, 0, 0, bad, 1f));
            Assert.Equal(name == "S2" ? bad : 6, sums.Call(name, 1, 3, 1.0, (float)bad));
            Assert.Equal(0.0, sums.Call(name, 3, 1, bad, (float)bad));
        }));
        Assert.Equal(0, BitConverter.DoubleToInt64Bits((double)sums.Call("S1", -2, 2, -1.5, 0f)));
    }

    [Fact]
    public void Overflow_names_the_method_and_its_arguments() => Assert.Equal(
        "S(from: -1, to: 70000, price: 3, Rate: 2) does not fit in int. Declare the method with a wider result, such as BigInteger.",
        Assert.Throws<OverflowException>(() => Compiled.Of("""
            static int Rate => 2; static int T(int k, int p) => p * k * Rate;
            [SumOf("T")] private static partial int S(int from, int to, int price);
            """).Call("S", -1, 70000, 3)).Message);
}
