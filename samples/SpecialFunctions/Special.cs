using PowerSumGen;

/// <summary>Three special functions, in which no constant is typed in.</summary>
internal static partial class Special
{
    // From here up, ten terms of an asymptotic series give every digit.
    private const int Large = 10;

    /// <summary>The logarithm of the gamma function, for a positive x. It keeps its digits near its zeros, 1 and 2.</summary>
    public static double LogGamma(double x) => x switch
    {
        < 0.5 => LogGammaOfTwoPlus(x) - Math.Log(x * (1 + x)),
        < 1.5 => LogGammaOfTwoPlus(x - 1) - Math.Log(x),
        <= 2.5 => LogGammaOfTwoPlus(x - 2),
        < Large => LogGamma(x - 1) + Math.Log(x - 1),
        _ => ((x - 0.5) * Math.Log(x)) - x + (Math.Log(Math.Tau) / 2) + (StirlingSeries(1 / (x * x)) / x),
    };

    /// <summary>The derivative of LogGamma, for a positive x.</summary>
    public static double Digamma(double x) => x < Large
        ? Digamma(x + 1) - (1 / x)
        : Math.Log(x) - (0.5 / x) - (DigammaSeries(1 / (x * x)) / (x * x));

    /// <summary>x + x^2/4 + x^3/9 + ..., for an x from -1 to 1.</summary>
    public static double Dilogarithm(double x)
    {
        if (x > 0.5)
        {
            return ZetaOfTwo[0] - (x == 1 ? 0 : Math.Log(x) * Math.Log(1 - x)) - Dilogarithm(1 - x);
        }

        // This is -ln(1 - x). The last factor makes up for the digits that 1 - x loses.
        double rest = 1 - x, u = rest == 1 ? x : -Math.Log(rest) * (x / (1 - rest));
        return (u * DilogarithmSeries(u * u)) - (u * u / 4);
    }

    private static double LogGammaOfTwoPlus(double z) => z * LogGammaSeries(z);

    [BernoulliTable("k == 1 ? 1 - EulerGamma : Pow(-1, k) * (Zeta(k) - 1) / k", 28)]
    private static partial double LogGammaSeries(double z);

    [BernoulliTable(BernoulliSeries.Stirling, Large)]
    private static partial double StirlingSeries(double inverseSquare);

    [BernoulliTable(BernoulliSeries.Digamma, Large)]
    private static partial double DigammaSeries(double inverseSquare);

    [BernoulliTable("B(2 * k) / Factorial(2 * k + 1)", 10, First = 0)]
    private static partial double DilogarithmSeries(double square);

    [BernoulliTable("Zeta(2)", 1)]
    private static partial ReadOnlySpan<double> ZetaOfTwo { get; }
}
