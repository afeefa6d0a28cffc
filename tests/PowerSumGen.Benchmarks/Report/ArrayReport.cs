using System.Globalization;

namespace PowerSumGen.Benchmarks;

/// <summary>Measures the methods that return an array of residues, and writes those tables.</summary>
internal static class ArrayReport
{
    private const int Longest = 500_000;
    private const long Prime = 1_000_000_007;

    private static readonly (string Name, long Value)[] Primes = [("998,244,353", 998_244_353), ("10^9 + 7", Prime), ("2^61 - 1", (1L << 61) - 1)];

    private static readonly string[] Methods = [nameof(Modular.BernoulliNumbersMod), nameof(Modular.SumCoefficientsMod)];

    private static readonly int[] Lengths = [50_000, Longest];

    public static void Write()
    {
        using var runtimes = new Runtimes([]);
        Func<string[], string>[] programs = [.. Runtimes.Names.Select(name => runtimes.Build(name))];
        Pages.Write("residue arrays", ["modulus", "FLINT", .. Runtimes.Names], Primes.Select(prime => AgainstFlint(programs, prime)));
        Pages.Write(
            "residue array growth",
            ["method", "n", "time", "over n log2 n", "bytes over n"],
            from method in Methods
            from n in Lengths
            let call = Measure(programs[0], method, n, Prime)
            select new[] { $"`{method}`", $"{n:N0}", Pages.Time(call.Time), Pages.Time(call.Time / n / Math.Log2(n)), $"{call.Bytes / n}" });
    }

    private static string[] AgainstFlint(Func<string[], string>[] programs, (string Name, long Value) prime)
    {
        var ours = programs.Select(program => Measure(program, Methods[0], Longest, prime.Value)).ToList();
        if (!FlintPolynomial.IsAvailable)
        {
            return [prime.Name, "-", .. ours.Select(call => Pages.Time(call.Time))];
        }

        var flint = new FlintSeries(Longest, (ulong)prime.Value);
        double theirs = ResidueArrays.Fastest(flint.Divide);
        ours.ForEach(call => Inputs.CheckAgree(call.Last, flint.LastNumber));
        return [prime.Name, Pages.Time(theirs), .. ours.Select(call => Pages.TimeAndRatio(call.Time, theirs))];
    }

    private static (long Time, long Bytes, long Last) Measure(Func<string[], string> program, string method, int n, long modulus)
    {
        string printed = program([ResidueArrays.Command, method, $"{n}", $"{modulus}"]);
        long[] figures = [.. printed.Split(' ').Select(word => long.Parse(word, CultureInfo.InvariantCulture))];
        return (figures[0], figures[1], figures[2]);
    }
}
