namespace PowerSumGen.Tests.Terms;

/// <summary>Which method a sum calls, and what the names in it mean. Each program's Run gives a number that only the right ones would.</summary>
public class FindingTests
{
    private const string Sum = "[SumOf(\"T\")] public partial long S(int first, int last);";

    [Theory]
    [InlineData("class B { protected int price = 2; protected long T(int k) => price * k; } partial class C : B { # }", 12, false)]
    [FullRunData("class B { public long T(int k) => k; } partial class C : B { public new long T(int k) => 2 * k; # }", 12, false)]
    [FullRunData("class B { public long T(int k) => k | 0; } partial class C : B { public string T(double k) => null; # }", 6, true)]
    [FullRunData("class B { protected long T(int k) => k | 0; } partial class C : B { public string T(double k) => null; # }", 6, true)]
    [InlineData("class B { protected static long T(int k) => k | 0; } partial class C : B { public string T(double k) => null; # }", 6, true)]
    [FullRunData("abstract partial class B { protected abstract long T(int k); # } class C : B { protected override long T(int k) => 3; }", 9, true)]
    [FullRunData("class B { public virtual long T(int k) => k; } sealed partial class C : B { public override long T(int k) => base.T(k) + 1; # }", 9, false)]
    [FullRunData("class B { public virtual long T(int k) => k; } sealed partial class C : B { # }", 6, false)]
    [InlineData("class B<U> { protected int price = 2; protected long T(int k) => price * k; } partial class C : B<string> { # }", 12, false)]
    [FullRunData("partial class B(long price) { long T(int k) => price * k; # } class C() : B(4);", 24, false)]
    [FullRunData("partial class C { long T(in int k) => k | 0; # }", 6, true)]
    [InlineData("partial class C { private partial long T(int k); private partial long T(int k) => k; # }", 6, false)]
    [FullRunData("partial class C { long T(int k) => S2(1, k); long U(int k) => k; [SumOf(\"U\")] private partial long S2(int a, int b); # }", 10, true)]
    [FullRunData("partial class C { long T(byte k) => k switch { < 2 => 1, >= 2 => k }; # }", 6, false)]
    [FullRunData("partial class O { public const int MaxN = 100; [PowerSumTable(2)] public partial class B { long T(int k) => MaxN * k; # } } class C : O.B { }", 12, false)]
    [InlineData("partial class O { public const int MaxN = 100; [PowerSumTable(2)] public partial class B { const int Cap = MaxN + 1; long T(int k) => Cap * k; # } } class C : O.B { }", 18, false)]
    [FullRunData("partial class O { public const int MaxN = 100; [PowerSumTable(2)] public partial class H { public static int Of(int k) => MaxN * k; } } partial class C { long T(int k) => O.H.Of(k); # }", 12, true)]
    [FullRunData("partial class O { static long Sum2(long k) => 0; [PowerSumTable(2)] public partial class B { long T(int k) => Sum2(k); # } } class C : O.B { }", 20, true)]
    [FullRunData("partial class O { static int[] Denominators = []; [PowerSumTable(2)] public partial class B { long T(int k) => Denominators.Length; # } } class C : O.B { }", 9, true)]
    public void The_sum_follows_what_runs(string source, long total, bool loops)
    {
        Built built = new Consumer(
            "using PowerSumGen;\n#pragma warning disable CS0414\n" + source.Replace("#", Sum, StringComparison.Ordinal),
            "class Probe { public static long Run() => new C().S(1, 3); }")
        { HasPrebuiltSupport = true }.Build();

        Assert.Equal((total, loops), (built.Run(), built.Suggestions.Length > 0));
    }

    [Fact]
    public void The_other_attributes_also_get_the_MaxN_of_the_table_around_them() => Assert.Equal("3 4", new Consumer("""
        using PowerSumGen;
        partial class Probe
        {
            const int MaxN = 50;
            [PowerSumTable(3)] partial class Table
            {
                [BernoulliTable(BernoulliSeries.Even, MaxN)] public static partial double[] Evens();
                const int More = MaxN + 1;
                [PowerSumTable(More)] public partial class Inner { }
            }
            public static string Run() => Table.Evens().Length + " " + Table.Inner.MaxN;
        }
        """).Build().Run());

    [Fact]
    public void A_type_behind_an_extern_alias_is_named_through_it()
    {
        static Built Library(string name, int rate) =>
            new Consumer($"namespace Game {{ public class Config {{ public static int Rate = {rate}; public int Own = {rate}; }} }}") { Name = name }.Build();

        Built built = new Consumer("""
            extern alias Old;
            using PowerSumGen;
            using System.Collections.Generic;
            partial class Probe
            {
                static long T(int k, Old::Game.Config config) => k * Old::Game.Config.Rate + config.Own;
                static long T(int k, Game.Config config) => k * Game.Config.Rate;
                static long U(int k, List<Old::Game.Config[]> all) => all[0][k].Own;
                [SumOf("T")] private static partial long S(int first, int last, Old::Game.Config config);
                [SumOf("T")] private static partial long S(int first, int last, Game.Config config);
                [InverseSumOf("U")] private static partial int R(int first, long budget, List<Old::Game.Config[]> all);
                public static string Run() => $"{S(1, 3, new Old::Game.Config())} {S(1, 3, new Game.Config())} {R(0, 1, [[new()]])}";
            }
            """) { Libraries = [Library("New", 100)], Aliased = [("Old", Library("Old", 2))] }.Build();

        Assert.Equal("18 600 -1", built.Run());
    }

    [Theory]
    [InlineData("partial interface IVariant<in TIn, out TOut> { static long T(int k) => k; # [BernoulliTable(\"k\", 1)] private static partial double[] B(); }")]
    [InlineData("partial interface IOuter<out TOut> { partial interface IInner { static long T(int k) => k; # } }")]
    [InlineData("partial class C { [Experimental(\"LAB1\")] static int Rate => 2; static long T(int k) => Rate * k; # }")]
    [InlineData("partial class C { [Experimental(\"LAB1\")] static long T(int k) => k | 1; # }")]
    [InlineData("[Obsolete(DiagnosticId = \"OLD1\")] class Old { public static int Rate = 2; } partial class C { static long T(int k) => Old.Rate * k; # }")]
    [InlineData("partial class C { [Obsolete(DiagnosticId = \"OLD-2\")] static int Rate => 2; static long T(int k) => Rate * k; # }")]
    [InlineData("[Experimental(\"LAB1\")] class Lab { } partial class C { static long T(int k, Lab lab) => k; [SumOf(\"T\")] private static partial long S(int a, int b, Lab lab); }")]
    [InlineData("unsafe partial class C { static long T(int k, int* p, delegate*<int> f) => p[k]; [SumOf(\"T\")] private static partial long S(int a, int b, int* p, delegate*<int> f); }")]
    [InlineData("unsafe partial class C { static long T(int k, int*[] p) => k; [InverseSumOf(\"T\")] private static partial int S(int a, int b, int*[] p); }")]
    [InlineData("partial class C { static long T(int k, ReadOnlySpan<int> all, dynamic any) => all[k] + all.Length; [SumOf(\"T\")] private static partial long S(int a, int b, ReadOnlySpan<int> all, dynamic any); }")]
    [InlineData("partial class C { static long T(int k, ReadOnlySpan<int> all, int n) => all[k] + n; [SumOf(\"T\")] private static partial long S(int count, int total, ReadOnlySpan<int> all, int T); }")]
    [InlineData("partial class C { static long T(int k) => k; [SumOf(\"T\")] private static partial long S<U>(int a, int b) where U : allows ref struct; }", "PSG0010")]
    [InlineData("partial class C { [BernoulliTable(\"k\", 1)] private static partial double[] S<U>() where U : IDisposable, allows ref struct; }", "PSG0010")]
    public void The_compiler_has_nothing_to_say_of_our_file(string source, params string[] ours)
    {
        string usings = "using System; using System.Diagnostics.CodeAnalysis; using PowerSumGen;\n#pragma warning disable\n";
        Built built = new Consumer(usings + source.Replace("#", "[SumOf(\"T\")] public static partial long S(int first, int last);", StringComparison.Ordinal)) { Unsafe = true, HasPrebuiltSupport = true }.Build();

        Assert.Equal(ours, built.Problems.Select(problem => problem.Id));
    }

    [Fact]
    public void A_second_parameter_named_last_is_the_cap()
    {
        var sums = Compiled.Of("""
            static long T(int k) => 1; static long T(int k, long price) => price;
            [InverseSumOf("T")] private static partial int Bare(int first, int last, long price);
            [InverseSumOf("T")] private static partial int New(int first, int last, long budget, out long left);
            """);

        Assert.Equal((BigInteger)2, sums.Call("Bare", 1, 10, 2L));
        Assert.Equal(((BigInteger)2, BigInteger.Zero), sums.CallWithLeft("New", 1, 10, 2L));
    }

    [Theory]
    [InlineData("partial class C { long T(int k) => k; decimal T(long k) => 9; # }", "'C.T(int)' and 'C.T(long)'")]
    [InlineData("class B { public long T(int k) => k; } partial class C : B { long T(long k) => k; # }", "'C.T(long)' and 'B.T(int)'")]
    public void An_ambiguous_term_is_an_error_that_names_both(string source, string both)
    {
        Built built = new Consumer("using PowerSumGen;" + source.Replace("#", Sum, StringComparison.Ordinal)).Build();

        Assert.Equal($"The term 'T' is ambiguous between {both}; rename one", Assert.Single(built.Problems).GetMessage(null));
    }
}
