using System.Runtime.InteropServices;

namespace PowerSumGen.Benchmarks;

/// <summary>A sum of powers as the difference of two values of GSL's Hurwitz zeta function, which needs s above 1.</summary>
internal static partial class GslZeta
{
    private const string Library = "gsl";

    public static bool IsAvailable => NativeLibrary.TryLoad(Library, typeof(GslZeta).Assembly, null, out _);

    public static double Total(long first, long last, double s) => gsl_sf_hzeta(s, first) - gsl_sf_hzeta(s, last + 1.0);

    // Without the transition out of managed code, GSL is timed as a C program would see it.
    [LibraryImport(Library), SuppressGCTransition]
    private static partial double gsl_sf_hzeta(double s, double q);
}
