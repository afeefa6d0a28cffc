using System.Globalization;

namespace PowerSumGen.Generator.Tables;

/// <summary>The names Sum0, Sum1 and so on.</summary>
internal static class SumNames
{
    private const string Prefix = "Sum";

    public static string For(int n) => Prefix + n.ToString(CultureInfo.InvariantCulture);

    /// <summary>5 for Sum5; null for any other kind of name, Sum05 included.</summary>
    public static int? Exponent(string name) =>
        name.StartsWith(Prefix, StringComparison.Ordinal)
        && int.TryParse(name.Substring(Prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out int n)
        && name == For(n)
            ? n
            : null;
}
