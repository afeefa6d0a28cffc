using System.IO.Compression;

namespace PowerSumGen.Package.Tests;

/// <summary>The ways in which a project comes by the package.</summary>
[Collection(nameof(Sandbox))]
public class InstallTests(Sandbox sandbox)
{
    private const string Library = "<OutputType>Library</OutputType>";
    private const string TypedByHand = """<PackageReference Include="PowerSumGen" Version="*" />""";

    [Fact]
    public void A_library_that_uses_the_package_lists_no_dependency()
    {
        string project = sandbox.WithPackage(sandbox.NewProject("Packed", Probe.Table, Library));
        sandbox.Dotnet(project, "pack", "-o", "out");

        using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(Path.Combine(project, "out")).Single());
        Assert.DoesNotContain("PowerSumGen", new StreamReader(package.GetEntry("Packed.nuspec").Open()).ReadToEnd(), StringComparison.Ordinal);
        Assert.DoesNotContain(package.Entries, entry => entry.Name.StartsWith("PowerSumGen", StringComparison.Ordinal));
    }

    [Fact]
    public void A_reference_typed_by_hand_works() =>
        sandbox.AssertPublishedAppWorks(sandbox.NewProject("ByHand", Probe.Table + Probe.Source(), items: TypedByHand));

    [Fact]
    public void It_reaches_a_project_through_a_project_reference()
    {
        sandbox.NewProject("Passing", "", Library, TypedByHand);
        sandbox.AssertPublishedAppWorks(sandbox.NewProject("Receiving", Probe.Table + Probe.Source(), items: """<ProjectReference Include="../Passing/Passing.csproj" />"""));
    }

    // NuGet unpacks the package, and adds a reference to what is in lib/ and an import of what is in build/.
    [Fact]
    public void A_project_laid_out_as_packages_config_leaves_it_works()
    {
        string project = sandbox.NewProject("Classic", Probe.Table + Probe.Source(modern: false), "<TargetFramework>net48</TargetFramework>");
        string frameworks = sandbox.Dotnet(project, "build", "-t:GetReferenceAssemblyPaths", "-getProperty:TargetFrameworkRootPath").Trim();
        Directory.Delete(Path.Combine(project, "obj"), recursive: true);
        ZipFile.ExtractToDirectory(sandbox.Package, Path.Combine(project, "packages"));
        File.WriteAllText(Path.Combine(project, "Classic.csproj"), $"""
            <Project>
              <Import Project="$(MSBuildExtensionsPath)/$(MSBuildToolsVersion)/Microsoft.Common.props" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <OutputPath>out</OutputPath>
                <TargetFrameworkVersion>v4.8</TargetFrameworkVersion>
                <TargetFrameworkRootPath>{frameworks}</TargetFrameworkRootPath>
              </PropertyGroup>
              <ItemGroup>
                <Compile Include="Source.cs" />
                <Reference Include="System;System.Numerics" />
                <Reference Include="PowerSumGen" HintPath="packages/lib/netstandard2.0/PowerSumGen.dll" />
              </ItemGroup>
              <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
              <Import Project="packages/build/PowerSumGen.targets" />
            </Project>
            """);
        sandbox.Dotnet(project, "msbuild");

        Assert.Empty(Directory.GetFiles(Path.Combine(project, "out"), "PowerSumGen*"));
        Assert.Equal(Probe.Output(modern: false), Command.Run(project, "mono", ["out/Classic.exe"]));
    }
}
