using System.Diagnostics;
using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>Times `dotnet build` after an edit, with the compiler server warm, for a project with each table and with none.</summary>
internal static class BuildCost
{
    private const int WarmUps = 6;
    private const int Rounds = 9;

    private static readonly string[] Tables = [null, "20", "100", "1000", "10000, Members = PowerSumMembers.Denominators"];

    public static void Report()
    {
        DirectoryInfo root = Directory.CreateTempSubdirectory("PowerSumGen.");
        try
        {
            string[] projects = [.. Tables.Select((table, i) => Create(root.CreateSubdirectory($"Table{i}").FullName, table))];

            // Each round takes every project in turn, so that a busy moment weighs on all of them alike.
            double[][] rounds = [.. Enumerable.Range(0, WarmUps + Rounds).Select(round => projects.Select(project => Rebuild(project, round)).ToArray())];
            double[] medians = [.. projects.Select((_, i) => rounds.Skip(WarmUps).Select(round => round[i]).Order().ElementAt(Rounds / 2))];

            Console.WriteLine("| attribute | rebuild | ratio | assembly |\n| --- | --- | --- | --- |");
            for (int i = 0; i < projects.Length; i++)
            {
                long bytes = new FileInfo(Path.Combine(projects[i], "bin/Release/net10.0/Table.dll")).Length;
                Console.WriteLine($"| {Tables[i] ?? "none"} | {medians[i]:F2} s | {medians[i] / medians[0]:F2} | {bytes / 1000.0:F0} kB |");
            }
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    // The built assemblies are referenced as the package references them, so that no other project takes part in a build.
    private static string Create(string directory, string table)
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
        File.WriteAllText(Path.Combine(directory, "Table.cs"), $"using PowerSumGen; {(table is null ? "" : $"[PowerSumTable({table})]")} public static partial class Faulhaber {{ }}");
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
