// A game's shop. Each price is written once, for one level. Totals and "buy as many as I can" need no loop and no algebra.
using System.Text.Json;
using PowerSumGen;

const string Config = """{ "Price": 25, "Fee": 10, "SoftCap": 20, "FeeCap": 30, "HighestLevel": 60, "IsSteep": true, "Growth": 1.15 }""";
var shop = new Shop(JsonSerializer.Deserialize<Settings>(Config)!);

Console.WriteLine($"Armour from level 11 to 50 costs {shop.ArmourTotal(11, 50):N0} coins.");
Console.WriteLine($"Mines from 11 to 50 cost {shop.MineTotal(11, 50):N0} coins.");

foreach (long coins in new[] { 34, 10_000, 1_000_000_000 })
{
    int armour = shop.BuyArmour(first: 1, last: shop.HighestLevel, coins, out long armourChange);
    int mines = shop.BuyMines(first: 1, last: shop.HighestLevel, coins, out long mineChange);
    Console.WriteLine($"{coins:N0} coins buy armour to level {armour} with {armourChange:N0} left, or mines to level {mines} with {mineChange:N0} left.");
}

internal sealed record Settings(long Price, long Fee, int SoftCap, int FeeCap, int HighestLevel, bool IsSteep, double Growth);

internal sealed partial class Shop(Settings settings)
{
    public int HighestLevel => settings.HighestLevel;

    // This has a closed form, whatever the settings are, so a million levels take no longer than ten.
    public long ArmourCost(int level)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(level, 1);
        long cost = settings.IsSteep ? Square(level) : level;
        if (level > settings.SoftCap)
        {
            cost *= 2;
        }

        return (Math.Min(level, settings.FeeCap) * settings.Fee) + (cost * settings.Price);
    }

    // This rounds each price, so its sums call it for each level. The suggestion PSG0012 says so.
    public long MineCost(int level) => (long)Math.Ceiling(settings.Price * Math.Pow(settings.Growth, level - 1));

    [SumOf(nameof(ArmourCost))]
    public partial long ArmourTotal(int first, int last);

    [InverseSumOf(nameof(ArmourCost))]
    public partial int BuyArmour(int first, int last, long coins, out long change);

    [SumOf(nameof(MineCost))]
    public partial long MineTotal(int first, int last);

    [InverseSumOf(nameof(MineCost))]
    public partial int BuyMines(int first, int last, long coins, out long change);

    private static long Square(long n) => n * n;
}
