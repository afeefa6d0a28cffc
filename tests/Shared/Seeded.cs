using CsCheck;

namespace PowerSumGen.Testing;

/// <summary>
/// Random tests that are the same in every run. POWERSUMGEN_SEED gives them another seed, and POWERSUMGEN_ROUNDS
/// multiplies how much they try.
/// </summary>
internal static class Seeded
{
    private static readonly int Seed = Setting("POWERSUMGEN_SEED", 0);
    private static readonly int Rounds = Setting("POWERSUMGEN_ROUNDS", 1);

    /// <summary>Checks a property on the same values in every run. CsCheck's own seed fixes the first case only.</summary>
    public static void ForAll<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(stream: 1, seed: unchecked(1631 + (ulong)Seed));
        for (int i = 0; i < FullRun.OrFewer(cases) * Rounds; i++)
        {
            T value = generator.Generate(random, null, out _);
            if (Record.Exception(() => property(value)) is { } failure)
            {
                Assert.Fail($"POWERSUMGEN_SEED={Seed}, case {i}, {Check.Print(value)}: {failure}");
            }
        }
    }

    /// <summary>Runs a test once a round, with a source of its own. Tests that should differ give different numbers.</summary>
    public static void Repeat(int number, Action<Random> test)
    {
        for (int seed = Seed; seed < Seed + Rounds; seed++)
        {
            if (Record.Exception(() => test(new Random(unchecked(number + (1000 * seed))))) is { } failure)
            {
                Assert.Fail($"POWERSUMGEN_SEED={seed}: {failure}");
            }
        }
    }

    /// <summary>Asserts a count that holds for a full run with the usual seed alone.</summary>
    public static void Pin(int expected, int actual) => Assert.True(
        actual == expected || (Seed, Rounds, FullRun.IsOn) != (0, 1, true), $"The usual seed gave {expected}, and now gives {actual}.");

    public static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    /// <summary>Integers of every length up to bits, many of them next to a power of two.</summary>
    public static Gen<BigInteger> Natural(int bits) =>
        Gen.Select(Gen.Int[0, bits], Gen.Int[0, 5], Gen.Byte.Array[(bits / 8) + 1], (length, kind, bytes) =>
        {
            BigInteger mask = (BigInteger.One << length) - 1;
            return kind switch
            {
                0 => BigInteger.Max(0, mask - (bytes[0] % 3)),
                1 => (mask + 1) / 2,
                _ => new BigInteger(bytes, isUnsigned: true) & mask,
            };
        });

    public static Gen<BigInteger> Integer(int bits) => Gen.Select(Natural(bits), Gen.Bool, (value, negative) => negative ? ~value : value);

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text ? int.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;
}
