// A prime p is irregular if it divides the numerator of one of B_2, B_4, ..., B_(p-3).
// Kummer proved Fermat's last theorem for all the other primes.
using PowerSumGen;

const int Limit = 10_000;

int irregular = 0;
foreach (int p in Enumerable.Range(5, Limit - 5).Where(IsPrime))
{
    long[] numbers = Mod.BernoulliNumbersMod(p - 3, p);
    string[] pairs = [.. Enumerable.Range(2, p - 4).Where(k => k % 2 == 0 && numbers[k] == 0).Select(k => $"({p}, {k})")];
    if (pairs.Length > 0)
    {
        irregular++;
        Console.WriteLine(string.Join(' ', pairs));
    }
}

Console.WriteLine($"There are {irregular} irregular primes below {Limit}.");

// Only two primes are known that divide the last of their numbers. They are called Wolstenholme primes.
foreach (int p in (int[])[16_843, 2_124_679])
{
    Console.WriteLine($"B_{p - 3} is {Mod.BernoulliMod(p - 3, p)} modulo {p}.");
}

static bool IsPrime(int candidate) => Enumerable.Range(2, (int)Math.Sqrt(candidate) - 1).All(divisor => candidate % divisor != 0);

[PowerSumTable(0, Members = PowerSumMembers.Residues, AnyExponent = true)]
internal static partial class Mod;
