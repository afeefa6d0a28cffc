using System.Runtime.InteropServices;

namespace PowerSumGen.Benchmarks;

/// <summary>
/// The two series whose quotient has the terms B_2k / (2k)!, handed to FLINT beforehand, so that only its division is timed.
/// The process frees the memory.
/// </summary>
internal sealed unsafe partial class FlintSeries
{
    private const string Library = "flint";

    private readonly nint* dividend, divisor, quotient;
    private readonly int n;
    private readonly ulong prime;

    public FlintSeries(int n, ulong prime)
    {
        this.n = n;
        this.prime = prime;
        dividend = NewPolynomial(prime);
        divisor = NewPolynomial(prime);
        quotient = NewPolynomial(prime);

        // Both are scaled by 4^(n/2) (n + 1)!, which leaves no fraction.
        ulong term = 1;
        for (int k = n / 2; k >= 0; k--)
        {
            nmod_poly_set_coeff_ui(divisor, k, term);
            term = Times(term, (2 * (ulong)k) + 1);
            nmod_poly_set_coeff_ui(dividend, k, term);
            term = Times(term, 8 * (ulong)k);
        }
    }

    /// <summary>B_n modulo the prime, for an even n, once the series have been divided.</summary>
    public long LastNumber =>
        (long)Enumerable.Range(1, n).Aggregate(nmod_poly_get_coeff_ui(quotient, n / 2), (product, k) => Times(product, (ulong)k));

    public void Divide() => nmod_poly_div_series(quotient, dividend, divisor, (n / 2) + 1);

    // An nmod_poly is six words.
    private static nint* NewPolynomial(ulong modulus)
    {
        var polynomial = (nint*)NativeMemory.AllocZeroed(6, (nuint)sizeof(nint));
        nmod_poly_init(polynomial, modulus);
        return polynomial;
    }

    [LibraryImport(Library)]
    private static partial void nmod_poly_init(nint* polynomial, ulong modulus);

    [LibraryImport(Library)]
    private static partial void nmod_poly_set_coeff_ui(nint* polynomial, nint power, ulong value);

    [LibraryImport(Library)]
    private static partial ulong nmod_poly_get_coeff_ui(nint* polynomial, nint power);

    [LibraryImport(Library)]
    private static partial void nmod_poly_div_series(nint* quotient, nint* dividend, nint* divisor, nint length);

    private ulong Times(ulong a, ulong b) => (ulong)((UInt128)a * b % prime);
}
