namespace PowerSumGen.Tests.Terms;

/// <summary>The arguments of a term "(long k, long a, long b, double x, double y)".</summary>
internal readonly record struct Point(BigInteger K, long A, long B, double X = 0, double Y = 0);

/// <summary>An expression as C# text and as exact arithmetic, with a multiple of its period and a bound on its degree.</summary>
internal sealed record RandomTerm(string Code, Func<Point, Rational> At, int Degree = 0, long Period = 1)
{
    public static RandomTerm Of(string code, Func<Point, Rational> at, params RandomTerm[] parts) => new(
        code, at, parts.Sum(part => part.Degree), parts.Aggregate(1L, (all, part) => Math.Min(1 << 20, all / (long)BigInteger.GreatestCommonDivisor(all, part.Period) * part.Period)));

    public bool Holds(Point point) => !At(point).Numerator.IsZero;

    /// <summary>By a plain loop.</summary>
    public Rational Sum(BigInteger first, BigInteger last, Point values)
    {
        Rational sum = 0;
        for (BigInteger k = first; k <= last; k++)
        {
            sum += At(values with { K = k });
        }

        return sum;
    }

    /// <summary>Over this many periods, by Newton's interpolation. The range must lie beyond every tier.</summary>
    public Rational Extrapolate(BigInteger first, BigInteger periods, Point values)
    {
        Rational[] blocks = [.. Enumerable.Range(0, Degree + 1).Select(i => Sum(first + (i * Period), first + ((i + 1) * Period) - 1, values))];
        Rational sum = 0;
        BigInteger binomial = 1;
        for (int order = 1; blocks.Length > 0; order++)
        {
            binomial = binomial * (periods - order + 1) / order;
            sum += blocks[0] * binomial;
            blocks = [.. blocks.Zip(blocks[1..], (earlier, later) => later - earlier)];
        }

        return sum;
    }
}
