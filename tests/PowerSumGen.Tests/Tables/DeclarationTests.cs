namespace PowerSumGen.Tests.Tables;

/// <summary>Each mistake gets one diagnostic, no compiler error follows it, and the project's other table is generated.</summary>
public class DeclarationTests
{
    private const string Neighbour = "[PowerSumGen.PowerSumTable(1, Members = PowerSumGen.PowerSumMembers.Denominators)] partial class Sound { int Use => MaxN; }";

    [Theory]
    [InlineData("[PowerSumTable(2)] static class F { }", "PSG0001 F", "Add 'partial' to 'F'")]
    [FullRunData("struct A { partial class B { record C { [PowerSumTable(2)] partial class F { } } } }", "PSG0001 C", "Add 'partial' to 'C' and 'A'")]
    [FullRunData("[PowerSumTable(-1)] partial class F { }", "PSG0002 -1", "from 0 to 1000")]
    [FullRunData("[PowerSumTable(1001)] partial class F { }", "PSG0002 1001", "PowerSumMembers.Denominators, which goes up to 10000")]
    [InlineData("[PowerSumTable(1001, Members = PowerSumMembers.Tables)] partial class F { }", "PSG0002 1001", "from 0 to 1000")]
    [FullRunData("[PowerSumTable(1001, Members = PowerSumMembers.Int64Sums)] partial class F { }", "PSG0002 1001", "from 0 to 1000")]
    [FullRunData("[PowerSumTable(maxN: 10001, Members = PowerSumMembers.Denominators)] partial class F { }", "PSG0002 10001", "from 0 to 10000")]
    [FullRunData("[PowerSumTable(int.MaxValue)] partial class F { }", "PSG0002 int.MaxValue", "maxN is 2147483647")]
    [InlineData("[PowerSumTable(int.MinValue)] partial class F { }", "PSG0002 int.MinValue", "maxN is -2147483648")]
    [FullRunData("[PowerSumTable(2, Members = (PowerSumMembers)5)] partial class F { }", "PSG0003 (PowerSumMembers)5", "PowerSumMembers.All")]
    [FullRunData("[PowerSumTable(2)] file partial class F { }", "PSG0004 file", "'F' is file-local")]
    [FullRunData("file partial class Outer { [PowerSumTable(2)] partial class F { } }", "PSG0004 file", "'Outer' is file-local")]
    [InlineData("[PowerSumTable(2)] partial class Denominators { }", "PSG0005 Denominators", "rename")]
    [FullRunData("[PowerSumTable(2)] partial class Sum2 { }", "PSG0005 Sum2", "'Sum2'")]
    [FullRunData("[PowerSumTable(2)] partial class F<Sum> { }", "PSG0005 Sum", "'Sum'")]
    [FullRunData("[PowerSumTable(2)] partial record F(int MaxN);", "PSG0005 MaxN", "'MaxN'")]
    [InlineData("[PowerSumTable(2)] partial class F { } partial class F { int Sum2(long other) => 0; }", "PSG0005 Sum2", "'F.Sum2(long)'")]
    [FullRunData("[PowerSumTable(2)] partial class F { void TrySum(int n, long x, ref long sum) { } }", "PSG0005 TrySum", "'TrySum'")]
    [FullRunData("[PowerSumTable(2)] partial class F { void Sum(int n, System.ReadOnlySpan<long> a, System.Span<long> b) { } }", "PSG0005 Sum", "'Sum'")]
    [FullRunData("[PowerSumTable(2)] partial class F { int get_Quotients() => 0; }", "PSG0005 get_Quotients", "'Quotients'")]
    [InlineData("[PowerSumTable(2)] partial class F { enum Coefficients { } }", "PSG0005 Coefficients", "'Coefficients'")]
    [FullRunData("abstract class B { public abstract long Sum2(long x); } [PowerSumTable(2)] abstract partial class F : B { }", "PSG0005 Sum2", "'B.Sum2(long)'")]
    [FullRunData("abstract class A { protected abstract int MaxN { get; } } abstract class B : A { } [PowerSumTable(2)] abstract partial class F : B { }", "PSG0005 MaxN", "'A.MaxN'")]
    [FullRunData("abstract class B<T> { public abstract T Sum1(T x); } [PowerSumTable(2)] abstract partial class F : B<double> { }", "PSG0005 Sum1", "'Sum1'")]
    [InlineData("abstract class B { public abstract void Quotients(int n); } [PowerSumTable(2)] abstract partial class F : B { }", "PSG0005 Quotients", "'Quotients'")]
    public void A_mistake_gets_one_diagnostic(string source, string mark, string advice)
    {
        Built built = new Consumer("using PowerSumGen; " + source, Neighbour) { HasPrebuiltSupport = true }.Build();

        Assert.Equal([mark], built.Marks);
        Assert.Contains(advice, built.Problems[0].GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[PowerSumTable] partial class F { }", "CS7036")]
    [FullRunData("[PowerSumTable(\"2\")] partial class F { }", "CS1503")]
    [FullRunData("[PowerSumTable(2L)] partial class F { }", "CS1503")]
    [FullRunData("[PowerSumTable(Undefined)] partial class F { }", "CS0103")]
    [InlineData("[PowerSumTable(2, Members = Undefined)] partial class F { }", "CS0103")]
    [FullRunData("[PowerSumTable(2, Members = 1)] partial class F { }", "CS0266")]
    [FullRunData("[PowerSumTable(2, AnyExponent = 1)] partial class F { }", "CS0029")]
    [FullRunData("[PowerSumTable(2, AnyExponent = new[] { true })] partial class F { }", "CS0029")]
    [InlineData("[PowerSumTable(2, Other = 1)] partial class F { }", "CS0246")]
    [FullRunData("[PowerSumTable(2)] partial class F { } [PowerSumTable(3)] partial class F { }", "CS0579")]
    [FullRunData("[PowerSumTable(2), PowerSumTable(2)] partial class F { }", "CS0579")]
    [FullRunData("[PowerSumTable(2)] partial interface F { }", "CS0592")]
    [InlineData("[PowerSumTable(2)] enum F { }", "CS0592")]
    [FullRunData("[PowerSumTable(2)] partial class { }", "CS1001")]
    [FullRunData("[PowerSumTable(2)] partial class F { } partial struct F { }", "CS0261")]
    [FullRunData("partial interface I<out T> { [PowerSumTable(2)] partial class F { } }", "CS8427")]
    public void Where_the_compiler_reports_the_mistake_nothing_is_added(string source, string id) =>
        Assert.Equal([id], new Consumer("using PowerSumGen; " + source, Neighbour) { HasPrebuiltSupport = true }.Build().Problems.Select(problem => problem.Id));

    [Theory]
    [InlineData("abstract class B { public abstract long Sum2(int x); public virtual long Sum1(long x) => 0; }")]
    [InlineData("abstract class A { public abstract long Sum2(long x); } abstract class B : A { public override long Sum2(long x) => 0; }")]
    public void An_inherited_member_that_may_be_hidden_is(string bases) =>
        Assert.Equal(14L, new Consumer(bases, "[PowerSumGen.PowerSumTable(2)] abstract partial class Probe : B { public static long Run() => Sum2(3L); }").Build().Run());

    [Fact]
    public void An_abstract_member_from_a_library_is_reported_on_the_type()
    {
        Built library = new Consumer("public abstract class B { public abstract long Sum2(long x); }") { Name = "Library" }.Build();
        Assert.Equal(["PSG0005 F"], new Consumer("[PowerSumGen.PowerSumTable(2)] abstract partial class F : B { }") { Libraries = [library] }.Build().Marks);
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp5)]
    [InlineData(LanguageVersion.CSharp7_2)]
    public void An_old_language_gets_one_diagnostic(LanguageVersion language) =>
        Assert.Equal(["PSG0006 PowerSumTable(2)"], (Consumer.WithTable("2") with { Language = language, Target = "net48" }).Build().Marks);

    [Fact]
    public void A_missing_BigInteger_gets_one_diagnostic() =>
        Assert.Equal(["PSG0007 PowerSumTable(2)"], (Consumer.WithTable("2") with { Target = Framework.WithoutNumerics }).Build().Marks);

    [Theory]
    [InlineData("All", "net10.0")]
    [FullRunData("Tables", "net10.0")]
    [FullRunData("Int64Sums", "net10.0")]
    [FullRunData("Denominators", "net48")]
    public void Exactly_the_members_that_are_generated_collide(string level, string target)
    {
        static string[] Names(Consumer consumer) => [.. consumer.Build().Compilation.GetTypeByMetadataName("Faulhaber").MemberNames.Order()];

        Consumer table = Consumer.WithTable($"2, Members = PowerSumMembers.{level}") with { Target = target };
        string fields = string.Concat(Names(Consumer.WithTable("3")).Select(name => $"public const int {name} = 0; "));
        Built clashing = (table with { Sources = [.. table.Sources, $"partial class Faulhaber {{ {fields} }}"] }).Build();

        Assert.Equal(Names(table).Select(name => "PSG0005 " + name), clashing.Marks);
    }
}
