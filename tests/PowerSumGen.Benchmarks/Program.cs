using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;
using PowerSumGen.Benchmarks;

if (args is ["builds"])
{
    BuildCost.Report();
    return 0;
}

IConfig config = DefaultConfig.Instance
    .AddJob(Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(12).WithIterationCount(10).WithLaunchCount(3).AsDefault())
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddColumn(StatisticColumn.Min)
    .AddLogicalGroupRules(BenchmarkLogicalGroupRule.ByCategory, BenchmarkLogicalGroupRule.ByParams)
    .WithBuildTimeout(TimeSpan.FromMinutes(10));

if (!FlintPolynomial.IsAvailable)
{
    Console.WriteLine("FLINT was not found, so the comparison with it is skipped. On Debian, install libflint-dev.");
    config = config.AddFilter(new NameFilter(name => name != nameof(WideBenchmarks.Flint)));
}

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args.Length == 0 ? ["--filter", "*"] : args, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
