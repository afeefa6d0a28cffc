namespace PowerSumGen.Tests.Terms;

/// <summary>Random sums of real powers, with factors, bases and exponents that are 0, infinite or NaN, against their own loops.</summary>
public class RandomPowerTests
{
    private const int Last = 700;

    private static readonly double[] Values =
        [0, 1, -1, 0.5, 2, -2.5, 1.001, 0.999, 63, 1e20, double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    [Fact]
    public void A_total_is_near_its_loop_and_its_inverse_agrees_with_it() => Seeded.Repeat(1, random =>
    {
        string Pick(params string[] choices) => choices[random.Next(choices.Length)];
        string Power() => Pick("Math.Pow(k, s)", "Math.Pow(s, k)", "Math.Sqrt(k)", "Math.Exp(k / s)", "Math.Sqrt(700 - k)", "Math.Cbrt(Math.Abs(k - 400))");
        string Part() => Pick($"c * {Power()}", $"{Power()} / c", $"c / {Power()}", "(k - 350) / c");

        string[] terms = [.. Enumerable.Range(0, 16).Select(_ => Part() + Pick("", "", " - 0.25", " + " + Power()))];
        var sums = Compiled.Of(string.Concat(terms.Select((term, i) => $$"""
            static double T{{i}}(int k, double s, double c) => {{term}};
            static double Unread{{i}}(int k, double s, double c) { try { return T{{i}}(k, s, c); } finally { } }
            [SumOf("Unread{{i}}")] public static partial double Loop{{i}}(int first, int last, double s, double c);
            [SumOf("T{{i}}")] public static partial double Total{{i}}(int first, int last, double s, double c);
            [InverseSumOf("T{{i}}")] public static partial int Buy{{i}}(int first, int last, double budget, double s, double c);
            """)));

        Assert.All(Enumerable.Range(0, terms.Length * 150), round =>
        {
            int i = round % terms.Length, first = random.Next(-1, 2);
            double s = Values[random.Next(Values.Length)], c = Values[random.Next(Values.Length)];
            double To(int last) => (double)sums.Call($"Total{i}", first, last, s, c);
            string call = $"{terms[i]} from {first}, with s = {s} and c = {c}";

            double loop = (double)sums.Call($"Loop{i}", first, Last, s, c), budget = To(random.Next(250, Last));
            Assert.True(loop.Equals(To(Last)) || Math.Abs(loop - To(Last)) <= 1e-11 * Math.Abs(loop), call);
            if (budget >= 0)
            {
                int answer = (int)(BigInteger)sums.Call($"Buy{i}", first, Last, budget, s, c);
                Assert.True(To(answer) <= budget && (answer == Last || !(To(answer + 1) <= budget)), call);
            }
        });
    });
}
