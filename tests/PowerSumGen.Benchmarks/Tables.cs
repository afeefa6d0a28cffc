namespace PowerSumGen.Benchmarks;

[PowerSumTable(1000)]
internal static partial class Faulhaber;
