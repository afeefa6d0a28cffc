namespace PowerSumGen.Benchmarks;

[PowerSumTable(1000)]
internal static partial class Faulhaber;

[PowerSumTable(20, AnyExponent = true)]
internal static partial class Endless;

[PowerSumTable(20, Members = PowerSumMembers.Int64Sums)]
internal static partial class Small;

[PowerSumTable(20, Members = PowerSumMembers.Residues, AnyExponent = true)]
internal static partial class Modular;

/// <summary>What the baseline on BigInteger is given beforehand.</summary>
internal static class Twenty
{
    public static readonly BigInteger[] Coefficients = Faulhaber.Coefficients(20);
    public static readonly BigInteger Denominator = Faulhaber.Denominator(20);
}

/// <summary>The array that a program would paste in.</summary>
internal static class Copied
{
    public static readonly double[] BernoulliNumbers = [.. Enumerable.Range(0, 101).Select(Faulhaber.BernoulliNumber)];
}
