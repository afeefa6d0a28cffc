    /// <summary>d_n, the least common denominator of 1^n + ... + x^n as a polynomial in x.</summary>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647.</exception>
    public static global::System.Numerics.BigInteger Denominator(int n) => unchecked((uint)n) <= MaxN
        ? Support::Denominators<Support::Faulhaber_83303AB7>.Denominator(n)
        : Support::DenominatorFormulas.Denominator(n);

    /// <summary>q_n = d_n / (n + 1), which is squarefree.</summary>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647.</exception>
    public static global::System.Numerics.BigInteger Quotient(int n) => unchecked((uint)n) <= MaxN
        ? Support::Denominators<Support::Faulhaber_83303AB7>.Quotient(n)
        : Support::DenominatorFormulas.Quotient(n);

    /// <summary>The denominator of the Bernoulli number B_n; 1 where B_n is 0.</summary>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647.</exception>
    public static global::System.Numerics.BigInteger BernoulliDenominator(int n) => unchecked((uint)n) <= MaxN
        ? Support::Denominators<Support::Faulhaber_83303AB7>.BernoulliDenominator(n)
        : Support::DenominatorFormulas.BernoulliDenominator(n);

    /// <summary>The least common denominator of the Bernoulli polynomial B_n(x).</summary>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647.</exception>
    public static global::System.Numerics.BigInteger BernoulliPolynomialDenominator(int n) => unchecked((uint)n) <= MaxN
        ? Support::Denominators<Support::Faulhaber_83303AB7>.BernoulliPolynomialDenominator(n)
        : Support::DenominatorFormulas.BernoulliPolynomialDenominator(n);

    /// <summary>The primes of q_n, ascending, in a new array.</summary>
    /// <remarks>They are the primes p up to M_n for which the base-p digits of n + 1 add up to at least p.</remarks>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647.</exception>
    public static int[] QuotientPrimes(int n) => unchecked((uint)n) <= MaxN
        ? Support::Denominators<Support::Faulhaber_83303AB7>.QuotientPrimes(n)
        : Support::DenominatorFormulas.QuotientPrimes(n);

    /// <summary>floor(M_n), which no prime of q_n exceeds.</summary>
    /// <remarks>M_n is (n + 2)/2 for even n, and (n + 2)/3 for odd n.</remarks>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647.</exception>
    public static int PrimeBound(int n) => unchecked((uint)n) <= MaxN
        ? Support::Denominators<Support::Faulhaber_83303AB7>.PrimeBound(n)
        : Support::DenominatorFormulas.PrimeBound(n);
    /// <summary>The numerator of the Bernoulli number B_n, with its sign. B_1 is -1/2.</summary>
    /// <param name="n">From 0 to 1000000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 1000000.</exception>
    public static global::System.Numerics.BigInteger BernoulliNumerator(int n) => unchecked((uint)n) <= MaxN
        ? Support::Bernoulli<Support::Faulhaber_83303AB7>.BernoulliNumerator(n)
        : Support::ComputedBernoulli.BernoulliNumerator(n);

    /// <summary>The Bernoulli number B_n, correctly rounded. B_1 is -1/2.</summary>
    /// <remarks>From B_260 on, the even ones are infinite, with their sign.</remarks>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static double BernoulliNumber(int n) => unchecked((uint)n) <= MaxN
        ? Support::Bernoulli<Support::Faulhaber_83303AB7>.BernoulliNumber(n)
        : Support::ComputedBernoulli.BernoulliNumber(n);

    /// <summary>A new array of n + 2 integers: entry k goes with x^k in d_n (1^n + ... + x^n).</summary>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    public static global::System.Numerics.BigInteger[] Coefficients(int n) => unchecked((uint)n) <= MaxN
        ? Support::Bernoulli<Support::Faulhaber_83303AB7>.Coefficients(n)
        : Support::ComputedBernoulli.Coefficients(n);

    /// <summary>A new array of n + 1 integers: entry k goes with x^k in <c>BernoulliPolynomialDenominator(n)</c> times B_n(x).</summary>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    public static global::System.Numerics.BigInteger[] BernoulliPolynomialCoefficients(int n) => unchecked((uint)n) <= MaxN
        ? Support::Bernoulli<Support::Faulhaber_83303AB7>.BernoulliPolynomialCoefficients(n)
        : Support::ComputedBernoulli.BernoulliPolynomialCoefficients(n);

    /// <summary>The Bernoulli polynomial B_n(x), correctly rounded.</summary>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="x">Where to evaluate it.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static double BernoulliPolynomial(int n, double x) => unchecked((uint)n) <= MaxN
        ? default(Support::Faulhaber_83303AB7).BernoulliPolynomial(n, x)
        : Support::ComputedBernoulli.BernoulliPolynomial(n, x);
    /// <summary>1^n + ... + x^n, exactly.</summary>
    /// <remarks>Where x is not a positive whole number, this is the value of the same polynomial in x.</remarks>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="x">The upper end of the sum.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    /// <exception cref="global::System.OverflowException">The sum does not fit in <c>long</c>.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static long Sum(int n, long x) => unchecked((uint)n) <= MaxN
        ? Support::Int64Sums<Support::Faulhaber_83303AB7>.Sum(n, x)
        : Support::Int64Sums<Support::Faulhaber_83303AB7>.SumPastMaxN(n, x);

    /// <summary>1^n + ... + x^n for each x of a span, exactly.</summary>
    /// <remarks>If this throws, it has written nothing.</remarks>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="x">The upper ends of the sums.</param>
    /// <param name="destination">Receives the sums. It may be x itself.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    /// <exception cref="global::System.ArgumentException">destination is shorter than x, or partly overlaps it.</exception>
    /// <exception cref="global::System.OverflowException">One of the sums does not fit in <c>long</c>.</exception>
    public static void Sum(int n, global::System.ReadOnlySpan<long> x, global::System.Span<long> destination)
    {
        if (unchecked((uint)n) <= MaxN)
        {
            Support::Int64Spans<Support::Faulhaber_83303AB7>.Sum(n, x, destination);
        }
        else
        {
            Support::Int64Spans<Support::Faulhaber_83303AB7>.SumPastMaxN(n, x, destination);
        }
    }

    /// <summary>Works out 1^n + ... + x^n, and says whether it fits in <c>long</c>.</summary>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="x">The upper end of the sum.</param>
    /// <param name="sum">The sum, or 0 if it does not fit.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static bool TrySum(int n, long x, out long sum) => unchecked((uint)n) <= MaxN
        ? Support::Int64Sums<Support::Faulhaber_83303AB7>.TrySum(n, x, out sum)
        : Support::Int64Sums<Support::Faulhaber_83303AB7>.TrySumPastMaxN(n, x, out sum);

    /// <summary>first^n + ... + last^n, exactly.</summary>
    /// <remarks>It is 0 if last is below first, and 0^0 counts as 1.</remarks>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="first">The first base.</param>
    /// <param name="last">The last base, included.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000.</exception>
    /// <exception cref="global::System.OverflowException">The sum does not fit in <c>long</c>.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static long SumRange(int n, long first, long last) => unchecked((uint)n) <= MaxN
        ? Support::Int64Ranges<Support::Faulhaber_83303AB7>.SumRange(n, first, last)
        : Support::Int64Ranges<Support::Faulhaber_83303AB7>.SumRangePastMaxN(n, first, last);

    /// <summary>The largest x of at least 0 for which 1^n + ... + x^n is at most total.</summary>
    /// <param name="n">From 0 to 10000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="total">At least 0.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 10000, or total is negative.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static long InverseSum(int n, long total) => unchecked((uint)n) <= MaxN
        ? Support::Int64Ranges<Support::Faulhaber_83303AB7>.InverseSum(n, total)
        : Support::Int64Ranges<Support::Faulhaber_83303AB7>.InverseSumPastMaxN(n, total);
    /// <summary>1^n + ... + x^n modulo modulus, from 0 to modulus - 1.</summary>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="x">The upper end of the sum.</param>
    /// <param name="modulus">At least 1, prime or not.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647, or modulus is below 1. Or n is above 20000000, while both the size of x and a prime of the modulus are above 10000000.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static long SumMod(int n, long x, long modulus) => unchecked((uint)n) <= 35
        ? Support::ModularSums.SumMod<Support::Faulhaber_83303AB7>(n, x, modulus)
        : Support::ModularSums.ComputeSumMod(n, x, modulus);

    /// <summary>1^n + ... + x^n modulo modulus for each x of a span, from 0 to modulus - 1.</summary>
    /// <remarks>If this throws, it has written nothing.</remarks>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="x">The upper ends of the sums.</param>
    /// <param name="modulus">At least 1, prime or not.</param>
    /// <param name="destination">Receives the sums. It may be x itself.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647, or modulus is below 1. Or n is above 20000000, while both the size of x and a prime of the modulus are above 10000000.</exception>
    /// <exception cref="global::System.ArgumentException">destination is shorter than x, or partly overlaps it.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static void SumMod(int n, global::System.ReadOnlySpan<long> x, long modulus, global::System.Span<long> destination)
    {
        if (unchecked((uint)n) <= 35)
        {
            Support::ModularSpans.SumMod<Support::Faulhaber_83303AB7>(n, x, modulus, destination);
        }
        else
        {
            Support::ModularSpans.ComputeSumMod(n, x, modulus, destination);
        }
    }

    /// <summary>The Bernoulli number B_n modulo modulus. B_1 is -1/2.</summary>
    /// <remarks>A fraction a/b modulo modulus is a times the inverse of b, from 0 to modulus - 1.</remarks>
    /// <param name="n">From 0 to 2147483647. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="modulus">At least 1, with no prime of the denominator of B_n.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 2147483647, or modulus is below 1. Or n is even and above 20000000, while a prime of the modulus is above 10000000.</exception>
    /// <exception cref="global::System.ArgumentException">modulus shares a prime with the denominator of B_n.</exception>
    public static long BernoulliMod(int n, long modulus) => unchecked((uint)n) <= 35
        ? Support::ModularBernoulli.BernoulliMod<Support::Faulhaber_83303AB7>(n, modulus)
        : Support::ModularBernoulli.ComputeBernoulliMod(n, modulus);

    /// <summary>A new array of the Bernoulli numbers B_0 to B_n modulo modulus. B_1 is -1/2.</summary>
    /// <remarks>A fraction a/b modulo modulus is a times the inverse of b, from 0 to modulus - 1.</remarks>
    /// <param name="n">From 0 to 4000000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="modulus">At least 1, with no prime up to n + 1.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 4000000, or modulus is below 1.</exception>
    /// <exception cref="global::System.ArgumentException">modulus has a prime up to n + 1.</exception>
    public static long[] BernoulliNumbersMod(int n, long modulus) => unchecked((uint)n) <= 35
        ? Support::ModularBernoulli.BernoulliNumbersMod<Support::Faulhaber_83303AB7>(n, modulus)
        : Support::ModularBernoulli.ComputeBernoulliNumbersMod(n, modulus);

    /// <summary>A new array of the n + 2 coefficients of 1^n + ... + x^n modulo modulus: entry k goes with x^k.</summary>
    /// <remarks>A fraction a/b modulo modulus is a times the inverse of b, from 0 to modulus - 1.</remarks>
    /// <param name="n">From 0 to 4000000. Past <see cref="MaxN"/>, the result is computed at run time.</param>
    /// <param name="modulus">At least 1, with no prime up to n + 1.</param>
    /// <exception cref="global::System.ArgumentOutOfRangeException">n is not from 0 to 4000000, or modulus is below 1.</exception>
    /// <exception cref="global::System.ArgumentException">modulus has a prime up to n + 1.</exception>
    public static long[] SumCoefficientsMod(int n, long modulus) => unchecked((uint)n) <= 35
        ? Support::ModularBernoulli.SumCoefficientsMod<Support::Faulhaber_83303AB7>(n, modulus)
        : Support::ModularBernoulli.ComputeSumCoefficientsMod(n, modulus);
