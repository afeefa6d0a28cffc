using System.Diagnostics;
using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>Times `dotnet build` after an edit, with the compiler server warm, for a project with each use of an attribute and with none.</summary>
internal static class BuildCost
{
    private const int WarmUps = 6;
    private const int Rounds = 9;
    private const string RealPower = "static double Term(int k, double s) => 1 / System.Math.Pow(k, s);";
    private const string TotalOfTerm = "[SumOf(nameof(Term))] public static partial double Total(int first, int last, double s);";
    private const string InverseOfTerm = "[InverseSumOf(nameof(Term))] public static partial int Reach(int first, double budget, double s);";

    private static readonly (string Name, string Attribute, string Members)[] Projects =
    [
        ("none", "", ""),
        .. new[] { "20", "100", "1000", "10000, Members = PowerSumMembers.Denominators" }.Select(table => ($"`[PowerSumTable({table})]`", $"[PowerSumTable({table})]", "")),
        ("one `[SumOf]`", "", Sum(1)),
        ("one `[SumOf]` that loops", "", "static double Term(int k, double s) => System.Math.Sin(s * k);" + TotalOfTerm),
        ("one `[SumOf]` of a real power", "", RealPower + TotalOfTerm),
        ("one `[InverseSumOf]` of a real power", "", RealPower + InverseOfTerm),
        ("20 `[SumOf]`", "", string.Concat(Enumerable.Range(0, 20).Select(Sum))),
        ("`[BernoulliTable]` of 129 doubles", "", "[BernoulliTable(BernoulliSeries.Even, 129)] public static partial System.ReadOnlySpan<double> Even { get; }"),
    ];

    /// <summary>The rows of the table on the performance page.</summary>
    public static List<string[]> Measure()
    {
        DirectoryInfo root = Directory.CreateTempSubdirectory("PowerSumGen.");
        try
        {
            string[] projects = [.. Projects.Select((project, i) => Create(root.CreateSubdirectory($"Table{i}").FullName, project.Attribute, project.Members))];

            // Each round takes every project in turn, so that a busy moment weighs on all of them alike.
            double[][] rounds = [.. Enumerable.Range(0, WarmUps + Rounds).Select(round => projects.Select(project => Rebuild(project, round)).ToArray())];
            double[] medians = [.. projects.Select((_, i) => rounds.Skip(WarmUps).Select(round => round[i]).Order().ElementAt(Rounds / 2))];

            long BytesOf(string project) => new FileInfo(Path.Combine(project, "bin/Release/net10.0/Table.dll")).Length;
            return [.. projects.Select((project, i) => new[] { Projects[i].Name, $"{medians[i]:F2} s", $"{medians[i] / medians[0]:F2}", $"{BytesOf(project) / 1000.0:F0} kB" })];
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    // In turn: a quadratic in double, one on long, and tiers with truncation.
    private static string Sum(int i)
    {
        var (type, term) = (i % 3) switch
        {
            0 => ("double", $"price * k * k + 0.{i}1 * k"),
            1 => ("long", $"price * k * k + {i} * k + 7"),
            _ => ("long", $"k < {i} ? price * k : price * k * k + 4 * k * k * k / 5"),
        };
        return $"static {type} Term{i}(int k, {type} price) => {term}; [SumOf(nameof(Term{i}))] public static partial {type} Total{i}(int first, int last, {type} price);";
    }

    // The built assemblies are referenced as the package references them, so that no other project takes part in a build.
    private static string Create(string directory, string attribute, string members)
    {
        File.WriteAllText(Path.Combine(directory, "Table.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>
                <Reference Include="{Path.Combine(AppContext.BaseDirectory, "PowerSumGen.dll")}" Private="false" />
                <Analyzer Include="{Path.Combine(AppContext.BaseDirectory, "PowerSumGen.Generator.dll")}" />
              </ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(directory, "Table.cs"), $"using PowerSumGen; {attribute} public static partial class Faulhaber {{ {members} }}");
        Command.Run(directory, "dotnet", ["restore"]);
        return directory;
    }

    private static double Rebuild(string project, int round)
    {
        File.WriteAllText(Path.Combine(project, "Edited.cs"), $"public class Edit{round} {{ }}");
        var clock = Stopwatch.StartNew();
        Command.Run(project, "dotnet", ["build", "-c", "Release", "--no-restore"]);
        return clock.Elapsed.TotalSeconds;
    }
}
