using CsCheck;
using Microsoft.CodeAnalysis.Testing;
using PowerSumGen.Tests.CodeFixes;

namespace PowerSumGen.Tests.Tables;

public class AnalyzerTests
{
    [Fact]
    public Task Warns_of_a_certain_overflow() => Calls("""
        {|PSG0101:F.Sum20(1000)|};
        {|PSG0101:F.Sum5(1952)|};
        {|PSG0101:F.Sum5(-1953)|};
        {|PSG0101:F.Sum20(10UL)|};
        {|PSG0101:F.Sum20((Int128)1000)|};
        {|PSG0101:F.Sum(x: Limit + 1, n: 5)|};
        {|PSG0101:F.SumRange(5, 1, 2000)|};
        {|PSG0101:F.SumRange(0, long.MinValue, long.MaxValue)|};
        """).RunAsync();

    [Fact]
    public Task Warns_of_an_argument_out_of_range() => Calls("""
        F.Denominator({|PSG0102:21|});
        F.Sum({|PSG0102:-1|}, x);
        F.TrySum({|PSG0102:int.MaxValue|}, 1000L, out _);
        F.Sum({|PSG0102:21|}, new long[1], new long[1]);
        F.SumMod(2, x, {|PSG0102:0|});
        F.SumMod(2, x, {|PSG0102:new BigInteger(-3)|});
        F.InverseSum(2, {|PSG0102:-1|});
        F.DigitSum({|PSG0102:-1|}, 2);
        F.DigitSum(x, {|PSG0102:1|});
        """).RunAsync();

    [Fact]
    public Task Is_quiet_where_a_call_can_succeed() => Calls("""
        F.Sum5(Limit);
        F.Sum5(-1952);
        F.Sum20(x);
        F.Sum20(1000.0);
        F.Sum20((BigInteger)1000);
        F.Sum0(long.MinValue);
        F.Sum((int)x, 1000);
        F.TrySum(20, 1000L, out _);
        F.SumMod(20, 1000, 7);
        F.InverseSum(20, long.MaxValue);
        F.SumRange(5, -1_000_000_000, 1_000_000_000);
        F.SumRange(20, 2000, 1000);
        F.Denominator(F.MaxN);
        F.DigitSum(0, 2);
        """).RunAsync();

    [Fact]
    public Task Is_quiet_on_other_methods_of_the_same_name() => new Workbench<EmptyCodeFixProvider>("""
        [PowerSumTable(2)] static partial class F { public static long Sum20(long x) => x; public static int Denominator(int n, int other) => n; }
        static class Other
        {
            public const int MaxN = 2;
            [System.CodeDom.Compiler.GeneratedCode("Another", "1")] static long Sum20(long x) => x;
            static int Denominator(int n) => n;
            static long Use() => Sum20(1000) + Denominator(21) + F.Sum20(1000) + F.Denominator(21, 0);
        }
        """).RunAsync();

    [Fact]
    public Task Names_the_limit() => new Workbench<EmptyCodeFixProvider>("[PowerSumTable(5)] partial class F { long Use() => {|#0:Sum5(1952)|}; }")
    {
        ExpectedDiagnostics =
        {
            DiagnosticResult.CompilerWarning("PSG0101").WithLocation(0)
                .WithMessage("This call always throws OverflowException, as Sum5 fits in long only for x from -1952 to 1951; use the BigInteger overload, or the double one"),
        },
    }.RunAsync();

    [Fact]
    public Task Works_for_a_table_in_a_library()
    {
        var test = new Workbench<EmptyCodeFixProvider>("class C { object Use() => {|PSG0101:Faulhaber.Sum20(1000)|} + Faulhaber.Denominator({|PSG0102:21|}); }");
        test.TestState.AdditionalReferences.Add(Consumer.WithTable("20").Build().Reference);
        return test.RunAsync();
    }

    [Fact]
    public async Task Warns_of_a_constant_range_exactly_when_it_overflows()
    {
        List<(string Call, bool Overflows)> calls = [];
        Gen.Select(Gen.Int[0, 20], Seeded.Integer(24), Seeded.Integer(12), Gen.Bool).ForAll(600, sample =>
        {
            var (n, first, offset, mirrored) = sample;
            BigInteger last = (mirrored ? -first : first) + offset, sum = Oracle.SumRange(n, first, last);
            calls.Add((FormattableString.Invariant($"Faulhaber.SumRange({n}, {first}L, {last}L)"), sum < long.MinValue || sum > long.MaxValue));
        });

        Built built = new Consumer([.. Consumer.WithTable("20").Sources, $"class C {{ void M() {{ {string.Concat(calls.Select(call => call.Call + ";"))} }} }}"]).Build();
        Assert.Equal(
            calls.Where(call => call.Overflows).Select(call => "PSG0101 " + call.Call),
            (await built.AnalyzedAsync()).Marks);
    }

    private static Workbench<EmptyCodeFixProvider> Calls(string statements) =>
        new($"[PowerSumTable(20)] static partial class F {{ }} class C {{ const long Limit = 1951; void M(long x) {{ {statements} }} }}");
}
