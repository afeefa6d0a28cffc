using System.ComponentModel;
using System.Globalization;
using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>Times an expression in a fresh process of PARI/GP.</summary>
internal static class Pari
{
    /// <summary>Theorem 1 as the paper states it: every prime up to M_n is tried.</summary>
    public const string Denominator =
        "my(n = 10^9, q = 1); forprime(p = 2, (n + 2) \\ 3, if(sumdigits(n + 1, p) >= p, q *= p)); (n + 1) * q";

    /// <summary>Null if the program is not installed.</summary>
    public static double? Nanoseconds(string expression)
    {
        string script = Path.GetTempFileName();
        try
        {
            File.WriteAllText(script, $"start = getwalltime(); {expression}; print(getwalltime() - start); quit\n");
            string milliseconds = Command.Run(".", "gp", ["--quiet", "--fast", "--stacksize", "1000000000", script]);
            return 1e6 * double.Parse(milliseconds, CultureInfo.InvariantCulture);
        }
        catch (Win32Exception)
        {
            return null;
        }
        finally
        {
            File.Delete(script);
        }
    }
}
