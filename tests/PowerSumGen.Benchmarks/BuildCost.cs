using System.Diagnostics;
using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>Times `dotnet build` after an edit, with the compiler server warm, for a project with each use of an attribute and with none.</summary>
internal static class BuildCost
{
    private const int WarmUps = 6;
    private const int Rounds = 9;

    private static readonly ScratchProject[] Projects =
    [
        ScratchProject.None,
        ScratchProject.Table("20, Members = PowerSumMembers.Int64Sums"),
        ScratchProject.Table("20"),
        ScratchProject.Table("20, AnyExponent = true"),
        .. ScratchProject.LargeTables,
        .. ScratchProject.Members,
    ];

    /// <summary>The rows of the table on the performance page.</summary>
    public static List<string[]> Measure()
    {
        DirectoryInfo root = Directory.CreateTempSubdirectory("PowerSumGen.");
        try
        {
            string[] projects = [.. Projects.Select((project, i) => project.Create(root.CreateSubdirectory($"Table{i}")))];

            // Each round takes every project in turn, so that a busy moment weighs on all of them alike.
            double[][] rounds = [.. Enumerable.Range(0, WarmUps + Rounds).Select(round => projects.Select(project => Rebuild(project, round)).ToArray())];
            double[] fastest = [.. projects.Select((_, i) => rounds.Skip(WarmUps).Min(round => round[i]))];

            return [.. Projects.Select((project, i) => new[] { project.Name, $"{fastest[i]:F2} s", $"{fastest[i] / fastest[0]:F2}" })];
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    private static double Rebuild(string project, int round)
    {
        File.WriteAllText(Path.Combine(project, "Edited.cs"), $"public class Edit{round} {{ }}");
        var clock = Stopwatch.StartNew();
        Command.Run(project, "dotnet", ["build", "-c", "Release", "--no-restore"]);
        return clock.Elapsed.TotalSeconds;
    }
}
