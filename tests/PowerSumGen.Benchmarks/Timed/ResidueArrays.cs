using System.Diagnostics;

namespace PowerSumGen.Benchmarks;

/// <summary>The methods that return an array of residues. A call is long, so the fastest of a few counts.</summary>
internal static class ResidueArrays
{
    public const string Command = "arrays";

    /// <summary>Prints the nanoseconds of a call, the bytes that it allocates, and the last entry of its result.</summary>
    public static void Print(string method, int n, long modulus)
    {
        Func<int, long, long[]> call = method == nameof(Modular.BernoulliNumbersMod) ? Modular.BernoulliNumbersMod : Modular.SumCoefficientsMod;
        long before = GC.GetAllocatedBytesForCurrentThread();
        long last = call(n, modulus)[n];
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Console.WriteLine(FormattableString.Invariant($"{Fastest(() => call(n, modulus)):F0} {bytes} {last}"));
    }

    /// <summary>In nanoseconds, of as many calls as start within two seconds.</summary>
    public static double Fastest(Action call)
    {
        double fastest = double.MaxValue;
        for (var all = Stopwatch.StartNew(); all.Elapsed.TotalSeconds < 2;)
        {
            var clock = Stopwatch.StartNew();
            call();
            fastest = Math.Min(fastest, clock.Elapsed.TotalMilliseconds * 1e6);
        }

        return fastest;
    }
}
