namespace PowerSumGen.Benchmarks;

/// <summary>
/// A power sum modulo a constant prime, as a strong contestant writes it: a linear sieve for the powers, Lagrange's
/// formula on n + 2 points, one inversion, and arrays that are allocated beforehand.
/// </summary>
internal static class Contest
{
    private const ulong Prime = ResiduesByHand.Prime;
    private const int Size = 1_000_003;

    private static readonly uint[] Powers = new uint[Size], InverseFactorials = new uint[Size], Suffixes = new uint[Size];
    private static readonly int[] Primes = new int[Size];

    public static long SumMod(int n, long upperEnd)
    {
        int last = n + 1;
        uint[] powers = Powers, inverses = InverseFactorials, suffixes = Suffixes;
        Sieve(n, last);

        ulong x = (ulong)upperEnd % Prime, factorial = 1;
        for (uint i = 2; i <= last; i++)
        {
            factorial = factorial * i % Prime;
        }

        ulong inverse = Power(factorial, Prime - 2), suffix = 1;
        for (int i = last; i >= 0; i--)
        {
            (inverses[i], suffixes[i]) = ((uint)inverse, (uint)suffix);
            inverse = inverse * (uint)i % Prime;
            suffix = suffix * (x + Prime - (uint)i) % Prime;
        }

        ulong total = 0, value = 0, prefix = x;
        for (int i = 1; i <= last; i++)
        {
            value += powers[i];
            value -= value >= Prime ? Prime : 0;
            ulong weight = (ulong)inverses[i] * inverses[last - i] % Prime;
            ulong term = prefix * suffixes[i] % Prime * (value * weight % Prime) % Prime;
            total += ((last - i) & 1) == 0 ? term : Prime - term;
            prefix = prefix * (x + Prime - (uint)i) % Prime;
        }

        return (long)(total % Prime);
    }

    private static void Sieve(int n, int last)
    {
        uint[] powers = Powers;
        int[] primes = Primes;
        int found = 0;
        Array.Clear(powers, 0, last + 1);
        powers[1] = 1;
        for (int k = 2; k <= last; k++)
        {
            if (powers[k] == 0)
            {
                primes[found++] = k;
                powers[k] = (uint)Power((uint)k, (uint)n);
            }

            for (int i = 0; i < found && (long)k * primes[i] <= last; i++)
            {
                powers[k * primes[i]] = (uint)((ulong)powers[k] * powers[primes[i]] % Prime);
                if (k % primes[i] == 0)
                {
                    break;
                }
            }
        }
    }

    private static ulong Power(ulong value, ulong exponent)
    {
        ulong result = 1;
        for (; exponent > 0; exponent >>= 1, value = value * value % Prime)
        {
            result = (exponent & 1) == 0 ? result : result * value % Prime;
        }

        return result;
    }
}
