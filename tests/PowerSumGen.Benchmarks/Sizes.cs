using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>Measures what each use of an attribute adds to a library, and what the default table adds to a published program.</summary>
internal static class Sizes
{
    private const string WithoutTable = "static void Main(string[] args) => System.Console.WriteLine((long)args.Length);";
    private const string WithSum5 = "static void Main(string[] args) => System.Console.WriteLine(Sum5(args.Length));";

    private static readonly ScratchProject Default = ScratchProject.Table("20");

    private static readonly ScratchProject[] Libraries =
    [
        ScratchProject.Table("20, Members = PowerSumMembers.Int64Sums"),
        ScratchProject.Table("20, Members = PowerSumMembers.Denominators"),
        ScratchProject.Table("20, Members = PowerSumMembers.Tables"),
        ScratchProject.Table("20, Members = PowerSumMembers.Residues"),
        Default,
        ScratchProject.Table("20, AnyExponent = true"),
        .. ScratchProject.LargeTables,
        .. ScratchProject.Members,
    ];

    /// <summary>The rows of the table on the performance page.</summary>
    public static List<string[]> Measure()
    {
        long empty = OfLibrary(ScratchProject.None);
        return
        [
            .. Libraries.Select(project => Row(project.Name, OfLibrary(project), empty)),
            Published("trimmed", "PublishTrimmed", "Table.dll"),
            Published("under Native AOT", "PublishAot", "Table"),
        ];
    }

    private static string[] Row(string name, long bytes, long without) => [name, Kilobytes(bytes), Kilobytes(bytes - without)];

    private static string Kilobytes(long bytes) => $"{bytes / 1e3:N0} kB";

    private static long OfLibrary(ScratchProject project) => Of(project, "Table.dll", "build");

    private static string[] Published(string how, string property, string file)
    {
        string[] publish = ["publish", "--use-current-runtime", "-p:OutputType=Exe", $"-p:{property}=true"];
        return Row(
            $"{Default.Name} in a program that calls `Sum5(long)`, {how}",
            Of(Default with { Body = WithSum5 }, file, publish),
            Of(ScratchProject.None with { Body = WithoutTable }, file, publish));
    }

    private static long Of(ScratchProject project, string file, params string[] command)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("PowerSumGen.");
        try
        {
            Command.Run(project.Create(folder), "dotnet", [.. command, "-c", "Release", "-o", "out"]);
            return new FileInfo(Path.Combine(folder.FullName, "out", file)).Length;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
