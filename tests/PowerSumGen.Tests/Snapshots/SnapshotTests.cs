using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PowerSumGen.Tests.Snapshots;

/// <summary>What the output looks like, one family of members at a time. Other tests compile and run it.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Theory]
    [InlineData("Denominators", 5)]
    [InlineData("Denominators.Data", 5)]
    [InlineData("Bernoulli", 2)]
    [InlineData("Bernoulli.Data", 1)]
    [InlineData("NumberedSums", 2)]
    [InlineData("Sums", 2)]
    [InlineData("Sums.Data", 4)]
    [InlineData("Residues", 2)]
    [InlineData("Residues.Data", 4)]
    public Task Family(string family, int maxN)
    {
        Consumer consumer = Consumer.WithTable($"{maxN}");
        return Verify(consumer.Driver().RunGenerators(consumer.Compilation()))
            .IgnoreGeneratedResult(file => !file.HintName.StartsWith("Faulhaber_", StringComparison.Ordinal) || file.HintName.Split('.', 2)[1] != family + ".g.cs")
            .ScrubLinesContaining("GeneratedCode(", "ExcludeFromCodeCoverage")
            .UseFileName(family);
    }

    [Fact]
    public Task Small_table()
    {
        var files = Consumer.WithTable("6, Members = PowerSumMembers.Int64Sums").Generate();
        return Verify(string.Join('\n', files.Select(file => $"// ---- {file.Key}\n{file.Value}")), extension: "cs")
            .ScrubLinesContaining("GeneratedCode(", "ExcludeFromCodeCoverage")
            .UseFileName("SmallTable");
    }

    [Fact]
    public Task Any_exponent()
    {
        var files = Consumer.WithTable("40, AnyExponent = true").Generate().Values;
        var methods = files.SelectMany(file => CSharpSyntaxTree.ParseText(file).GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>())
            .Where(method => method is { Parent: ClassDeclarationSyntax { Identifier.Text: "Faulhaber" }, ParameterList.Parameters: [{ Identifier.Text: "n" }, ..] })
            .DistinctBy(method => (method.Identifier.Text, method.ReturnType.ToString() == "void"));
        return Verify(string.Concat(methods.Select(method => method.ToFullString())).TrimStart('\n'), extension: "cs")
            .ScrubLinesContaining("GeneratedCode(", "ExcludeFromCodeCoverage")
            .UseFileName("AnyExponent");
    }

    [Fact]
    public async Task Diagnostics()
    {
        const string Source = """
            using PowerSumGen;
            [PowerSumTable(2)] class Whole { }
            [PowerSumTable(5000)] partial class TooLarge { }
            [PowerSumTable(5000, Members = PowerSumMembers.Residues)] partial class TooManyResidues { }
            [PowerSumTable(2, Members = PowerSumMembers.Tables | PowerSumMembers.Residues)] partial class Mixed { }
            [PowerSumTable(2)] partial class Clash { static long BernoulliMod(int n, long modulus) => 0; }
            [PowerSumTable(5, Members = PowerSumMembers.Int64Sums)] partial class Small
            {
                object Overflows() => Sum5(2000);
                object PastMaxN() => Sum(6, 1);
                object Lacks() => Small.BernoulliMod(2, 11);
            }
            partial class Sums
            {
                static double Term(int k) => System.Math.Log(k);
                [SumOf("Term")] private static partial double Loops(int first, int last);
                [SumOf("Term")] private static partial string Text(int first, int last);
                [BernoulliTable("k^2", 3)] private static partial double[] Squares();
                [BernoulliTable("Zeta(k)", 3)] private static partial double[] Zetas();
                [SumOf("Absent")] private static partial long Lost(int first, int last);
            }
            """;
        Built built = await new Consumer(Source) { HasPrebuiltSupport = true }.Build().AnalyzedAsync();
        var lines = built.Problems.Concat(built.Suggestions)
            .OrderBy(problem => problem.Location.SourceSpan.Start)
            .Select(problem => $"{problem.Severity} {Built.Mark(problem)}\n    {problem.GetMessage(null)}");
        await Verify(string.Join('\n', lines)).UseFileName("Diagnostics");
    }

    [Fact]
    public Task Sum5()
    {
        string file = Consumer.WithTable("5").Generate().Single(file => file.Key.EndsWith(".NumberedSums.g.cs", StringComparison.Ordinal)).Value;
        var overloads = CSharpSyntaxTree.ParseText(file).GetRoot().DescendantNodes()
            .Where(node => node is MethodDeclarationSyntax { Identifier.Text: "Sum5" });
        return Verify(string.Concat(overloads.Select(method => method.ToFullString())).TrimStart('\n'), extension: "cs")
            .ScrubLinesContaining("GeneratedCode(", "ExcludeFromCodeCoverage")
            .UseFileName("Sum5");
    }

    [Theory]
    [InlineData("Quadratic", "static long T(long k) => 3 * k * k + 1; [SumOf(nameof(T))] public static partial long Total(long first, long last);")]
    [InlineData("Tiered", "static long T(int k, long price) => k < 10 ? price : k / 2; [SumOf(nameof(T))] public static partial long Total(int first, int last, long price);")]
    [InlineData("Rounded", "double Rate { get; } double T(int k) => Rate * k * k + 0.1; [SumOf(nameof(T))] public partial double Total(int first, int last);")]
    [InlineData("Inverse", "static long T(int k, int price) => price * k; [InverseSumOf(nameof(T))] public static partial int Reach(int first, long budget, int price);")]
    [InlineData("Capped", "static long T(int k, int cap) => k < 1 ? throw new System.Exception() : System.Math.Min(k, cap); [SumOf(nameof(T))] public static partial long Total(int first, int last, int cap);")]
    [InlineData("RealPower", "static double T(int k, double s) => 1 / System.Math.Pow(k + 1, s); [SumOf(nameof(T))] public static partial double Total(int first, int last, double s);")]
    [InlineData("Loop", "static double T(int k) => System.Math.Log(k); [SumOf(nameof(T))] public static partial double Total(int first, int last);")]
    [InlineData("LookUp", "static long T(int k, long[] prices) => prices[k]; [SumOf(nameof(T))] public static partial long Total(int first, int last, long[] prices);")]
    [InlineData("LoopInverse", "static long T(int k) => 1L << k; [InverseSumOf(nameof(T))] public static partial int Buy(int first, int last, long budget, out long left);")]
    [InlineData("OrderedReads", "class Shop { public long Price { get; } public Shop Next; } long fee; Shop shop; Shop Open => shop; long T(int k) => k < 5 ? fee : k > 99 ? throw new System.Exception() : Open.Next.Price * k + fee; [InverseSumOf(nameof(T))] public partial int Buy(int first, long budget);")]
    [InlineData("Watched", "static long T(long k, int now, int then) => (now - then) * k; [SumOf(nameof(T))] public static partial long Total(int first, int last, int now, int then);")]
    [InlineData("InDoubt", "static long T(int k) => k / 10.0 == 0.3 ? 100 : 1; [SumOf(nameof(T))] public static partial long Total(int first, int last);")]
    [InlineData("CoefficientTable", "static long T(int k) => k / 40; [SumOf(nameof(T))] public static partial long Total(int first, int last);")]
    [InlineData("WideSearch", "static long T(long k, long peak) => k * (peak - k); [InverseSumOf(nameof(T))] public static partial System.Numerics.BigInteger Reach(System.Numerics.BigInteger first, long budget, long peak, out long left);")]
    [InlineData("Series", "[BernoulliTable(BernoulliSeries.Stirling, 6)] private static partial System.ReadOnlySpan<double> Stirling { get; }")]
    [InlineData("Formula", "[BernoulliTable(\"Zeta(k) - 1\", 4, First = 2)] private static partial float[] ZetaLessOne();")]
    [InlineData("Polynomial", "[BernoulliTable(\"k < 2 ? -EulerGamma : Pow(-1, k) * Zeta(k) / k\", 5)] public static partial double LogGammaOverX(double x);")]
    public Task Member(string name, string members)
    {
        var consumer = new Consumer($"using PowerSumGen; partial class Curve {{ {members} }}");
        return Verify(consumer.Generate().Single(file => file.Key.StartsWith("Curve_", StringComparison.Ordinal)).Value, extension: "cs")
            .ScrubLinesContaining("GeneratedCode(", "ExcludeFromCodeCoverage")
            .UseFileName(name);
    }
}
