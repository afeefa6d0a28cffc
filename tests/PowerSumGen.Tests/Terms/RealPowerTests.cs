using static PowerSumGen.Tests.Terms.RealPowerTerms;

namespace PowerSumGen.Tests.Terms;

/// <summary>Sums of real powers, against an oracle of 320 bits and against the loop over the compiled term.</summary>
public class RealPowerTests
{
    [Fact]
    public void The_constant_that_benchmarks_copy_is_put_right() => Assert.Equal(26.46902820175148, Total("Zipf", 1, 10_000_000_000, 0.99));

    [Theory]
    [InlineData(1.0)]
    [InlineData(0.9999999999999999)]
    [InlineData(1.0000000000000002)]
    [InlineData(1.0000001)]
    [InlineData(0.0)]
    [InlineData(1.5)]
    [InlineData(-2.5)]
    [InlineData(-15.0)]
    [InlineData(9.0)]
    public void A_power_agrees_with_the_oracle_at_every_length(double s) => Assert.All(
        [(1, 257), (1, 1000), (7, Far), (1_000_000_000, 1_000_001_000), (long.MaxValue - 300, long.MaxValue)],
        range => AssertNear(RealSums.OfPowers(1, 0, -s, range.Item1, range.Item2) * 3, Total("Zipf", range.Item1, range.Item2, s, c: 3), range.Item1 < 50 ? 2 : 0.51));

    [Theory]
    [InlineData(60.0)]
    [InlineData(900.0)]
    [InlineData(1e9)]
    public void Terms_that_vanish_are_dropped(double s) => AssertNear(1 + Real.Pow(2, -s), Total("Zipf", 1, Far, s), 0.51);

    [Fact]
    public void A_falling_base_ends_next_to_its_pole() =>
        AssertNear(RealSums.OfPowers(1, 0, -1.25, 1, Far + 1000), Total("Falling", -Far, 999, -1.25, q: 1000), 2);

    [Theory]
    [InlineData(1.0, Far)]
    [InlineData(1.0000000000000002, Far)]
    [InlineData(0.9999999999999999, long.MaxValue)]
    [InlineData(1.07, 10_000)]
    [InlineData(2.0, 1000)]
    [InlineData(0.5, Far)]
    [InlineData(1e-30, Far)]
    public void A_geometric_series_agrees_with_the_oracle(double rate, long last) =>
        AssertNear(RealSums.Geometric(Real.Log(rate), 0, last - 1) * 7, Total("Growth", 1, last, rate, c: 7), 0.51);

    [Fact]
    public void A_part_without_k_is_taken_as_CSharp_evaluates_it() =>
        AssertNear((Real)100 / ((Real)(1 + 0.05) - 1), Total("Annuity", 1, 1_000_000_000, 0.05, c: 100), 0.51);

    [Fact]
    public void A_polynomial_beside_the_powers_is_exact() => AssertNear(
        Real.Of((Oracle.Sum(2, 999_999_999) * 3) + (Oracle.Sum(1, 333_333_332) * 3) + 333_333_333) + 999_999_999 + RealSums.OfPowers(1, 0, -0.5, 1, 999_999_999),
        Total("Polynomial", 1, 999_999_999, 0, q: 3),
        0.51);

    [Theory]
    [InlineData("Zipf", 1.1, 1_000_000)]
    [FullRunData("Growth", 1.0001, 1_000_000)]
    [FullRunData("Shifted", 2.5)]
    [FullRunData("Harmonic", 0)]
    [InlineData("Roots", 0)]
    [FullRunData("Products", 2.75)]
    [FullRunData("Scaled", 1.5)]
    [FullRunData("Annuity", 0.001)]
    [InlineData("Decay", 0.25)]
    [FullRunData("Polynomial", 0)]
    [FullRunData("Tiers", 0)]
    [FullRunData("Alternating", 0.5)]
    [InlineData("Capped", 0)]
    [FullRunData("InDoubt", 1.5)]
    public void A_total_is_within_a_few_ulps_of_its_loop_and_a_short_one_is_the_loop(string term, double s, int longest = 5000)
    {
        Assert.All([(1, 256), (300, 310), (5, 4)], range => Assert.Equal(Loop(term, range.Item1, range.Item2, s, 3, 700), Total(term, range.Item1, range.Item2, s, 3, 700)));
        Assert.All([(1, 257), (2, longest), (299, 1000)], range => AssertNear(Loop(term, range.Item1, range.Item2, s, 3, 700), Total(term, range.Item1, range.Item2, s, 3, 700), range.Item1 < 50 ? 3 : 90));
        Assert.True(double.IsFinite(Total(term, 1, term == "Growth" ? 2_000_000 : 200_000_000, s, 3, 70)));
    }

    [Theory]
    [InlineData("Harmonic", -300, 0, 1, 0, "base of a power is negative")]
    [InlineData("Harmonic", 0, 0, 1, 0, "not finite")]
    [InlineData("Divided", 1, 1.01, double.NaN, 0, "not finite")]
    [InlineData("Divided", 1, 0.5, double.NaN, 0, "not finite")]
    [InlineData("Divided", 1, 0.5, 0, 0, "not finite")]
    [InlineData("Zipf", 1, double.PositiveInfinity, 1, 0, "NaN")]
    [InlineData("Falling", 1, 2, 1, 200, "base of a power is negative")]
    [InlineData("Growth", 1, -0.5, 1, 0, "base of a power is negative")]
    [InlineData("Zipf", 1, double.NaN, 1, 0, "NaN|exponent")]
    [InlineData("Zipf", 1, 1, double.PositiveInfinity, 0, "too large|not finite")]
    [InlineData("Growth", 1, 10, 1, 0, "too large")]
    [InlineData("Growth", 1, 0.5, 1e-305, 0, "underflow")]
    [InlineData("Scaled", 1, -1001, 0.7, 0, "can round")]
    [InlineData("Difference", 1, 0.5, 1, 0, "cancel")]
    public void Where_the_formula_is_not_safe_the_loop_runs_or_says_why_not(string term, long first, double s, double c, int q, string why)
    {
        Assert.Equal(Loop(term, first, 2000, s, c, q), Total(term, first, 2000, s, c, q));
        Assert.Matches($"formula does not apply, as .*({why})", Assert.Throws<ArgumentOutOfRangeException>(() => Total(term, first, Far, s, c, q)).Message);
    }

    [Fact]
    public void So_it_does_where_an_integer_step_or_k_does_not_fit()
    {
        AssertNear(RealSums.OfPowers(1, 0, -2, 1, 46_340), (double)Sums.Value.Call("NarrowTotal", 1, 46_340), 2);
        Assert.Equal("Arithmetic operation resulted in an overflow.", Assert.Throws<OverflowException>(() => Sums.Value.Call("NarrowTotal", 1, 46_341)).Message);
        Assert.Throws<OverflowException>(() => Sums.Value.Call("PricedTotal", 1, 3000, 1_000_000));
        Assert.Contains("integer step", Assert.Throws<ArgumentOutOfRangeException>(() => Sums.Value.Call("PricedTotal", 1, int.MaxValue, 2)).Message, StringComparison.Ordinal);
        Assert.Contains("does not fit", Assert.Throws<ArgumentOutOfRangeException>(() => Sums.Value.Call("NarrowTotal", 1, Far)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_guard_throws_only_if_its_k_is_reached()
    {
        double budget = Total("Guarded", 1, 500_000_000, 0.5, q: 1_000_000_000);

        Assert.Equal("at 1000000001", Assert.Throws<FormatException>(() => Total("Guarded", 1, Far, 0.5, q: 1_000_000_000)).Message);
        Assert.Equal(500_000_000, Reach("Guarded", 1, Far, budget, 0.5, q: 1_000_000_000).Answer);
        Assert.Equal("at 1000000001", Assert.Throws<FormatException>(() => Reach("Guarded", 1, Far, 2 * budget, 0.5, q: 1_000_000_000)).Message);
        Assert.Equal("at 101", Assert.Throws<FormatException>(() => Reach("Guarded", 1, Far, budget, 0.5, q: 100)).Message);
    }

    [Theory]
    [InlineData("Zipf", 0.99, 50)]
    [InlineData("Zipf", 1.0, 50)]
    [InlineData("Zipf", 2.0, 50)]
    [InlineData("Zipf", 7.0, 30)]
    [InlineData("Zipf", -1.5, 50)]
    [InlineData("Falling", -0.5, 29)]
    [InlineData("Growth", 1.0001, 22)]
    [InlineData("Growth", 0.999, 20)]
    [InlineData("Growth", 0.5, 12)]
    [InlineData("Growth", 1.0, 50)]
    [InlineData("Products", 2.75, 50)]
    [InlineData("Polynomial", 0, 14)]
    [InlineData("Tiers", 0, 50)]
    [InlineData("InDoubt", 0.5, 30)]
    [InlineData("Alternating", 0.5, 11)]
    public void An_inverse_brackets_its_budget_between_two_totals(string term, double s, int bits) => Seeded.Repeat(bits, random =>
    {
        const int Q = (1 << 29) + 99;
        for (int round = 0; round < 60; round++)
        {
            long first = random.Next(1, 40), cap = round % 3 == 0 ? first + random.Next(600) : (1L << bits) + 50;
            long target = Math.Min(first + (round % 2 == 0 ? random.Next(400) : random.NextInt64(1L << random.Next(bits + 1))), (1L << bits) + 50);
            double To(long last) => Total(term, first, last, s, 3, Q);
            double budget = Math.Max(0, round % 4 < 2 ? To(target) : Math.BitDecrement(To(target)));
            var (answer, left) = Reach(term, first, cap, budget, s, 3, Q);

            Assert.True(To(answer) <= budget && (answer == cap || To(answer + 1) > budget), $"From {first} to {cap}, {budget:R} gave {answer}.");
            Assert.Equal(budget - To(answer), left);
        }
    });

    // The formula is an ulp above the loop for a few of these terms, and does not apply to many, as they underflow.
    [Fact]
    public void The_formula_does_not_take_back_what_the_loop_has_bought()
    {
        double budget = Loop("Geometric", 1, 700, 0.165, 7e-288, 0);

        Assert.Equal(budget, Total("Geometric", 1, 700, 0.165, 7e-288));
        Assert.Equal((700, 0), Reach("Geometric", 1, 700, budget, 0.165, 7e-288));
    }

    [Fact]
    public void An_inverse_that_loops_gives_back_the_end_of_a_total_from_the_formula() => Assert.All(Enumerable.Range(250, 150), last =>
    {
        double To(long end) => Total("Discounted", 1, end, 1.07, 50, 10);
        double less = Math.BitDecrement(To(last));

        Assert.Equal((last, 0), Reach("Discounted", 1, Far, To(last), 1.07, 50, 10));
        Assert.Equal((last - 1, less - To(last - 1)), Reach("Discounted", 1, Far, less, 1.07, 50, 10));
    });

    [Fact]
    public void A_base_of_zero_is_one_more_call_wherever_it_is()
    {
        const int Q = 1_000_000_000;
        Real roots = RealSums.OfPowers(1, 0, 0.5, 1, Q);

        AssertNear(roots, Total("Distance", 0, Q, 0), 0.51);
        AssertNear(roots, Total("Falling", 0, Q, 0.5, q: Q), 0.51);
        AssertNear(roots * 2, Total("Distance", 0, 2L * Q, 0, q: Q), 0.51);
        Assert.Equal(Q, Reach("Distance", 0, Far, Total("Distance", 0, Q, 0), 0).Answer);
    }

    [Theory]
    [InlineData(0, 1_000_000_000)]
    [InlineData(-1_000_000_000, -5)]
    [InlineData(-1000, 1_000_000_000)]
    public void A_line_over_a_divisor_takes_a_base_of_either_sign(long first, long last) =>
        AssertNear(Real.Of(Oracle.SumRange(1, first - 3, last - 3)) / 8, Total("Share", first, last, 0, c: 8, q: 3), 0.51);

    [Fact]
    public void A_factor_of_zero_or_an_infinite_divisor_keeps_its_long_range() =>
        Assert.Equal((0, 0), (Total("Zipf", 1, Far, 1.5, c: 0), Total("Divided", 1, Far, 0.5, c: double.PositiveInfinity)));

    [Fact]
    public void A_budget_an_ulp_below_what_the_loop_converges_to_gets_the_loops_answer()
    {
        double budget = Math.BitDecrement(Loop("Fading", 1, 6000, 0, 63, 0));
        long answer = (long)(BigInteger)Sums.Value.Call("Fades", 1, budget, 0.0, 63.0, 0);

        Assert.True(Loop("Fading", 1, answer, 0, 63, 0) <= budget && Loop("Fading", 1, answer + 1, 0, 63, 0) > budget);
    }

    [Fact]
    public void A_total_of_positive_terms_moves_back_by_at_most_an_ulp() => Assert.All([250, 1L << 20, 1L << 52], start =>
    {
        double[] totals = [.. Enumerable.Range(0, 40).Select(i => Total("Zipf", 1, start + i, 1.3))];
        Assert.All(totals.Zip(totals[1..]), pair => Assert.True(pair.Second >= Math.BitDecrement(pair.First)));
    });

    [Fact]
    public void A_budget_that_a_convergent_series_never_uses_up_is_found_out()
    {
        Assert.Matches("never used up, or the last k", Assert.Throws<OverflowException>(() => Sums.Value.Call("Endless", 1, 1.65, 2.0, 1.0, 0)).Message);
        Assert.Equal(Far, Reach("Annuity", 1, Far, 20.5, 0.05).Answer);
    }

    [Fact]
    public void An_infinite_budget_without_a_cap_gives_up_early() => Assert.Equal((BigInteger)100_000, Compiled.Of("""
        static long calls; static double Counted(long k) => ++calls;
        [InverseSumOf("Counted")] public static partial long Spend(long first, double budget);
        static long CallsToSpend(double budget) { try { return -Spend(1, budget); } catch (OverflowException) { return calls; } }
        """).Call("CallsToSpend", double.PositiveInfinity));
}
