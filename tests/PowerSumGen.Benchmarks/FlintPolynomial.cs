using System.Globalization;
using System.Runtime.InteropServices;

namespace PowerSumGen.Benchmarks;

/// <summary>
/// A polynomial and its arguments, handed to FLINT beforehand. An evaluation reuses its result's memory and skips
/// the transition out of managed code, so FLINT is timed as a C program would see it. The process frees the memory.
/// </summary>
internal sealed unsafe partial class FlintPolynomial
{
    private const string Library = "flint";

    // An fmpz is one word, and an fmpz_poly is three. All zeros is a valid empty value of each.
    private readonly nint* polynomial = Words(3);
    private readonly nint* denominator = Words(1);
    private readonly nint* result = Words(1);
    private readonly nint* arguments;
    private readonly int count;

    public FlintPolynomial(BigInteger[] coefficients, BigInteger denominator, BigInteger[] xs)
    {
        for (int power = 0; power < coefficients.Length; power++)
        {
            Set(result, coefficients[power]);
            fmpz_poly_set_coeff_fmpz(polynomial, power, result);
        }

        Set(this.denominator, denominator);
        count = xs.Length;
        arguments = Words(count);
        for (int i = 0; i < count; i++)
        {
            Set(arguments + i, xs[i]);
        }
    }

    public static bool IsAvailable => NativeLibrary.TryLoad(Library, typeof(FlintPolynomial).Assembly, null, out _);

    public BigInteger LastResult => BigInteger.Parse(Marshal.PtrToStringUTF8(fmpz_get_str(0, 10, result)), CultureInfo.InvariantCulture);

    public void EvaluateAll()
    {
        for (int i = 0; i < count; i++)
        {
            fmpz_poly_evaluate_fmpz(result, polynomial, arguments + i);
            fmpz_divexact(result, result, denominator);
        }
    }

    private static nint* Words(int count) => (nint*)NativeMemory.AllocZeroed((nuint)count, (nuint)sizeof(nint));

    private static void Set(nint* target, BigInteger value) => Inputs.CheckAgree(0, fmpz_set_str(target, value.ToString(CultureInfo.InvariantCulture), 10));

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int fmpz_set_str(nint* target, string digits, int radix);

    [LibraryImport(Library)]
    private static partial nint fmpz_get_str(nint buffer, int radix, nint* value);

    [LibraryImport(Library)]
    private static partial void fmpz_poly_set_coeff_fmpz(nint* polynomial, nint power, nint* value);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial void fmpz_poly_evaluate_fmpz(nint* result, nint* polynomial, nint* x);

    [LibraryImport(Library), SuppressGCTransition]
    private static partial void fmpz_divexact(nint* result, nint* dividend, nint* divisor);
}
