using CsCheck;

namespace PowerSumGen.Runtime.Tests;

/// <summary>Carries that sums of powers would hardly ever provoke, against BigInteger.</summary>
public class LimbTests
{
    private static readonly Gen<ulong> Words = Gen.OneOf(Seeded.Natural(64).Select(word => (ulong)word), Seeded.OneOf(0UL, 1UL, ulong.MaxValue, ulong.MaxValue - 1));
    private static readonly Gen<ulong> Divisors = Words.Where(word => word != 0);
    private static readonly Gen<ulong[]> Numbers = Words.Array[0, 6];

    [Fact]
    public void Signed_addition_and_multiplication() => Gen.Select(Numbers, Numbers, Numbers, Gen.Bool.Array[3], Gen.Int[0, 3]).ForAll(20_000, sample =>
    {
        var (start, factor, addend, negative, offset) = sample;
        var value = new WideInteger((ulong[])[.. start, .. Enumerable.Repeat(ulong.MaxValue, 12)], start.Length, negative[0]);
        value.Multiply(factor, negative[1]);
        value.Add(addend, negative[2], offset);

        BigInteger expected = (Value(start, negative[0]) * Value(factor, negative[1])) + (Value(addend, negative[2]) << (64 * offset));
        Assert.Equal(expected, BigIntegers.FromLimbs(value.Magnitude, value.IsNegative));
    });

    [Fact]
    public void Multiplication_by_a_word_once_and_twice() => Gen.Select(Numbers, Words).ForAll(20_000, sample =>
    {
        var (start, word) = sample;
        ulong factor = word >> 1;
        ulong[] once = [.. start, 7], twice = [.. start, 7, 7];
        Limbs.MultiplyOnce(once, factor);
        Limbs.MultiplyTwice(twice, factor);
        Assert.Equal(Value(start) * factor, Value(once));
        Assert.Equal(Value(start) * factor * factor, Value(twice));
    });

    [Fact]
    public void Division_with_a_remainder() => Gen.Select(Numbers, Divisors).ForAll(50_000, sample =>
    {
        var (limbs, divisor) = sample;
        var expected = BigInteger.DivRem(Value(limbs), divisor);
        ulong remainder = Limbs.Divide(limbs, divisor);
        Assert.Equal(expected, (Value(limbs), remainder));
    });

    [Fact]
    public void Exact_division() => Gen.Select(Numbers.Where(limbs => limbs.Any(limb => limb != 0)), Divisors).ForAll(20_000, sample =>
    {
        ulong[] multiple = IntegerTableBuilder.ToLimbs(Value(sample.Item1) * sample.Item2);
        Limbs.DivideExactly(multiple, sample.Item2);
        Assert.Equal(Value(sample.Item1), Value(multiple));
    });

    [Fact]
    public void Exact_division_of_Int128() => Gen.Select(Seeded.Integer(127), Divisors).ForAll(20_000, sample =>
    {
        ulong odd = sample.Item2 | 1;
        BigInteger quotient = sample.Item1 / odd;
        Assert.Equal((Int128)quotient, Wrapping128.Over((Int128)(quotient * odd), odd, Word.Inverse(odd)));
    });

    private static BigInteger Value(ulong[] limbs, bool negative = false) =>
        (negative ? -1 : 1) * limbs.Select((limb, i) => (BigInteger)limb << (64 * i)).Aggregate(BigInteger.Zero, BigInteger.Add);
}
