namespace PowerSumGen.Consumer.Tests;

public class OutOfMemoryTests
{
    private const int Threads = 2;

    [Fact]
    public void Calls_that_run_out_of_memory_leave_everything_usable() =>
        Assert.Equal($"{Threads} threads recovered", Program.RunApart(Program.OutOfMemory, new() { ["DOTNET_GCHeapHardLimit"] = "0x3000000" }));

    /// <summary>
    /// For a process with a small heap, in which nothing has been computed yet. It fills the heap, and each thread frees
    /// a little after each failure, so the same call fails at one place after another. Returns how many then got it right.
    /// </summary>
    internal static int Recover()
    {
        const int N = 900;
        BigInteger x = 1000, expected = Oracle.Loop(N, 1, x);
        var ballast = new byte[4096][];
        int held = 0, recovered = 0;
        using var start = new Barrier(Threads + 1);
        void CallUntilItFits()
        {
            start.SignalAndWait();
            start.SignalAndWait();
            for (int failures = 0; ; failures++)
            {
                try
                {
                    bool isRight = Endless.Sum(N, x) == expected;
                    Interlocked.Add(ref recovered, isRight && failures > 0 ? 1 : 0);
                    return;
                }
                catch (OutOfMemoryException)
                {
                    ballast[Interlocked.Decrement(ref held)] = null;
                }
            }
        }

        Thread[] threads = [.. Enumerable.Range(0, Threads).Select(_ => new Thread(CallUntilItFits))];
        Array.ForEach(threads, thread => thread.Start());
        start.SignalAndWait();
        try
        {
            for (; ; held++)
            {
                ballast[held] = new byte[50_000];
            }
        }
        catch (OutOfMemoryException)
        {
            start.SignalAndWait();
        }

        foreach (Thread thread in threads)
        {
            thread.Join();
        }

        Array.Clear(ballast);
        return recovered;
    }
}
