namespace PowerSumGen.Tests.Constants;

/// <summary>The polynomial form, and the sample that is made of it.</summary>
public class PolynomialTests
{
    private static readonly Lazy<Type> Sample = new(() => new Consumer(
        "global using System;", File.ReadAllText(Repository.PathOf("samples/SpecialFunctions/Special.cs"))).Build().Load().GetType("Special"));

    [Theory]
    [InlineData(1)]
    [InlineData(24)]
    [FullRunData(1000)]
    public void It_gives_the_bits_of_Horners_rule_by_hand(int count)
    {
        string attribute = $"[PowerSumGen.BernoulliTable(\"k % 5 == 0 ? 0 : Pow(-1, k) * Pi / k\", {count}, First = -3)] public static partial";
        Consumer consumer = new($$"""
            public static partial class F
            {
                {{attribute}} double[] Doubles(); {{attribute}} double OfDouble(double sum);
                {{attribute}} float[] Floats(); {{attribute}} float OfFloat(this float @float);
            }
            """)
        { Target = Framework.WithoutNumerics, Checked = true };
        Type type = consumer.Build().Load().GetType("F");
        T Call<T>(string name, params object[] arguments) => (T)type.GetMethod(name).Invoke(null, arguments);

        Assert.Equal(4, consumer.Generate().Count);
        Assert.Equal(Math.PI / 3, Call<double[]>("Doubles")[0], 15);
        Assert.All([0.37, -0.9, 0, 1e-300, double.NaN], x =>
        {
            Assert.Equal(Call<double[]>("Doubles").Reverse().Aggregate((sum, next) => next + (x * sum)), Call<double>("OfDouble", x));
            Assert.Equal(Call<float[]>("Floats").Reverse().Aggregate((sum, next) => next + ((float)x * sum)), Call<float>("OfFloat", (float)x));
        });
    }

    [Fact]
    public void The_samples_log_gamma_is_within_10_ulps_on_both_sides_of_1_and_of_2() => Seeded.Repeat(1, random =>
    {
        var near = from zero in Enumerable.Range(1, 2)
                   from bits in Enumerable.Range(1, 51).Concat(Enumerable.Repeat(1, 20))
                   from side in new[] { -1, 1 }
                   select zero + (side * Math.ScaleB(0.5 + (random.NextDouble() / 2), -bits));

        Assert.All(near.Concat([1e-9, 0.3, 2.6, 9.99, 10, 1e6]), x => AssertWithin(10, "LogGamma", x, SpecialOracle.LogGamma(x)));
    });

    [Fact]
    public void So_are_its_other_functions_away_from_their_zeros()
    {
        Assert.All([0.01, 0.5, 4.2, 10, 777.7], x => AssertWithin(10, "Digamma", x, SpecialOracle.Digamma(x)));
        Assert.All([-0.9, -1e-9, 1e-30, 0.3, 0.5, 0.51, 0.9], x => AssertWithin(10, "Dilogarithm", x, SpecialOracle.Dilogarithm(x)));
    }

    private static void AssertWithin(int ulps, string function, double x, Real expected)
    {
        double actual = (double)Sample.Value.GetMethod(function).Invoke(null, [x]), size = Math.Abs(expected.ToDouble());
        Assert.InRange((expected - actual).Abs.ToDouble() / (Math.BitIncrement(size) - size), 0, ulps);
    }
}
