using CsCheck;

namespace PowerSumGen.Testing;

internal static class Seeded
{
    /// <summary>Checks a property on the same values in every run. CsCheck's own seed fixes the first case only.</summary>
    public static void ForAll<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(stream: 1, seed: 1631);
        for (int i = 0; i < cases; i++)
        {
            T value = generator.Generate(random, null, out _);
            if (Record.Exception(() => property(value)) is { } failure)
            {
                Assert.Fail($"Case {i}, {Check.Print(value)}: {failure}");
            }
        }
    }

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
}
