namespace PowerSumGen;

/// <summary>The formulas of four common series, for a <see cref="BernoulliTableAttribute"/> with k from 1 to at most 500.</summary>
public static class BernoulliSeries
{
    /// <summary>B_2k: 1/6, -1/30, 1/42, ...</summary>
    public const string Even = "B(2 * k)";

    /// <summary>B_2k / (2k), for digamma and for zeta at negative integers: 1/12, -1/120, 1/252, ...</summary>
    public const string Digamma = "B(2 * k) / (2 * k)";

    /// <summary>B_2k / (2k (2k - 1)), for log-gamma: 1/12, -1/360, 1/1260, ...</summary>
    public const string Stirling = "B(2 * k) / (2 * k * (2 * k - 1))";

    /// <summary>B_2k / (2k)!, for the Euler-Maclaurin formula: 1/12, -1/720, 1/30240, ...</summary>
    public const string EulerMaclaurin = "B(2 * k) / Factorial(2 * k)";
}
