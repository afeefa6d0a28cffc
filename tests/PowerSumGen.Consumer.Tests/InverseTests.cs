using CsCheck;

namespace PowerSumGen.Consumer.Tests;

public class InverseTests
{
    [Fact]
    public void Known_values()
    {
        Assert.Equal(1951, Faulhaber.InverseSum(5, long.MaxValue));
        Assert.Equal(4294967295, Faulhaber.InverseSum(1, long.MaxValue));
        Assert.Equal(3, Large.InverseSum(1000, Oracle.Loop(1000, 1, 4) - 1));
        Assert.Equal(4, Large.InverseSum(1000, Oracle.Loop(1000, 1, 4)));
    }

    [Theory]
    [MemberData(nameof(Overloads.FixedWidth), MemberType = typeof(Overloads))]
    public void Reaches_the_maximum_of_the_type_for_every_n(string type)
    {
        var overloads = Overloads.Named(type);
        for (int n = 0; n <= overloads.MaxN; n++)
        {
            BigInteger largest = Oracle.LargestX(n, overloads.Max);
            Assert.Equal(largest, overloads.Call("InverseSum", n, overloads.Max));
            Assert.Equal(0, overloads.Call("InverseSum", n, BigInteger.Zero));
            AssertStep(overloads, n, largest);
        }
    }

    [Theory]
    [MemberData(nameof(Overloads.Integers), MemberType = typeof(Overloads))]
    public void Is_exact_at_each_step_of_the_staircase(string type)
    {
        var overloads = Overloads.Named(type);
        var samples =
            from n in Gen.OneOf(Gen.Int[0, 4], Gen.Int[0, 130])
            from x in Seeded.Natural(((int)overloads.Max.GetBitLength() / (n + 1)) + 1)
            where x > 0 && overloads.Holds(Oracle.Sum(n, x))
            select (n, x);
        samples.ForAll(1500, sample => AssertStep(overloads, sample.n, sample.x));
    }

    [Theory]
    [MemberData(nameof(Overloads.Integers), MemberType = typeof(Overloads))]
    public void Brackets_any_total(string type)
    {
        var overloads = Overloads.Named(type);
        Gen.Select(Gen.Int[0, 40], overloads.Values.Where(total => total >= 0)).ForAll(1500, sample =>
        {
            var (n, total) = sample;
            BigInteger x = overloads.Call("InverseSum", n, total).Value;
            Assert.InRange(total, Oracle.Sum(n, x), Oracle.Sum(n, x + 1) - 1);
            Assert.True(x >= 0);
        });
    }

    private static void AssertStep(Overloads overloads, int n, BigInteger x)
    {
        Assert.Equal(x, overloads.Call("InverseSum", n, Oracle.Sum(n, x)));
        Assert.Equal(x - 1, overloads.Call("InverseSum", n, Oracle.Sum(n, x) - 1));
    }
}
