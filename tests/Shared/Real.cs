namespace PowerSumGen.Testing;

/// <summary>A floating number of 320 bits, with the plainest logarithm and exponential. It shares no code with the product.</summary>
internal readonly record struct Real(BigInteger Significand, int Exponent)
{
    private const int Bits = 320;

    private static readonly Real Ln2 = Atanh((Real)1 / 3) * 2;

    public int Sign => Significand.Sign;

    public Real Abs => Sign < 0 ? -this : this;

    // Its size is below 2 to this power, and at least half of that.
    private int Top => Sign == 0 ? int.MinValue / 4 : Exponent + (int)BigInteger.Abs(Significand).GetBitLength();

    public static implicit operator Real(long whole) => new(whole, 0);

    public static implicit operator Real(double value) =>
        value == 0 ? default : new((long)Math.ScaleB(value, 52 - Math.ILogB(value)), Math.ILogB(value) - 52);

    public static Real operator -(Real a) => new(-a.Significand, a.Exponent);

    public static Real operator +(Real a, Real b) =>
        a.Top - b.Top > 2 * Bits ? a
        : b.Top - a.Top > 2 * Bits ? b
        : a.Exponent < b.Exponent ? b + a
        : Rounded((a.Significand << (a.Exponent - b.Exponent)) + b.Significand, b.Exponent);

    public static Real operator -(Real a, Real b) => a + -b;

    public static Real operator *(Real a, Real b) => Rounded(a.Significand * b.Significand, a.Exponent + b.Exponent);

    public static Real operator /(Real a, Real b) => Rounded((a.Significand << (2 * Bits)) / b.Significand, a.Exponent - b.Exponent - (2 * Bits));

    public static Real Of(Rational value) => new Real(value.Numerator, 0) / new Real(value.Denominator, 0);

    public static Real Log(Real x)
    {
        int twos = (x * 1.4).Top - 1;
        var near1 = new Real(x.Significand, x.Exponent - twos);
        return (Ln2 * twos) + (Atanh((near1 - 1) / (near1 + 1)) * 2);
    }

    public static Real Exp(Real x)
    {
        double twos = Math.Round((x / Ln2).ToDouble());
        if (twos < -1e6)
        {
            return 0;
        }

        Real rest = x - (Ln2 * twos), sum = 1, term = 1;
        for (int n = 1; term.Top > -Bits; n++)
        {
            sum += term = term * rest / n;
        }

        return new(sum.Significand, sum.Exponent + (int)twos);
    }

    public static Real Pow(Real x, Real exponent) => Exp(Log(x) * exponent);

    /// <summary>Nearly always the nearest.</summary>
    public double ToDouble()
    {
        int shift = Math.Max(0, Top - Exponent - 62);
        return Math.ScaleB((long)(Significand >> shift), Exponent + shift);
    }

    /// <summary>How far another number is from this, as a share of this.</summary>
    public double ErrorOf(Real other) => (other - this).Sign == 0 ? 0 : ((other - this) / this).Abs.ToDouble();

    private static Real Rounded(BigInteger significand, int exponent)
    {
        int excess = Math.Max(0, (int)significand.GetBitLength() - Bits);
        return significand.IsZero ? default : new(significand >> excess, exponent + excess);
    }

    private static Real Atanh(Real z)
    {
        Real sum = z, power = z;
        for (int n = 3; z.Sign != 0 && power.Top > z.Top - Bits; n += 2)
        {
            sum += (power *= z * z) / n;
        }

        return sum;
    }
}
