namespace PowerSumGen.Tests.Tables;

public class TargetTests
{
    private const string Documented = "/// <summary>Sums.</summary>\n[PowerSumGen.PowerSumTable(25)] public static partial class Faulhaber { }";

    private static readonly LanguageVersion[] Languages = [LanguageVersion.CSharp7_3, LanguageVersion.CSharp9, LanguageVersion.Latest];

    public static IEnumerable<object[]> TargetsAndLanguages =>
        FullRun.OrEvery(7, from target in Framework.Names from language in Languages select new object[] { target, language });

    [Theory]
    [MemberData(nameof(TargetsAndLanguages))]
    public void Works_with_the_strictest_settings(string target, LanguageVersion language) =>
        new Consumer(Documented, "[assembly: System.CLSCompliant(true)]")
        {
            Target = target,
            Language = language,
            Checked = true,
            RequiresDocs = true,
            Nullable = language > LanguageVersion.CSharp7_3,
        }.Build().AssertWorks();

    [Theory]
    [FullRunData("net10.0", true, true)]
    [FullRunData("net8.0", true, true)]
    [InlineData("netstandard2.1", true, false)]
    [InlineData("netstandard2.0", false, false)]
    [FullRunData("netstandard2.0+System.Memory", true, false)]
    [FullRunData("net48", false, false)]
    [FullRunData("net48+System.Memory", true, false)]
    public void Leaves_out_only_the_members_whose_types_are_missing(string target, bool hasSpan, bool hasInt128)
    {
        Type table = (Consumer.WithTable("2") with { Target = target }).Build().Load().GetType("Faulhaber");

        Assert.Equal(hasSpan ? 6 : 0, table.GetProperties().Length);
        Assert.Equal(hasInt128, table.GetMethods().Any(method => method.ReturnType == typeof(Int128)));
        Assert.Equal(4 + (hasSpan ? 2 : 0) + (hasInt128 ? 1 : 0), table.GetMember("Sum").Length);
    }

    [Theory]
    [FullRunData("")]
    [InlineData("namespace System { static class MemoryExtensions { } }")]
    public void Spans_that_partly_overlap_are_refused_without_intrinsics(string ownCode)
    {
        Built built = new Consumer(Documented, ownCode, """
            static class Probe
            {
                public static bool IsRefused(int from, int to)
                {
                    long[] all = new long[8];
                    try { Faulhaber.Sum(2, new System.ReadOnlySpan<long>(all, from, 3), new System.Span<long>(all, to, 3)); return false; }
                    catch (System.ArgumentException) { return true; }
                }
            }
            """) { Target = "netstandard2.1" }.Build();
        var isRefused = built.Load().GetType("Probe").GetMethod("IsRefused").CreateDelegate<Func<int, int, bool>>();

        Assert.Empty(built.Problems);
        Assert.Equal([true, true, false, true, true, false], Enumerable.Range(0, 6).Select(to => isRefused(2, to)));
    }

    [Theory]
    [InlineData("net10.0", false)]
    [FullRunData("net8.0", true)]
    [FullRunData("netstandard2.1", true)]
    [FullRunData("net48+System.Memory", true)]
    public void A_table_is_never_made_again_on_a_later_access(string target, bool release)
    {
        Built built = new Consumer(Documented, """
            static class Probe
            {
                public static System.Func<long> Run() => () => Faulhaber.Denominators[20] + Faulhaber.Sum20(1) + (long)Faulhaber.BernoulliNumbers[0];
            }
            """) { Target = target, Release = release }.Build();

        Assert.Equal((6932, 0), built.SecondRead());
    }
}
