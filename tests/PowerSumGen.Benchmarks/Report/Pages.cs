using System.Globalization;
using System.Text.RegularExpressions;
using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>Writes measured tables into the manual. Each stands after a comment that names it.</summary>
internal static class Pages
{
    public const string Performance = "docs/performance.md";

    public static void Write(string name, string[] header, IEnumerable<string[]> rows, string page = Performance)
    {
        string[][] all = [header, [.. header.Select(_ => "---")], .. rows];
        string table = string.Concat(all.Select(row => $"| {string.Join(" | ", row)} |\n"));
        var place = new Regex($@"(?<=<!-- measured: {name} -->\n\n)(\|.*\n)+");
        string text = Repository.Read(page);
        File.WriteAllText(
            Repository.PathOf(page),
            place.IsMatch(text)
                ? place.Replace(text, _ => table)
                : throw new InvalidOperationException($"{page} has no table '{name}'."));
        Console.WriteLine(table);
    }

    public static string Ratio(double ratio) =>
        ratio switch
        {
            < 0.1 => ratio.ToString($"F{1 - Math.Floor(Math.Log10(ratio))}", CultureInfo.InvariantCulture),
            < 2 => $"{ratio:F2}",
            < 20 => $"{ratio:F1}",
            _ => $"{ratio:N0}",
        };

    public static string Time(double nanoseconds) => nanoseconds switch
    {
        >= 1e9 => Rounded(nanoseconds / 1e9) + " s",
        >= 1e6 => Rounded(nanoseconds / 1e6) + " ms",
        >= 1e3 => Rounded(nanoseconds / 1e3) + " µs",
        _ => Rounded(nanoseconds) + " ns",
    };

    public static string TimeAndRatio(double ours, double? theirs) => Time(ours) + (theirs is { } time ? $" ({Ratio(ours / time)})" : "");

    public static string Bytes(double bytes) => bytes >= 1e6 ? $"{bytes / 1e6:F0} MB" : $"{bytes / 1e3:F0} kB";

    private static string Rounded(double value) => value < 10 ? $"{value:F1}" : $"{value:F0}";
}
