using System.IO.Compression;
using System.Text.RegularExpressions;

namespace PowerSumGen.Package.Tests;

[Collection(nameof(Sandbox))]
public class PackageTests(Sandbox sandbox)
{
    private const string Trimmed = "-p:PublishTrimmed=true";
    private const string Aot = "-p:PublishAot=true";
    private const string Net8 = "<TargetFramework>net8.0</TargetFramework>";

    [Fact]
    public void Packing_makes_one_package_with_no_dependency()
    {
        using ZipArchive package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(sandbox.Clone, "*.nupkg", SearchOption.AllDirectories)));

        Assert.Equal(
            [
                "PowerSumGen.nuspec", "README.md", "analyzers/dotnet/cs/PowerSumGen.CodeFixes.dll", "analyzers/dotnet/cs/PowerSumGen.Generator.dll",
                "build/PowerSumGen.targets", "buildTransitive/PowerSumGen.targets",
                "lib/netstandard2.0/PowerSumGen.dll", "lib/netstandard2.0/PowerSumGen.xml",
            ],
            package.Entries.Select(entry => entry.FullName).Where(name => !Regex.IsMatch(name, @"^(_rels|package|\[)")).Order(StringComparer.Ordinal));
        Assert.DoesNotContain("<dependency ", new StreamReader(package.GetEntry("PowerSumGen.nuspec").Open()).ReadToEnd(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Net10", "", "--no-self-contained")]
    [InlineData("Debug", "<Optimize>false</Optimize><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>", "--no-self-contained")]
    [InlineData("Net8", Net8, "--self-contained")]
    [InlineData("Trimmed", "", Trimmed)]
    [InlineData("Aot", "", Aot)]
    public void A_fresh_project_runs_after_adding_the_package(string name, string properties, string option)
    {
        sandbox.AssertPublishedAppWorks(sandbox.WithPackage(sandbox.NewProject(name, Probe.Table + Probe.Source(), properties)), option);

        string restored = Assert.Single(Directory.GetFiles(Path.Combine(sandbox.Cache, "powersumgen"), "*.nupkg", SearchOption.AllDirectories));
        Assert.Equal(File.ReadAllBytes(sandbox.Package), File.ReadAllBytes(restored));
    }

    [Theory]
    [InlineData("Net48", "7.3", "")]
    [InlineData("Net48WithSpans", "9", """<PackageReference Include="System.Memory" Version="4.6.3" />""")]
    public void A_project_for_the_NET_Framework_runs_on_Mono(string name, string language, string items)
    {
        bool modern = items.Length > 0;
        string project = sandbox.WithPackage(sandbox.NewProject(name, Probe.Table + Probe.Source(modern), $"<TargetFramework>net48</TargetFramework><LangVersion>{language}</LangVersion>", items));
        sandbox.Dotnet(project, "build", "-c", "Release", "-o", "out");

        Assert.Empty(Directory.GetFiles(Path.Combine(project, "out"), "PowerSumGen*"));
        Assert.Equal(Probe.Output(modern), Command.Run(project, "mono", [$"out/{name}.exe"]));
    }

    [Theory]
    [InlineData("OlderCompiler", Net8)]
    [InlineData("OlderCompilerNet10", "<LangVersion>12</LangVersion>")]
    public void An_older_compiler_builds_it(string name, string target)
    {
        const string Toolset = """<PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" />""";

        // Without RoslynCompilerType the SDK would use its own compiler after all. Its analyzers need that one.
        const string Properties = "<RoslynCompilerType>Custom</RoslynCompilerType><EnableNETAnalyzers>false</EnableNETAnalyzers>";

        string project = sandbox.WithPackage(sandbox.NewProject(name, Probe.Table + Probe.Source(), target + Properties, Toolset));
        sandbox.AssertPublishedAppWorks(project, "--self-contained");

        File.WriteAllText(Path.Combine(project, "Version.cs"), "#error version");
        Assert.Contains("Compiler version: '4.14.", sandbox.TryDotnet(project, "build").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_misleading_name_fails_a_build_and_a_loop_does_once_it_is_ruled_out()
    {
        const string Source = """
            System.Console.WriteLine(Curve.Total(1, 2, 3, 4));
            internal static partial class Curve
            {
                [PowerSumGen.SumOf(nameof(Cost))] public static partial long Total(int first, int last, int fee, int price);
                private static int Cost(int k, int price, int fee) => (price << k) + fee;
            }
            """;

        string project = sandbox.WithPackage(sandbox.NewProject("Misnamed", Source));
        var (_, misnamed) = sandbox.TryDotnet(project, "build");
        Assert.Contains("error PSG0105", misnamed, StringComparison.Ordinal);
        Assert.DoesNotContain("PSG0012", misnamed, StringComparison.Ordinal);

        File.WriteAllText(Path.Combine(project, ".editorconfig"), "[*.cs]\ndotnet_diagnostic.PSG0012.severity = error\ndotnet_diagnostic.PSG0105.severity = none\n");
        var (exitCode, output) = sandbox.TryDotnet(project, "build");
        Assert.NotEqual(0, exitCode);
        Assert.Contains("error PSG0012", output, StringComparison.Ordinal);
        Assert.DoesNotContain("PSG0105", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Friend_assemblies_both_use_the_package()
    {
        const string Library = "<OutputType>Library</OutputType><TargetFramework>netstandard2.1</TargetFramework>";

        sandbox.WithPackage(sandbox.NewProject("Befriending", Probe.Table, Library, """<InternalsVisibleTo Include="Friend" />"""));
        string own = Probe.Table.Replace("namespace Sums", "namespace Own", StringComparison.Ordinal);
        string source = Probe.Source().Replace("Sums.Faulhaber.Sum5", "Own.Faulhaber.Sum5", StringComparison.Ordinal);
        sandbox.AssertPublishedAppWorks(
            sandbox.WithPackage(sandbox.NewProject("Friend", own + source, items: """<ProjectReference Include="../Befriending/Befriending.csproj" />""")),
            "--no-self-contained");
    }

    // Unity's profile. The library has an entry point, so that each runtime can start it.
    [MonoFact]
    public void A_netstandard21_library_gives_the_same_values_on_Mono_and_on_NET()
    {
        const string Portable = "<TargetFramework>netstandard2.1</TargetFramework><LangVersion>9</LangVersion>";

        string project = sandbox.WithPackage(sandbox.NewProject("Portable", Probe.Table + Probe.Source(), Portable));
        sandbox.Dotnet(project, "build", "-c", "Release", "-o", "out");
        File.WriteAllText(
            Path.Combine(project, "out/Portable.runtimeconfig.json"),
            """{ "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" } } }""");

        Assert.Equal(Probe.Output(), Command.Run(project, Mono.WithSpans, ["out/Portable.dll"]));
        Assert.Equal(Probe.Output(), sandbox.Dotnet(project, "out/Portable.dll"));
    }

    [Fact]
    public void An_app_uses_a_library_that_uses_the_package()
    {
        const string Public = """
            [assembly: System.CLSCompliant(true)]
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            namespace Sums
            {
                /// <summary>Static.</summary>
                [PowerSumGen.PowerSumTable(110)] public static partial class Faulhaber { }

                /// <summary>It goes on.</summary>
                [PowerSumGen.PowerSumTable(5, AnyExponent = true)] public static partial class Endless { }

                /// <summary>The smallest level.</summary>
                [PowerSumGen.PowerSumTable(5, Members = PowerSumGen.PowerSumMembers.Int64Sums)] public static partial class Small { }

                /// <summary>Only residues.</summary>
                [PowerSumGen.PowerSumTable(5, Members = PowerSumGen.PowerSumMembers.Residues, AnyExponent = true)] public static partial class Modular { }

                /// <summary>Neither static nor sealed.</summary>
                [PowerSumGen.PowerSumTable(2)] public partial class Plain { }

                /// <summary>Generic.</summary>
                [PowerSumGen.PowerSumTable(2)] public partial class Keyed<T> { }

                /// <summary>A value.</summary>
                [PowerSumGen.PowerSumTable(2)] public readonly partial struct Value { }
            }
            """;

        sandbox.WithPackage(sandbox.NewProject("Library", Public + Probe.Members, "<OutputType>Library</OutputType><IsAotCompatible>true</IsAotCompatible>"));
        sandbox.AssertPublishedAppWorks(sandbox.NewProject("App", Probe.Caller(), items: """<ProjectReference Include="../Library/Library.csproj" />"""), "--no-self-contained");
    }

    [Theory]
    [InlineData("FromClone", "--no-self-contained")]
    [InlineData("FromCloneTrimmed", Trimmed)]
    [InlineData("FromCloneAot", Aot)]
    public void The_documented_project_references_work(string name, string option)
    {
        string references = Regex.Match(Repository.Read("docs/installing.md"), "<ItemGroup>(.*?)</ItemGroup>", RegexOptions.Singleline).Groups[1].Value;
        sandbox.AssertPublishedAppWorks(sandbox.NewProject(name, Probe.Table + Probe.Source(), items: references), option);
    }

    [Theory]
    [InlineData("NotPartial", "[PowerSumGen.PowerSumTable(2)] static class F { static void Main() { } }", "PSG0001")]
    [InlineData("Overflowing", "[PowerSumGen.PowerSumTable(20)] static partial class F { static void Main() => System.Console.Write(F.Sum20(1000)); }", "PSG0101")]
    [InlineData("Smaller", "[PowerSumGen.PowerSumTable(5, Members = PowerSumGen.PowerSumMembers.Int64Sums)] static partial class F { static void Main() => F.Denominator(2); }", "CS0117", "PSG0015")]
    public void A_mistake_stops_a_real_build_with_its_own_diagnostics(string name, string source, params string[] ids)
    {
        string output = sandbox.TryDotnet(sandbox.WithPackage(sandbox.NewProject(name, source)), "build").Output;
        Assert.Equal(ids, Regex.Matches(output, @": (?:error|warning) (\w+)").Select(match => match.Groups[1].Value).Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Advice_on_a_struct_with_data_of_its_own_is_not_silenced()
    {
        const string Source = "namespace Sums { [PowerSumGen.PowerSumTable(2)] public partial struct Pair { public int First { get; } } }";

        string project = sandbox.WithPackage(sandbox.NewProject("WithData", Source, "<OutputType>Library</OutputType><NoWarn>CS1591</NoWarn>"));
        Assert.Contains("error CA1815", sandbox.TryDotnet(project, "build").Output, StringComparison.Ordinal);
    }
}
