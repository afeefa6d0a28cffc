using System.Diagnostics;

namespace PowerSumGen.Benchmarks;

/// <summary>Two loops over the same inputs, each of which returns a checksum.</summary>
internal sealed class Race(string name, int count, Func<object> ours, Func<object> theirs, bool mustAgree)
{
    private const int WarmUps = 6;
    private const int Rounds = 40;
    private const double SecondsInSample = 0.001;
    private const double SecondsInSlowLoop = 0.005;

    private readonly (string Name, int Count, Func<object> Ours, Func<object> Theirs, bool MustAgree) entry =
        (name, count, ours, theirs, mustAgree);

    /// <summary>
    /// Prints each race's name, and the two times for one input in nanoseconds. Every round takes all the loops in turn,
    /// and the fastest round counts, so a busy spell of the host cannot fall on one side alone.
    /// </summary>
    public static void RunAll(Race[] all)
    {
        var races = Array.ConvertAll(all, race => race.entry);
        Array.ForEach(Array.FindAll(races, race => race.MustAgree), race => Inputs.CheckAgree(race.Ours(), race.Theirs()));
        Func<object>[] loops = [.. races.SelectMany(race => new[] { race.Ours, race.Theirs })];

        // The JIT optimises a method after 30 calls and a pause, and does that twice. A slow loop takes more rounds to get there.
        for (int round = 0; round < WarmUps; round++)
        {
            Array.ForEach(loops, loop => Seconds(loop, times: Seconds(loop, times: 1) < SecondsInSlowLoop ? 35 : 7));
            Thread.Sleep(250);
        }

        int[] times = [.. loops.Select(loop => 1 + (int)(SecondsInSample / Seconds(loop, times: 3)))];
        double[] fastest = [.. loops.Select(_ => double.MaxValue)];
        for (int i = 0; i < Rounds * loops.Length; i++)
        {
            int loop = i % loops.Length;
            fastest[loop] = Math.Min(fastest[loop], Seconds(loops[loop], times[loop]));
        }

        for (int i = 0; i < races.Length; i++)
        {
            double scale = 1e9 / races[i].Count;
            Console.WriteLine(FormattableString.Invariant($"{races[i].Name} {fastest[2 * i] * scale} {fastest[(2 * i) + 1] * scale}"));
        }
    }

    private static double Seconds(Func<object> loop, int times)
    {
        var clock = Stopwatch.StartNew();
        for (int i = 0; i < times; i++)
        {
            loop();
        }

        return clock.Elapsed.TotalSeconds / times;
    }
}
