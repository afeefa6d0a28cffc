namespace PowerSumGen.Generator.Tables;

internal static class Exponents
{
    /// <summary>0 to last, with a check for cancellation before each.</summary>
    public static IEnumerable<int> UpTo(int last, CancellationToken cancellation)
    {
        for (int n = 0; n <= last; n++)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return n;
        }
    }
}
