using System.Xml.Linq;

namespace PowerSumGen.Package.Tests;

/// <summary>The other tools that run in a user's project.</summary>
[Collection(nameof(Sandbox))]
public class ToolTests(Sandbox sandbox)
{
    private const string Lenient = """
        <OutputType>Library</OutputType><AnalysisLevel>latest</AnalysisLevel><GenerateDocumentationFile>false</GenerateDocumentationFile>
        <TreatWarningsAsErrors>false</TreatWarningsAsErrors><MSBuildTreatWarningsAsErrors>false</MSBuildTreatWarningsAsErrors>
        """;

    [Fact]
    public void Dotnet_format_rewrites_no_call()
    {
        const string Source = """
            [PowerSumGen.PowerSumTable(20)]
            static partial class F
            {
                static long A() => F.Sum20(1000);

                static object B() => F.Sum5(1952);

                static object C() => F.Denominator(21);
            }

            """;

        string project = sandbox.WithPackage(sandbox.NewProject("Formatted", Source, Lenient));
        Assert.Contains("warning PSG0101", sandbox.Dotnet(project, "build"), StringComparison.Ordinal);
        sandbox.Dotnet(project, "format");
        Assert.Equal(Source, File.ReadAllText(Path.Combine(project, "Source.cs")));
    }

    [Fact]
    public void Coverlet_counts_the_users_line_alone()
    {
        const string Source = "[PowerSumGen.PowerSumTable(20)] public static partial class F { public static long Own(long x) => Sum2(x); }";
        const string Packages = """
            <PackageReference Include="coverlet.collector" Version="10.1.1" />
            <PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.0.1" />
            <PackageReference Include="xunit" Version="2.9.3" />
            <PackageReference Include="xunit.runner.visualstudio" Version="3.1.5" />
            <ProjectReference Include="../Covered/Covered.csproj" />
            """;

        sandbox.WithPackage(sandbox.NewProject("Covered", Source, Lenient));
        string tests = sandbox.NewProject("Covering", "public class T { [Xunit.Fact] public void Runs() => Xunit.Assert.Equal(14, F.Own(3)); }", Lenient, Packages);
        sandbox.Dotnet(tests, "test", "--collect:XPlat Code Coverage");

        XElement report = XElement.Load(Directory.GetFiles(tests, "coverage.cobertura.xml", SearchOption.AllDirectories)[0]);
        Assert.Equal((1, 1), ((int)report.Attribute("lines-covered"), (int)report.Attribute("lines-valid")));
    }

    [Fact]
    public void A_ban_on_an_API_applies_to_the_users_code_alone()
    {
        const string Items = """
            <PackageReference Include="Microsoft.CodeAnalysis.BannedApiAnalyzers" Version="4.14.0" />
            <AdditionalFiles Include="BannedSymbols.txt" />
            """;

        // The probe's own code calls System.Math once.
        string project = sandbox.WithPackage(sandbox.NewProject("Banning", Probe.Table + Probe.Members, Lenient, Items));
        File.WriteAllLines(Path.Combine(project, "BannedSymbols.txt"), ["T:System.Math", "T:System.Numerics.BigInteger", "T:System.Int128", "T:System.ReadOnlySpan`1"]);

        string warning = Assert.Single(sandbox.Dotnet(project, "build").Split('\n').Where(line => line.Contains("RS0030", StringComparison.Ordinal)).Distinct());
        Assert.Contains("Source.cs", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_in_a_Razor_component_gets_a_warning()
    {
        string project = sandbox.WithPackage(sandbox.NewProject("Razor", "", Lenient, """<FrameworkReference Include="Microsoft.AspNetCore.App" />""", "Microsoft.NET.Sdk.Razor"));
        File.WriteAllText(Path.Combine(project, "Page.razor"), "@code {\n    [PowerSumGen.PowerSumTable(5)] static partial class F { }\n}");

        Assert.Matches(@"Page\.razor\(2,\d+\): warning PSG0103: 'F' .* Razor", sandbox.Dotnet(project, "build"));
    }
}
