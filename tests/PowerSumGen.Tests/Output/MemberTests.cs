namespace PowerSumGen.Tests.Output;

/// <summary>What holds for every attribute that goes on a partial member.</summary>
public class MemberTests
{
    private const string SmallTable = "[PowerSumTable(2, Members = PowerSumMembers.Denominators)] partial class A { }";

    private const string Members = """
        static long Term(int k, long price) => price * k * k;
        [SumOf(nameof(Term))] public static partial long Total(int first, int last, long price);
        [InverseSumOf(nameof(Term))] public static partial int Reach(int first, long budget, long price);
        [BernoulliTable(BernoulliSeries.Digamma, 2)] private static partial System.ReadOnlySpan<double> Table();
        public static string Probe() => string.Join(" ", Total(1, 10, 2), Reach(1, 770, 2), 1 / Table()[1]);
        """;

    public static TheoryData<string> Targets => [.. Framework.NamesToTry];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Every_target_works_with_the_strictest_settings(string target) => Everything.AssertWorks(
        (Everything.On(target) with { Sources = [Everything.Source, "[assembly: System.CLSCompliant(false)]"], Language = LanguageVersion.CSharp9, Checked = true, Nullable = true }).Build());

    [Fact]
    public void Every_kind_of_type_place_and_name() => AssertEachWorks(
        "public static partial class Static { # }",
        "public partial struct Struct { # } readonly partial struct ReadOnly { # } partial record Record(int Value) { # } partial record struct Pair { # }",
        "public abstract partial class Generic<T> : System.Exception where T : struct { # private partial interface INested<TItem> { partial class Deep { # } } }",
        "partial interface IInterface { # }",
        "namespace @event.Größe; partial class @class<@int> { # }",
        "namespace A { partial class Sums { # } partial class SUMS { # } partial class Sums<T> { # } } namespace My.System { class Math { } partial class Sums { # } }",
        "[System.Obsolete, System.CodeDom.Compiler.GeneratedCode(\"Other\", \"1\")] partial class Marked { # }",
        "[PowerSumTable(3)] partial class WithTable { # }",
        "#pragma warning disable CS8981\npartial class Parameters<x, sum, total, first, P, System> { # }");

    [Fact]
    public void The_users_own_attributes_modifiers_and_comments_are_kept()
    {
        Built built = new Consumer("""
            using PowerSumGen;
            /// <summary>A type.</summary>
            public partial class Probe
            {
                static int Term(int k, in int a, string? unused, params int[] more) => a * k;

                /// <summary>Mine.</summary>
                [SumOf(term: "Term"), System.CodeDom.Compiler.GeneratedCode("Other", "1"), System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]
                [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
                protected internal virtual partial int Total(int @from, int @in, in int a, string? unused = null, params int[] more);

                [SumOfAttribute("Term")] public static partial int Undocumented(int first, int last, int a, string unused, int[] more);

                /// <summary>Runs.</summary>
                public static int Run() => new Probe().Total(1, 4, 3) + 2.Extension();
            }

            static partial class Extensions
            {
                static int Term(int k) => k;
                [PowerSumGen.SumOf("Term")] public static partial int Extension(this int first, int last = 3);
            }
            """) { Nullable = true, RequiresDocs = true }.Build();
        string Doc(string name) => ((IMethodSymbol)built.Compilation.GetTypeByMetadataName("Probe").GetMembers(name)[0]).PartialImplementationPart.GetDocumentationCommentXml();

        Assert.Equal(35, built.Run());
        Assert.DoesNotContain("P(x)", Doc("Total"), StringComparison.Ordinal);
        Assert.Contains("P(x) = x^2 + x", Doc("Undocumented"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[SumOf(\"T\")] static long S(int a, int b) => 0;", "PSG0010 S")]
    [FullRunData("[SumOf(\"T\")] private static partial long S(int a, int b); private static partial long S(int a, int b) => 0;", "PSG0010 S")]
    [FullRunData("long M() { return S(1, 2); [SumOf(\"T\")] long S(int a, int b) => 0; }", "PSG0010 S")]
    [FullRunData("[SumOf(\"T\"), InverseSumOf(\"T\")] private static partial int S(int a, int b);", "PSG0010 S")]
    [InlineData("[BernoulliTable(\"k\", 1)][SumOf(\"T\")] private static partial double[] S();", "PSG0010 S")]
    [FullRunData("[SumOf(\"T\")] private static partial long S<U>(int a, int b) where U : class, System.IComparable<U>, new();", "PSG0010 S")]
    [FullRunData("[SumOf(\"T\")] static partial void S(int a, int b);", "PSG0010 S")]
    [FullRunData("[SumOf(\"T\")] private static partial ref readonly long S(int a, out int b);", "PSG0010 S")]
    [InlineData("[SumOf(nameof(Undefined))] private static partial long S(int a, int b);", "CS0103 Undefined")]
    [FullRunData("[SumOf] private static partial long S(int a, int b);", "CS7036 SumOf")]
    [FullRunData("[SumOf(\"T\")] int S => 0;", "CS0592 SumOf")]
    [FullRunData("static int U(int k) => k + undefined; [SumOf(\"U\")] private static partial long S(int a, int b);", "CS0103 undefined")]
    [InlineData("[BernoulliTable(\"k\", A.MaxN)] private static partial double[] S();", "PSG0009 S")]
    [FullRunData("[BernoulliTable(\"k\", 1, LowPart = A.MaxN > 1)] private static partial double[] S();", "PSG0009 S")]
    public async Task A_mistake_gets_one_diagnostic_and_spares_the_other_members(string member, string mark)
    {
        Built built = new Consumer($"using PowerSumGen; {SmallTable} partial class C {{ static int T(int k) => k; {member} {Members} }}") { HasPrebuiltSupport = true }.Build();
        Assert.Equal([mark], (await built.AnalyzedAsync()).Marks);
    }

    [Fact]
    public void A_member_declared_twice_is_left_to_the_compiler()
    {
        const string Sum = "[PowerSumGen.SumOf(\"T\")] private static partial long S(int a, int b);";
        Built built = new Consumer($"partial class C {{ static int T(int k) => k; {Sum} {Sum} }}").Build();

        Assert.NotEmpty(built.Problems);
        Assert.All(built.Problems, problem => Assert.Matches("^Source0.cs.*error CS", problem.ToString()));
    }

    [Fact]
    public void The_type_and_the_project_are_checked_as_for_a_table()
    {
        static IEnumerable<string> Ours(Consumer consumer) => consumer.Build().Problems.Select(problem => problem.Id).Where(id => id[0] == 'P').Distinct();

        Assert.Equal(["PSG0001"], Ours(new($"using PowerSumGen; class Outer {{ partial class C {{ {Members} }} }}")));
        Assert.Equal(["PSG0006"], Ours(Everything.On("net10.0") with { Language = LanguageVersion.CSharp8 }));
        Assert.Equal(
            ["PSG0007 SumOf(\"T\")"],
            new Consumer("using PowerSumGen; partial class C { int T(int k) => k; [SumOf(\"T\")] private partial int S(int a, int b); }") { Target = Framework.WithoutNumerics }.Build().Marks);
    }

    [Fact]
    public void Friend_assemblies_both_have_members()
    {
        Built library = new Consumer("[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Consumer\")]", $"using PowerSumGen; partial class Theirs {{ {Members} }}") { Name = "Library" }.Build();
        var friend = new Consumer($"using PowerSumGen; partial class Ours {{ {Members} }} class Probe {{ public static string Run() => Theirs.Probe() + Ours.Probe(); }}") { Libraries = [library] };

        Assert.Equal("770 10 -120770 10 -120", friend.Build().Run());
    }

    private static void AssertEachWorks(params string[] sources)
    {
        string members = Members.Replace("System.", "global::System.", StringComparison.Ordinal);
        var probes = new Consumer([.. sources.Select(source => source.Replace("# ", members, StringComparison.Ordinal)), "global using PowerSumGen;"]).Build().Load().GetTypes()
            .Where(type => type.GetMethod("Probe") is not null)
            .Select(type => type.IsGenericTypeDefinition ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(int))]) : type)
            .Select(type => type.GetMethod("Probe").Invoke(null, null));
        Assert.Equal(Enumerable.Repeat("770 10 -120", sources.Sum(source => source.Split("# ").Length - 1)), probes);
    }
}
