    /// <summary>1^5 + ... + x^5 = (2x^6 + 6x^5 + 5x^4 - x^2) / 12, exactly.</summary>
    /// <remarks>Fits in <c>long</c> for x from -1952 to 1951.</remarks>
    /// <param name="x">The upper end of the sum.</param>
    /// <exception cref="global::System.OverflowException">x is not from -1952 to 1951. The <c>BigInteger</c> and <c>double</c> overloads take every x.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static long Sum5(long x)
    {
        unchecked
        {
            if ((ulong)(x + 1952) > 3903)
            {
                Support::Overflow.Throw(5, x, 1951);
            }

            // The sum is (4T^3 - T^2) / 3, where T = x(x + 1)/2.
            // The last factor is the inverse of 3 modulo 2^64.
            long t = x * (x + 1) >> 1;
            return t * t * (4 * t - 1) * (long)0xAAAAAAAAAAAAAAAB;
        }
    }

    /// <summary>1^5 + ... + x^5 = (2x^6 + 6x^5 + 5x^4 - x^2) / 12, exactly.</summary>
    /// <remarks>Fits in <c>ulong</c> for x from 0 to 2190.</remarks>
    /// <param name="x">The upper end of the sum.</param>
    /// <exception cref="global::System.OverflowException">x is not from 0 to 2190. The <c>BigInteger</c> and <c>double</c> overloads take every x.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static ulong Sum5(ulong x)
    {
        unchecked
        {
            if (x > 2190)
            {
                Support::Overflow.Throw(5, x, 2190);
            }

            // The sum is (4T^3 - T^2) / 3, where T = x(x + 1)/2.
            // The last factor is the inverse of 3 modulo 2^64.
            ulong t = x * (x + 1) >> 1;
            return t * t * (4 * t - 1) * 0xAAAAAAAAAAAAAAAB;
        }
    }

    /// <summary>1^5 + ... + x^5 = (2x^6 + 6x^5 + 5x^4 - x^2) / 12, exactly.</summary>
    /// <remarks>Fits in <c>Int128</c> for x from -3173171 to 3173170.</remarks>
    /// <param name="x">The upper end of the sum.</param>
    /// <exception cref="global::System.OverflowException">x is not from -3173171 to 3173170. The <c>BigInteger</c> and <c>double</c> overloads take every x.</exception>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static global::System.Int128 Sum5(global::System.Int128 x)
    {
        unchecked
        {
            if (!Support::Wrapping128.Fits(x, 3173170))
            {
                Support::Overflow.Throw(5, x, 3173170);
            }

            // The sum is (4T^3 - T^2) / 3, where T = x(x + 1)/2.
            // Horner's rule in T, then an exact division, done by multiplying.
            ulong t = (ulong)x * ((ulong)x + 1) >> 1;
            global::System.Int128 sum = 4 * t - 1;
            sum = Support::Wrapping128.Times(sum, t);
            sum = Support::Wrapping128.Times(sum, t);
            return Support::Wrapping128.Over(sum, 3, inverse: 0xAAAAAAAAAAAAAAAB);
        }
    }

    /// <summary>1^5 + ... + x^5 = (2x^6 + 6x^5 + 5x^4 - x^2) / 12, exactly.</summary>
    /// <remarks>Fits for every x.</remarks>
    /// <param name="x">The upper end of the sum.</param>
    public static global::System.Numerics.BigInteger Sum5(global::System.Numerics.BigInteger x) =>
        Support::BigIntegerSums.Sum<Support::Faulhaber_83303AB7>(5, x);

    /// <summary>1^5 + ... + x^5 = (2x^6 + 6x^5 + 5x^4 - x^2) / 12, correctly rounded.</summary>
    /// <remarks>Takes every x. Past the range of <c>double</c>, the result is infinite.</remarks>
    /// <param name="x">The upper end of the sum.</param>
    [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    public static double Sum5(double x) => Support::Faulhaber_83303AB7.Sum5(x);
