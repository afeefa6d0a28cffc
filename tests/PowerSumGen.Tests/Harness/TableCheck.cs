using System.CodeDom.Compiler;
using System.Reflection;

namespace PowerSumGen.Tests.Harness;

/// <summary>Calls into each family of members that a table has, at every n, and compares with the oracle.</summary>
internal static class TableCheck
{
    public static void AssertRight(Type table)
    {
        object Call(string name, params object[] arguments) => table
            .GetMethod(name, genericParameterCount: 0, [.. arguments.Select(argument => argument.GetType())])
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

        // A table with AnyExponent is tried a little further.
        bool goesOn = table.GetField("MaxN").GetCustomAttribute<GeneratedCodeAttribute>().Tool.EndsWith("AnyExponent", StringComparison.Ordinal);
        int maxN = (int)table.GetField("MaxN").GetRawConstantValue();
        for (int n = 0; n <= maxN + (goesOn ? 3 : 0); n++)
        {
            object Sum(object x) => n <= maxN ? Call($"Sum{n}", x) : Call("Sum", n, x);

            ExactPolynomial sum = Oracle.SumPolynomial(n);
            if (table.GetMethod("Denominator") is not null)
            {
                Assert.Equal(sum.Denominator, Call("Denominator", n));
            }

            if (table.GetMethod("Coefficients") is not null)
            {
                Assert.Equal(sum.Coefficients, Call("Coefficients", n));
                Assert.Equal(Oracle.BernoulliNumber(n).ToDouble(), Call("BernoulliNumber", n));
                Assert.Equal(Oracle.BernoulliPolynomial(n).At(0.3), Call("BernoulliPolynomial", n, 0.3));
            }

            if (table.GetMethod("BernoulliMod") is not null)
            {
                const long Prime = 1_000_000_007;
                long Residue(BigInteger numerator, BigInteger denominator) =>
                    (long)(((numerator % Prime) + Prime) * BigInteger.ModPow(denominator, Prime - 2, Prime) % Prime);

                Rational number = Oracle.BernoulliNumber(n);
                Assert.Equal(Residue(number.Numerator, number.Denominator), Call("BernoulliMod", n, Prime));
                Assert.Equal(Residue(number.Numerator, number.Denominator), ((long[])Call("BernoulliNumbersMod", n, Prime))[n]);
                Assert.Equal(sum.Coefficients.Select(term => Residue(term, sum.Denominator)).ToArray(), Call("SumCoefficientsMod", n, Prime));
                Assert.Equal((long)Oracle.SumMod(n, long.MinValue, Prime + 1), Call("SumMod", n, long.MinValue, Prime + 1));
            }

            if (table.GetMethod("Sum0", [typeof(long)]) is not null)
            {
                long largest = (long)Oracle.LargestX(n, long.MaxValue);
                Assert.Equal((long)sum.At((BigInteger)~largest), Sum(~largest));
                Assert.Equal((long)sum.At((BigInteger)largest), Call("Sum", n, largest));
            }

            if (table.GetMethod("Sum0", [typeof(ulong)]) is { ReturnType.Name: nameof(UInt64) })
            {
                long largest = (long)Oracle.LargestX(n, long.MaxValue);
                ulong largestUnsigned = (ulong)Oracle.LargestX(n, ulong.MaxValue);
                Assert.Equal((ulong)sum.At((BigInteger)largestUnsigned), Sum(largestUnsigned));
                Assert.All(new BigInteger[] { long.MinValue, 1L << 60, BigInteger.Pow(10, 30) }, x => Assert.Equal(sum.At(x), Sum(x)));
                Assert.All([-777_777.0, 1e-200, 2.7], x => Assert.Equal(sum.At(x), Sum(x)));
                Assert.Equal((long)BigInteger.Pow(largest, n), Call("SumRange", n, largest, largest));
                Assert.Equal(largest, Call("InverseSum", n, long.MaxValue));
                Assert.Equal((long)Oracle.SumMod(n, long.MinValue, 1_000_000_008), Call("SumMod", n, long.MinValue, 1_000_000_008L));
            }
        }
    }
}
