using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>A small project with one use of an attribute, whose build time or size is measured.</summary>
internal sealed record ScratchProject(string Name, string Attribute = "", string Body = "")
{
    private const string RealPower = "static double Term(int k, double s) => 1 / System.Math.Pow(k, s);";
    private const string TotalOfTerm = "[SumOf(nameof(Term))] public static partial double Total(int first, int last, double s);";
    private const string InverseOfTerm = "[InverseSumOf(nameof(Term))] public static partial int Reach(int first, double budget, double s);";

    public static ScratchProject None { get; } = new("none");

    public static ScratchProject[] LargeTables { get; } =
        [Table("100"), Table("1000"), Table("10000, Members = PowerSumMembers.Denominators")];

    public static ScratchProject[] Members { get; } =
    [
        new("one `[SumOf]`", Body: Sum(1)),
        new("one `[SumOf]` that loops", Body: "static double Term(int k, double s) => System.Math.Sin(s * k);" + TotalOfTerm),
        new("one `[SumOf]` of a real power", Body: RealPower + TotalOfTerm),
        new("one `[InverseSumOf]` of a real power", Body: RealPower + InverseOfTerm),
        new("20 `[SumOf]`", Body: string.Concat(Enumerable.Range(0, 20).Select(Sum))),
        new(
            "`[BernoulliTable]` of 129 doubles",
            Body: "[BernoulliTable(BernoulliSeries.Even, 129)] public static partial System.ReadOnlySpan<double> Even { get; }"),
    ];

    public static ScratchProject Table(string arguments) => new($"`[PowerSumTable({arguments})]`", $"[PowerSumTable({arguments})]");

    /// <summary>Writes and restores the project, and returns its folder.</summary>
    public string Create(DirectoryInfo folder)
    {
        // The built assemblies are referenced as the package references them, so that no other project takes part in a build.
        File.WriteAllText(Path.Combine(folder.FullName, "Table.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup>
                <Reference Include="{Path.Combine(AppContext.BaseDirectory, "PowerSumGen.dll")}" Private="false" />
                <Analyzer Include="{Path.Combine(AppContext.BaseDirectory, "PowerSumGen.Generator.dll")}" />
              </ItemGroup>
            </Project>
            """);
        File.WriteAllText(
            Path.Combine(folder.FullName, "Table.cs"),
            $"using PowerSumGen; {Attribute} public static partial class Faulhaber {{ {Body} }}");
        Command.Run(folder.FullName, "dotnet", ["restore"]);
        return folder.FullName;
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
}
