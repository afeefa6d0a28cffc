namespace PowerSumGen.Tests.Terms;

/// <summary>
/// The C# around a formula: order, binding, and the kinds of call that may be expanded. Each program has a class C with
/// a term T, and # stands for its sum. The sum and a plain loop each run on a program that has just started.
/// </summary>
public class ReadingTests
{
    private const string Sum = "[SumOf(\"T\")] public partial long S(int first, int last);";

    private const string Objects = """
        struct Tariff { public long Base; public long Price => Base * 2; public long Times(int k, Tariff other) => Base * k; }
        class Config { public Tariff Tariff = new() { Base = 7 }; public long Price = 7; public static Config Default = new(); }
        struct Counter { long n; public long Next => ++n; public long Seen => n; public long At(int k) => Next * k; }
        struct Lazy { long cached; public long Fee; public long Price { get { if (cached == 0) { cached = 4; Fee = 3; } return cached; } } }
        """;

    private const string Probe = """
        public static class Probe
        {
            public static long Sum(int first, int last) => new C().S(first, last);
            public static long Loop(int first, int last)
            {
                System.Func<int, long> term = new C().T;
                long total = 0;
                for (int k = first; k <= last; k++) total += term(k);
                return total;
            }
        }
        """;

    [Theory]
    [InlineData("Config cfg; public long T(int k) { var c = cfg ?? Config.Default; return k < 10 ? c.Tariff.Price : c.Tariff.Price * k; }")]
    [FullRunData("Config c; public long T(int k) { if (k < 10) return c.Price; ArgumentNullException.ThrowIfNull(c); return c.Price * k; }")]
    [FullRunData("static long Add(in long a, long b) => a + b; public long T(int k) { long x = k; return Add(x, x += 5); }")]
    [FullRunData("public long T(int k) { long x = k; long F(in long v) { x *= 2; return v; } return F(x); }")]
    [InlineData("Tariff x = new() { Base = 1 }, y = new() { Base = 2 }; public long T(int k) { var a = x; return a.Times(k, a = y); }")]
    [FullRunData("int n = int.MaxValue; public long T(int k) => n < 1000 ? (long)(BigInteger.One << n) * k : k;")]
    [FullRunData("double cap = double.NaN; public long T(int k) => Math.Min(k, cap) >= cap ? 100 : 1;")]
    [FullRunData("double cap = 12; public long T(int k) => Math.Min(k, cap) == cap ? 100 : 1;")]
    [InlineData("double r = double.PositiveInfinity; public long T(int k) { double weight = 0; return k < r * weight + 5 ? 100 : 1; }")]
    [FullRunData("static long Capped(int k, double cap = double.PositiveInfinity) => Math.Min(k, (int)cap); public long T(int k) => Capped(k);")]
    [FullRunData("public long T(int k) => checked((uint)(k - 10)) < 5 ? 100 : 1;")]
    [FullRunData("public long T(int k) => checked((uint)k - 10u) / 4;")]
    [InlineData("long start = 300_000_001; int cap = 2; static long Tri(long x) => x * (x + 1) / 2; public long T(int k) => k > 3 ? 0 : Tri(start + Math.Min(k, cap));")]
    [FullRunData("object item = new Config(); public long T(int k) => k * ((item as Config)?.Price ?? 1);")]
    [FullRunData("double r = 2.5; public long T(int k) => k * double.ConvertToInteger<int>(r);")]
    [FullRunData("int n = 17; public long T(int k) { short d = -5; return k * (n / Math.Abs(d)); }")]
    [InlineData("byte? b = 5; object o = 'c'; public long T(int k) => (b is < 0 or 5 ? k : 1) + (o is > 'a' and < 'z' ? 2 * k : 0);")]
    [FullRunData("const bool OnSale = false; static long Off => 2; public long T(int k) => OnSale ? k - Off : k;")]
    [FullRunData("int a = 3, b = -4; public long T(int k) => k * ((a - (b - 1)) / -(-b) << (a & 1 | 2) ^ ~(a > b ? 1 : b > 0 ? 2 : 3));")]
    public void Reads_keep_their_order_and_their_meaning(string members) => AssertAgrees($"partial class C {{ {members} # }}", loops: false);

    [Theory]
    [FullRunData("class B { public long Fee => 2; public long At(int k) => Fee * k; } class D : B { public new long Fee => 50; } partial class G<U> where U : D, new() { U r = new(); public long T(int k) => r.At(k); # } class C : G<D> { }")]
    [InlineData("class B { public int Price = 1; public long T(int k) => Price * k; } partial class C : B { public new int Price = 2; # }")]
    [FullRunData("class B { protected int price = 1; public long T(int k) => price * k; } partial class C : B { protected new int price = 2; # }")]
    [FullRunData("class B { object other = null; public long T(int k) => this == (B)Other ? 1 : k; public object Other => other; } partial class C : B { public static bool operator ==(C a, B b) => true; public static bool operator !=(C a, B b) => false; # }")]
    [FullRunData("class Sale : Config { public int Off = 3; } partial class G<U>(U item) where U : Config { public long T(int k) => item is Sale s ? k * s.Off : k; # } class C() : G<Config>(new Sale());")]
    [InlineData("static class X { extension(string s) { public long Flat(int k) => 2 * k; } } partial class C { string s; public long T(int k) => s.Flat(k); # }")]
    [FullRunData("partial class C { public long T(int k) => k / 10.0 == 0.3 ? 100 : 1; [OverloadResolutionPriority(1)] public long T(int k, long fee = 1000) => fee; # }")]
    public void Each_name_means_what_it_does_in_the_term(string source) => AssertAgrees(source, loops: false);

    [Theory]
    [InlineData("interface IRates { static virtual long Rate(int k) => k; } class Gold : IRates { public static long Rate(int k) => 100 * k; } partial class G<U> where U : IRates { public long T(int k) => U.Rate(k); # } class C : G<Gold> { }")]
    [InlineData("interface IA { long Fee { get; } sealed long At(int k) => Fee * k; } interface IB : IA { new long Fee { get; } } class G : IB { long IA.Fee => 2; long IB.Fee => 50; } partial class C { IB r = new G(); public long T(int k) => r.At(k); # }")]
    [FullRunData("class B { public long Fee => 2; } class D : B { public new long Fee => 50; } class P { public virtual B Rules => new B(); public long T(int k) => Rules.Fee * k; } partial class C : P { public override D Rules => new D(); # }")]
    [FullRunData("partial class O<U> { public class B { public static long Fee = typeof(U).Name.Length; public long T(int k) => Fee * k; } public partial class D : O<int>.B { # } } class C : O<string>.D { }")]
    [FullRunData("struct Q { static Q() { C.Fee = 10; } public long Id(int k) => k; } partial class C { public static long Fee = 1; Q q; public long T(int k) => q.Id(k) + Fee; # }")]
    [FullRunData("static class X { static X() { C.Fee = 10; } extension(Math) { public static long Id(int k) => k; } } partial class C { public static long Fee = 1; public long T(int k) => Math.Id(k) + Fee; # }")]
    [InlineData("partial class C { Lazy lazy; public long T(int k) { var c = lazy; long n = k < 10 ? c.Price : 0; return n + c.Fee; } # }")]
    [FullRunData("partial class C { public long T(int k) => k ^ 0; [OverloadResolutionPriority(1)] public long T(int k, long fee = 1000) => fee; # }")]
    [FullRunData("partial class C { long fee; Config c; Config Opened { get { fee = 5; return c ??= new(); } } public long T(int k) { var s = Opened; return fee * k + s.Price; } # }")]
    [FullRunData("partial class C { long rate; long Fee { get { rate = 7; return 1; } } public long T(int k) => k > 2 ? rate * k : Fee; # }")]
    [InlineData("partial class C { Counter seed; public long T(int k) { var c = seed; return c.Next * k + c.Next + c.Seen + seed.Seen; } # }")]
    [FullRunData("partial class C { readonly Counter seed; public long T(int k) => seed.Next * k + seed.Seen + seed.At(k); # }")]
    [FullRunData("partial class C { Lazy lazy; public long T(int k) => lazy.Price * k + lazy.Fee; # }")]
    [FullRunData("partial class C { Lazy lazy; public long T(int k) { var c = lazy; return k < 10 ? c.Price : c.Price * k; } # }")]
    [InlineData("partial class C { long fee; long Set => fee = 9; static long Add(in long a, long b) => a + b; public long T(int k) => Add(fee, Set) * k; # }")]
    [FullRunData("partial struct C { Lazy lazy; public long T(int k) => lazy.Price * k + lazy.Fee; # }")]
    [FullRunData("partial struct C { Counter seed; public readonly long T(int k) => seed.Next * k + seed.Seen; # }")]
    public void What_is_not_known_to_be_safe_loops(string source) => AssertAgrees(source, loops: true);

    [Theory]
    [InlineData("k * item switch { #, _ => 1 }", "{0} => {0} + 7")]
    [FullRunData("k * item switch { #, _ => 1 }", "{0} => Rate + {0}")]
    [FullRunData("k < 5 ? k : k * item switch { # }", "{0} => {0}")]
    public void A_part_without_k_is_one_value_however_many_branches_it_has(string term, string arm)
    {
        string arms = string.Join(", ", Enumerable.Range(0, 200).Select(i => string.Format(null, arm, i)));
        var sums = Compiled.WithClosedForms($"""

            #pragma warning disable CS8509
            static int Rate => 3;
            static long T(int k, int item) => {term.Replace("#", arms, StringComparison.Ordinal)};
            [SumOf("T")] public static partial long S(int first, int last, int item);
            [InverseSumOf("T")] public static partial int R(int first, int last, long budget, int item, out long left);

            """);

        Assert.All([0, 7, 8, 9, 150, 199, 200], item =>
        {
            var loop = new MethodLoop(k => sums.Call("T", (int)k, item));
            loop.AssertTotal(1, 40, () => sums.Call("S", 1, 40, item));
            loop.AssertInverse(1, 40, 5000, () => sums.CallWithLeft("R", 1, 40, 5000, item));
        });
    }

    [Fact]
    public void Unless_the_formula_needs_each_of_them()
    {
        string arms = string.Concat(Enumerable.Range(0, 12).Select(i => $"{i} => {1 + (i % 4)}, "));
        var sums = Compiled.WithClosedForms($$"""
            static long T(int k, int item) => k / item switch { {{arms}} _ => 5 };
            [SumOf("T")] public static partial long S(int first, int last, int item);
            """);

        Assert.All([0, 11, 12], item => new MethodLoop(k => sums.Call("T", (int)k, item)).AssertTotal(-9, 40, () => sums.Call("S", -9, 40, item)));
    }

    [Fact]
    public void A_value_that_cancels_only_while_it_is_finite_makes_a_call_loop()
    {
        var sums = Compiled.WithClosedForms("""
            static long T(int k, double x) => (long)(k + 0.0 * x);
            [SumOf("T")] public static partial long S(int first, int last, double x);
            """);

        Assert.Equal((BigInteger)6, sums.Call("S", 1, 3, 1e300));
        Assert.All([double.NaN, double.PositiveInfinity, double.NegativeInfinity], x =>
            new MethodLoop(k => sums.Call("T", (int)k, x)).AssertTotal(1, 3, () => sums.Call("S", 1, 3, x)));
    }

    private static void AssertAgrees(string source, bool loops)
    {
        const string Start = "using System; using System.Numerics; using System.Runtime.CompilerServices; using PowerSumGen;\n#pragma warning disable\n";
        Built built = new Consumer(Start + Objects + source.Replace("#", Sum, StringComparison.Ordinal), Probe) { Nullable = true, HasPrebuiltSupport = true }.Build();
        object Outcome(string method, int first, int last)
        {
            object result = null;
            return Record.Exception(() => result = new Compiled(built.Load().GetType("Probe")).Call(method, first, last))?.GetType() ?? result;
        }

        Assert.Equal(loops, built.Suggestions.Length > 0);
        Assert.All([(1, 10), (1, 2), (20, 30), (0, 20)], range =>
            Assert.Equal(Outcome("Loop", range.Item1, range.Item2), Outcome("Sum", range.Item1, range.Item2)));
    }
}
