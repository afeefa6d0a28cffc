// Level k of an upgrade costs 25 k^3 coins. Neither question below needs a loop.
using System.Numerics;
using PowerSumGen;

const int Price = 25;
const int Steepness = 3;

foreach (var (first, last) in new[] { (1, 10), (11, 50), (1_000_000, 1_000_009) })
{
    Console.WriteLine($"Levels {first:N0} to {last:N0} cost {Cost(first, last):N0} coins.");
}

Console.WriteLine();
foreach (var (level, budget) in new[] { (0, 75_624), (0, 75_625), (50, 1_000_000_000), (50, BigInteger.Pow(10, 40)) })
{
    BigInteger reached = HighestLevel(level, budget);
    Console.WriteLine($"From level {level}, {budget:N0} coins reach level {reached:N0}, with {budget - Cost(level + 1, reached):N0} left.");
}

static BigInteger Cost(BigInteger first, BigInteger last) => Price * Faulhaber.SumRange(Steepness, first, last);

// What has been paid so far, plus the budget, would have bought this much from level 0.
static BigInteger HighestLevel(BigInteger level, BigInteger budget) =>
    Faulhaber.InverseSum(Steepness, Faulhaber.Sum(Steepness, level) + (budget / Price));

[PowerSumTable(3)]
internal static partial class Faulhaber;
