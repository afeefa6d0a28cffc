using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace PowerSumGen.Benchmarks;

/// <summary>
/// Times what takes too long for its caller to matter, with BenchmarkDotNet on the JIT, and writes those tables.
/// </summary>
internal static class LongCallReport
{
    public static void Write()
    {
        Job job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithWarmupCount(8)
            .WithIterationCount(6)
            .WithLaunchCount(2);
        IConfig config = DefaultConfig.Instance
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .WithBuildTimeout(TimeSpan.FromMinutes(10));
        if (!FlintPolynomial.IsAvailable)
        {
            Console.WriteLine(
                "FLINT was not found, so the comparison with it is skipped. Install libflint from conda-forge.");
            config = config.AddFilter(new NameFilter(name => name != nameof(WideBenchmarks.Flint)));
        }

        if (!GslZeta.IsAvailable)
        {
            Console.WriteLine("GSL was not found, so the comparison with it is skipped. On Debian, install libgsl-dev.");
            config = config.AddFilter(new NameFilter(name => name != nameof(RealPowerBenchmarks.Gsl)));
        }

        Summary[] all = BenchmarkRunner.Run(
            [
                typeof(WideBenchmarks), typeof(LongArgumentBenchmarks), typeof(AlternativeBenchmarks),
                typeof(RealPowerBenchmarks), typeof(GeneratorBenchmarks),
            ],
            config);
        IEnumerable<Measured> Of<T>() => all.SelectMany(summary => summary.Reports)
            .Where(report => report.BenchmarkCase.Descriptor.Type == typeof(T))
            .GroupBy(report => report.BenchmarkCase.Parameters.Items is [var only] ? only.Value : null)
            .Select(reports => new Measured(
                reports.Key, reports.ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name)));

        Pages.Write("wide", ["n", "ratio to Horner", "ratio to FLINT", "our time"], Of<WideBenchmarks>().Select(row => new[]
        {
            $"{row.Parameter}",
            row.Ratio("Sum", "Horner"),
            FlintPolynomial.IsAvailable ? row.Ratio("Sum", "Flint") : "-",
            row.Time("Sum"),
        }));
        Pages.Write("long arguments", ["n", "digits of x", "ratio"], Of<LongArgumentBenchmarks>().Select(row =>
            row.Parameter is (int n, int digits) ? new[] { $"{n}", $"{digits:N0}", row.Ratio("Sum", "Horner") } : []));
        Pages.Write("alternatives", ["instead of `Sum5`", "takes this many times as long"], Of<AlternativeBenchmarks>().SelectMany(row => new[]
        {
            new[] { "a plain loop over k", row.Ratio("Loop", "Sum5") },
            ["Math.NET's `GeneralHarmonic`", row.Ratio("GeneralHarmonic", "Sum5")],
        }));
        Pages.Write(
            "other libraries",
            ["terms", "ratio to Math.NET", "ratio to GSL", "bytes allocated by a total and an inverse"],
            Of<RealPowerBenchmarks>().Select(row => new[]
            {
                $"{row.Parameter:N0}",
                row.Ratio("Total", "GeneralHarmonic"),
                GslZeta.IsAvailable ? row.Ratio("Total", "Gsl") : "-",
                $"{row.Allocated("Total") + row.Allocated("Inverse")}",
            }));
        Pages.Write("generator", ["attribute", "first run", "allocated", "after an unrelated edit", "allocated"], Of<GeneratorBenchmarks>().Select(row => new[]
        {
            $"`[{row.Parameter}]`",
            row.Time("Cold"),
            row.Bytes("Cold"),
            row.Time("AfterUnrelatedEdit"),
            row.Bytes("AfterUnrelatedEdit"),
        }));
    }

    /// <summary>
    /// The methods of one class, for one value of its parameter. A method that failed has no statistics, and throws
    /// here.
    /// </summary>
    private sealed record Measured(object Parameter, Dictionary<string, BenchmarkReport> Methods)
    {
        public string Time(string method) => Pages.Time(Methods[method].ResultStatistics.Min);

        public string Ratio(string method, string baseline) =>
            Pages.Ratio(Methods[method].ResultStatistics.Min / Methods[baseline].ResultStatistics.Min);

        public long Allocated(string method) =>
            Methods[method].GcStats.GetBytesAllocatedPerOperation(Methods[method].BenchmarkCase).Value;

        public string Bytes(string method) => Pages.Bytes(Allocated(method));
    }
}
