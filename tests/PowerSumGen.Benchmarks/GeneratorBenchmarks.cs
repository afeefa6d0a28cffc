using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator;

namespace PowerSumGen.Benchmarks;

/// <summary>The generator on its own: a first run, and a run after an edit that does not concern it.</summary>
public class GeneratorBenchmarks
{
    private Compilation compilation;
    private GeneratorDriver warm;

    [Params(
        "PowerSumTable(20)",
        "PowerSumTable(100)",
        "PowerSumTable(1000)",
        "BernoulliTable(\"Zeta(k) - 1\", 64, First = 2)",
        "BernoulliTable(\"Zeta(k) - 1\", 999, First = 2)")]
    public string Attribute { get; set; }

    private string Source => Attribute.StartsWith("PowerSumTable", StringComparison.Ordinal)
        ? $"[PowerSumGen.{Attribute}] static partial class Faulhaber {{ }}"
        : $"static partial class Series {{ [PowerSumGen.{Attribute}] public static partial double[] Entries(); }}";

    [GlobalSetup]
    public void Prepare()
    {
        string attribute = Path.Combine(AppContext.BaseDirectory, "PowerSumGen.dll");
        compilation = CSharpCompilation.Create(
            "Consumer",
            [CSharpSyntaxTree.ParseText(Source)],
            [.. Basic.Reference.Assemblies.Net100.References.All, MetadataReference.CreateFromFile(attribute)],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));
        warm = Cold();
        Inputs.CheckAgree(true, warm.GetRunResult() is { Diagnostics: [], GeneratedTrees: [_, ..] });

        // The JIT takes seconds to optimise this much code, which is longer than the job's own warm-up.
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < TimeSpan.FromSeconds(5))
        {
            Cold();
            AfterUnrelatedEdit();
        }
    }

    [Benchmark(Baseline = true)]
    public GeneratorDriver Cold() => CSharpGeneratorDriver.Create(new PowerSumGenerator()).RunGenerators(compilation);

    [Benchmark]
    public GeneratorDriver AfterUnrelatedEdit() => warm.RunGenerators(compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Unrelated { }")));
}
