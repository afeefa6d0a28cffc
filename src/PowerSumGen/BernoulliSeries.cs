namespace PowerSumGen;

/// <summary>The constants that a <see cref="BernoulliTableAttribute"/> can hold, for k from 1.</summary>
public enum BernoulliSeries
{
    /// <summary>B_2k: 1/6, -1/30, 1/42, ...</summary>
    Even = 0,

    /// <summary>B_2k / (2k), for digamma and for zeta at negative integers: 1/12, -1/120, 1/252, ...</summary>
    Digamma = 1,

    /// <summary>B_2k / (2k (2k - 1)), for log-gamma: 1/12, -1/360, 1/1260, ...</summary>
    Stirling = 2,

    /// <summary>B_2k / (2k)!, for the Euler-Maclaurin formula: 1/12, -1/720, 1/30240, ...</summary>
    EulerMaclaurin = 3,
}
