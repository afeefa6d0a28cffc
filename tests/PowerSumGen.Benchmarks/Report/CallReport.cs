namespace PowerSumGen.Benchmarks;

/// <summary>Times every call on every runtime, and writes the tables and the chart.</summary>
internal static class CallReport
{
    private static readonly string[] Header = ["operation", "baseline", .. Runtimes.Names];

    public static void Write()
    {
        using var runtimes = new Runtimes([.. Cases.All]);
        Dictionary<Case, Timing>[] timings = [.. Runtimes.Names.Select(name => runtimes.Measure(name))];
        foreach (var (table, cases) in Cases.ByTable)
        {
            Pages.Write(
                table,
                [.. Header, "our time on the JIT"],
                cases.Select(call => (string[])[.. Row(call, timings), Pages.Time(timings[0][call].Nanoseconds)]));
        }

        Case[] headlines = [.. Cases.All.Where(call => call.IsInReadme)];
        Pages.Write("headlines", Header, headlines.Select(call => Row(call, timings)), "README.md");
        Chart.Write(headlines, timings);
        WriteVectorWidths();
    }

    /// <summary>For tuning: prints the cases whose names have some text, and writes no page. False if there are none.</summary>
    public static bool TryPrint(string text, string[] runtimeNames)
    {
        Case[] cases = [.. Cases.All.Where(call => call.Operation.Contains(text, StringComparison.Ordinal))];
        if (cases.Length == 0)
        {
            return false;
        }

        using var runtimes = new Runtimes(cases);
        Dictionary<Case, Timing>[] timings = [.. runtimeNames.Select(name => runtimes.Measure(name))];
        foreach (Case call in cases)
        {
            var figures = timings.Select(all => all.TryGetValue(call, out Timing timing)
                ? $"{timing.Ratio,7:F2} {Pages.Time(timing.Nanoseconds),8}"
                : new string(' ', 16));
            Console.WriteLine($"{call.Operation,-70}{string.Concat(figures)}");
        }

        return true;
    }

    private static string[] Row(Case call, Dictionary<Case, Timing>[] timings) =>
        [call.Operation, call.Baseline, .. timings.Select(
            all => all.TryGetValue(call, out Timing timing) ? Pages.Ratio(timing.Ratio) : "-")];

    private static void WriteVectorWidths()
    {
        Case[] cases = [.. Cases.All.Where(call => call.DependsOnVectors)];
        using var runtimes = new Runtimes(cases);
        var narrow = runtimes.Measure("JIT", new() { ["DOTNET_PreferredVectorBitWidth"] = "128" });
        var plain = runtimes.Measure("JIT", new() { ["DOTNET_EnableAVX2"] = "0" });
        Dictionary<Case, Timing>[] timings = [narrow, plain, runtimes.Measure(Runtimes.AotForAvx2)];
        Pages.Write(
            "vectors",
            ["operation", "128 bits", "no AVX2", Runtimes.AotForAvx2],
            cases.Select(call => (string[])[call.Operation, .. timings.Select(all => Pages.Ratio(all[call].Ratio))]));
    }
}
