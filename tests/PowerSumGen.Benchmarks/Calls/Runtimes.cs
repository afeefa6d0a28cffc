using System.Globalization;
using PowerSumGen.Testing;

namespace PowerSumGen.Benchmarks;

/// <summary>Our time for one input, and that over the baseline's, from whichever caller does worse.</summary>
internal sealed record Timing(double Nanoseconds, double Ratio);

/// <summary>Builds the timed program for the JIT, Native AOT and Mono, and runs it.</summary>
internal sealed class Runtimes : IDisposable
{
    public const string AotForAvx2 = "Native AOT for x86-64-v3";

    public const string Debug = "Debug";

    private const int Launches = 3;

    private readonly string folder = Directory.CreateTempSubdirectory("PowerSumGen.").FullName;
    private readonly IReadOnlyList<Case> cases;

    public Runtimes(IReadOnlyList<Case> cases)
    {
        this.cases = cases;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), Callers.Program(cases));
        File.WriteAllText(Path.Combine(folder, "Timed.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <TargetFramework Condition="'$(ForMono)' == 'true'">{(Mono.WithSpans is null ? "net48" : "netstandard2.1")}</TargetFramework>
                <LangVersion>latest</LangVersion>
                <InvariantGlobalization>true</InvariantGlobalization>
                <DefaultItemExcludes>out/**</DefaultItemExcludes>
              </PropertyGroup>
              <ItemGroup>
                <Compile Include="{Repository.PathOf("tests/PowerSumGen.Benchmarks/Timed")}/*.cs" />
                <PackageReference Include="System.Memory" Version="4.6.3" Condition="'$(TargetFramework)' == 'net48'" />
                <Reference Include="{Path.Combine(AppContext.BaseDirectory, "PowerSumGen.dll")}" Private="false" />
                <Analyzer Include="{Path.Combine(AppContext.BaseDirectory, "PowerSumGen.Generator.dll")}" />
              </ItemGroup>
            </Project>
            """);
    }

    public static string[] Names { get; } = ["JIT", "Native AOT", "Mono"];

    /// <summary>Builds the program, and gives a function that launches it with some arguments and returns what it printed.</summary>
    public Func<string[], string> Build(string runtime, Dictionary<string, string> variables = null)
    {
        (string[] Build, string Program, string[] Arguments) way = runtime switch
        {
            "JIT" => (["build", "-o", "out/jit"], "dotnet", ["out/jit/Timed.dll"]),
            Debug => (["build", "-o", "out/debug"], "dotnet", ["out/debug/Timed.dll"]),
            "Native AOT" =>
                (["publish", "-o", "out/aot", "--use-current-runtime", "-p:PublishAot=true"], $"{folder}/out/aot/Timed", []),
            AotForAvx2 => (
                ["publish", "-o", "out/avx2", "--use-current-runtime", "-p:PublishAot=true", "-p:IlcInstructionSet=x86-64-v3"],
                $"{folder}/out/avx2/Timed",
                []),
            _ => (
                ["build", "-o", "out/mono", "-p:ForMono=true"],
                Mono.WithSpans ?? "mono",
                [Mono.WithSpans is null ? "out/mono/Timed.exe" : "out/mono/Timed.dll"]),
        };
        if (runtime == "Mono" && Mono.WithSpans is null)
        {
            Console.WriteLine(Mono.WhyMissing + " Mono is timed with a net48 build instead.");
        }

        Command.Run(folder, "dotnet", [.. way.Build, "-c", runtime == Debug ? Debug : "Release"]);
        return arguments => Command.Run(folder, way.Program, [.. way.Arguments, .. arguments], variables).Trim();
    }

    /// <summary>A case that a runtime cannot run has no entry.</summary>
    public Dictionary<Case, Timing> Measure(string runtime, Dictionary<string, string> variables = null)
    {
        Func<string[], string> run = Build(runtime, variables);

        // A line for each case and caller, in the same order at each launch.
        var lines =
            from launch in Enumerable.Range(0, Launches)
            from line in run([]).Split('\n').Index()
            let words = line.Item.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray()
            group (Ours: words[1], Theirs: words[2]) by (Case: cases[(int)words[0]], Caller: line.Index) into launches
            let ours = launches.Min(times => times.Ours)
            select (launches.Key.Case, Timing: new Timing(ours, ours / launches.Min(times => times.Theirs)));
        return lines.GroupBy(line => line.Case, line => line.Timing)
            .ToDictionary(callers => callers.Key, callers => callers.MaxBy(timing => timing.Ratio));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
