namespace PowerSumGen.Testing;

/// <summary>Sums of real powers to about 100 bits, from differences of antiderivatives that 320 bits can afford.</summary>
internal static class RealSums
{
    private const int Corrections = 22;

    private static readonly Real[] Bernoulli = [.. Enumerable.Range(0, Corrections + 1).Select(j => Real.Of(Oracle.BernoulliNumber(2 * j)))];

    /// <summary>The sum of (a k + b)^e. Near the pole it takes each term by itself.</summary>
    public static Real OfPowers(Real a, Real b, Real e, long first, long last)
    {
        if (a.Sign < 0)
        {
            return OfPowers(-a, b, e, -last, -first);
        }

        Real sum = 0;
        for (; first <= last && ((a * first) + b - (a * (e.Abs + (2 * Corrections)))).Sign < 0; first++)
        {
            sum += Real.Pow((a * first) + b, e);
        }

        return first > last ? sum : sum + UpTo(a, (a * last) + b, e, half: 0.5) - UpTo(a, (a * first) + b, e, half: -0.5);
    }

    /// <summary>The sum of exp(logRate k).</summary>
    public static Real Geometric(Real logRate, long first, long last) => logRate.Sign == 0
        ? (Real)last - first + 1
        : (Real.Exp(logRate * ((Real)last + 1)) - Real.Exp(logRate * first)) / (Real.Exp(logRate) - 1);

    private static Real UpTo(Real a, Real x, Real e, double half)
    {
        Real term = Real.Pow(x, e), derivative = term, factorial = 1;
        Real sum = (term * half) + ((e + 1).Sign == 0 ? Real.Log(x) / a : term * x / ((e + 1) * a));
        for (int order = 1; order < 2 * Corrections; order++)
        {
            derivative = derivative * (e - (order - 1)) * a / x;
            factorial *= order + 1;
            sum += order % 2 == 1 ? Bernoulli[(order + 1) / 2] * derivative / factorial : 0;
        }

        return sum;
    }
}
