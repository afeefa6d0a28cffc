namespace PowerSumGen.Package.Tests;

/// <summary>
/// A folder outside the checkout, with a copy of the sources, the package made from them, and a NuGet cache of its own.
/// So no test can meet an earlier package, or disturb the checkout's build.
/// </summary>
public sealed class Sandbox : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("PowerSumGen.").FullName;

    public Sandbox()
    {
        CopySources(Clone);

        // In compiler processes of its own, as a teammate's pack is. A shared one would hide what differs from process to process.
        Command.Run(Clone, "dotnet", ["pack", "-p:UseSharedCompilation=false"], AsAUser);
        File.WriteAllText(Path.Combine(root, "nuget.config"), $"""
            <configuration><packageSources><add key="PowerSumGen" value="{Feed}" /></packageSources></configuration>
            """);
    }

    public string Clone => Path.Combine(root, "PowerSumGen");

    public string Feed => Path.Combine(Clone, "artifacts");

    public string Cache => Path.Combine(root, "cache");

    public string Package => Directory.GetFiles(Feed).Single();

    public Dictionary<string, string> Variables => new() { ["NUGET_PACKAGES"] = Cache, ["MSBUILDDISABLENODEREUSE"] = "1" };

    /// <summary>A user does not ask for a full run, so their builds of our projects leave the analyzers out.</summary>
    public Dictionary<string, string> AsAUser => new(Variables) { [FullRun.Setting] = "" };

    public static void CopySources(string clone)
    {
        foreach (string file in Command.Run(Repository.Root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).Split('\0'))
        {
            if (File.Exists(Repository.PathOf(file)))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(clone, file)));
                File.Copy(Repository.PathOf(file), Path.Combine(clone, file));
            }
        }
    }

    public string Dotnet(string directory, params string[] arguments) => Command.Run(directory, "dotnet", arguments, Variables);

    public (int ExitCode, string Output) TryDotnet(string directory, params string[] arguments) => Command.Try(directory, "dotnet", arguments, Variables);

    /// <summary>A project beside the clone, with the strictest warnings as errors. Returns its folder.</summary>
    public string NewProject(string name, string source, string properties = "", string items = "", string sdk = "Microsoft.NET.Sdk")
    {
        string directory = Directory.CreateDirectory(Path.Combine(root, name)).FullName;
        File.WriteAllText(Path.Combine(directory, "Source.cs"), source);
        File.WriteAllText(Path.Combine(directory, name + ".csproj"), $"""
            <Project Sdk="{sdk}">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <WarningLevel>9999</WarningLevel>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <MSBuildTreatWarningsAsErrors>true</MSBuildTreatWarningsAsErrors>
                <AnalysisLevel>latest-all</AnalysisLevel>
                <GenerateDocumentationFile>true</GenerateDocumentationFile>
                <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                {items}
              </ItemGroup>
            </Project>
            """);
        return directory;
    }

    public string WithPackage(string project)
    {
        Dotnet(project, "add", "package", "PowerSumGen");
        return project;
    }

    public void AssertPublishedAppWorks(string project, string option = "--no-self-contained")
    {
        Dotnet(project, "publish", "--use-current-runtime", option, "-o", "out");

        string published = Path.Combine(project, "out");
        Assert.Empty(Directory.GetFiles(project, "PowerSumGen*.dll", SearchOption.AllDirectories));
        Assert.Equal(Probe.Output(), Command.Run(published, Path.Combine(published, Path.GetFileName(project)), []));
    }

    public void Dispose() => Directory.Delete(root, recursive: true);
}

[CollectionDefinition(nameof(Sandbox))]
public sealed class SharedSandbox : ICollectionFixture<Sandbox>;
