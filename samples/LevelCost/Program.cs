// The cost of a level is written once. Its totals, and how far a budget goes, need no loop and no algebra.
using PowerSumGen;

const long Price = 25;

foreach (var (first, last) in new[] { (1, 10), (11, 50), (100_000, 100_009) })
{
    Console.WriteLine($"Levels {first:N0} to {last:N0} cost {Levels.TotalCost(first, last, Price):N0} coins.");
}

Console.WriteLine();
foreach (var (level, budget, price) in new[] { (0, 1_124, Price), (0, 1_125, Price), (50, 1_000_000_000, Price), (50, long.MaxValue, 3 * Price) })
{
    int reached = Levels.LastAffordable(level + 1, budget, price);
    long left = budget - Levels.TotalCost(level + 1, reached, price);
    Console.WriteLine($"From level {level}, at a price of {price}, {budget:N0} coins reach level {reached:N0}, with {left:N0} left.");
}

internal static partial class Levels
{
    public static long Cost(long level, long price) => level switch
    {
        < 10 => price * level,
        < 50 => price * level * level,
        _ => (price * level * level) + (4 * level * level * level / 5),
    };

    [SumOf(nameof(Cost))]
    public static partial long TotalCost(int first, int last, long price);

    [InverseSumOf(nameof(Cost))]
    public static partial int LastAffordable(int first, long budget, long price);
}
