using System.Runtime.Intrinsics;

namespace PowerSumGen.Consumer.Tests;

/// <summary>Checks that need a process of their own: first calls, and runtime switches.</summary>
internal static class Program
{
    public const string FirstCalls = "first-calls";
    public const string Spans = "spans";
    public const string Threads = "threads";
    public const string EasyCalls = "easy-calls";
    public const string OutOfMemory = "out-of-memory";
    public const string Refusals = "refusals";
    public const string ManyRows = "many-rows";
    public const string Lanes = "lanes";

    public static string RunApart(string check, Dictionary<string, string> environment = null) =>
        Command.Run(AppContext.BaseDirectory, "dotnet", [typeof(Program).Assembly.Location, check], environment).Trim();

    private static void Main(string[] args)
    {
        if (args is [FirstCalls])
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            long total = CostTests.CallEachFreeMember();
            long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
            Console.WriteLine($"{total} in {allocated} bytes");
        }
        else if (args is [Threads])
        {
            Console.WriteLine($"{LargeExponentTests.RaceFirstCalls()} threads agree");
        }
        else if (args is [EasyCalls])
        {
            Console.WriteLine($"{LargeExponentTests.MakeEasyCalls()} kept");
        }
        else if (args is [OutOfMemory])
        {
            Console.WriteLine($"{OutOfMemoryTests.Recover()} threads recovered");
        }
        else if (args is [Refusals])
        {
            Console.WriteLine($"{WorkLimitTests.Refuse()} refused");
        }
        else if (args is [ManyRows])
        {
            Console.WriteLine($"{WorkLimitTests.BuildManyRows()} right");
        }
        else if (args is [Lanes])
        {
            // PublishAot sets this for 'dotnet run' too.
            AppContext.SetSwitch("System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported", false);
            Console.WriteLine(LaneDelayTests.WorkUpToLanes());
        }
        else if (args is [Spans])
        {
            var tests = new SpanTests();
            tests.Longs_agree_with_the_oracle_on_lengths_around_each_vector_width();
            tests.Doubles_agree_with_the_scalar_form_on_lengths_around_each_vector_width();
            tests.An_overflow_anywhere_throws_and_writes_nothing();
            new LargeResidueTests().Long_rows_agree_with_the_exact_sum_in_every_arithmetic(262);
            new ResidueLevelSumTests().A_span_agrees_with_single_calls(11);
            new BernoulliResidueTests().The_arrays_are_the_exact_table_reduced(511);
            new LongNumberTests().A_large_numerator_has_the_right_residues(27_720);
            new KernelTests().Every_bit_is_right_where_the_kernels_are_hardest_pressed();
            Console.WriteLine(Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : Vector128.IsHardwareAccelerated ? 128 : 0);
        }
    }
}
