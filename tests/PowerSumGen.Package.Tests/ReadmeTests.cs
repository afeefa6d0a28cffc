using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PowerSumGen.Package.Tests;

/// <summary>
/// The README's steps for installing, taken from its own text. They run apart from the sandbox, whose NuGet configuration
/// would supply the package.
/// </summary>
[Collection(nameof(Sandbox))]
public sealed class ReadmeTests : IDisposable
{
    private const string Central = """
        <Project><PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup></Project>
        """;

    private static readonly string Readme = Repository.Read("README.md");

    private readonly string home = Directory.CreateTempSubdirectory("PowerSumGen.Readme.").FullName;
    private readonly Sandbox sandbox;

    public ReadmeTests(Sandbox sandbox)
    {
        this.sandbox = sandbox;
        Sandbox.CopySources(Clone);
        sandbox.Dotnet(home, "new", "console", "-o", App);
        sandbox.Dotnet(App, "new", "gitignore");
        File.WriteAllText(Path.Combine(App, "Program.cs"), Block(Readme, "csharp"));
    }

    private string Clone => Path.Combine(home, "PowerSumGen");

    private string App => Path.Combine(home, "App");

    [Fact]
    public void With_central_versions_and_a_private_source_the_steps_work_for_a_teammate_too()
    {
        File.WriteAllText(Path.Combine(App, "Directory.Packages.props"), Central);
        File.WriteAllText(
            Path.Combine(App, "NuGet.Config"),
            """<configuration><packageSources><add key="Private" value="." /></packageSources></configuration>""");
        string sources = sandbox.Dotnet(App, "nuget", "list", "source");

        FollowTheSteps();

        Assert.Contains("Private", sources, StringComparison.Ordinal);
        Assert.Equal(sources, sandbox.Dotnet(App, "nuget", "list", "source"));
        AssertRunsForATeammate();
    }

    [Fact]
    public void With_the_documented_entries_they_work_under_source_mapping()
    {
        string entries = Block(Repository.Read("docs/installing.md"), "xml", after: "## Package source mapping");
        File.WriteAllText(Path.Combine(App, "nuget.config"), $"<configuration>{entries}</configuration>");

        FollowTheSteps();
        AssertRunsForATeammate();
    }

    // No machine has the SDK that these files pin at first, so a pack that obeyed either would fail.
    [Fact]
    public void Another_clone_packs_the_same_bytes_whatever_SDK_the_user_pins()
    {
        static string Pinning(string version) => $$"""{ "sdk": { "version": "{{version}}", "rollForward": "disable" } }""";
        string installed = sandbox.Dotnet(App, "--version").Trim();
        Array.ForEach([home, App], folder => File.WriteAllText(Path.Combine(folder, "global.json"), Pinning("8.0.999")));
        Pack();
        File.WriteAllText(Path.Combine(App, "global.json"), Pinning(installed));
        AddThePackage();

        Assert.Equal(Printed(Block(Readme, "csharp")), RunIn(App, "dotnet run"));
        Assert.Equal(File.ReadAllBytes(sandbox.Package), File.ReadAllBytes(Directory.GetFiles(Path.Combine(App, "feed")).Single()));
    }

    [Fact]
    public void A_single_file_runs_and_so_does_the_project_made_from_it()
    {
        string source = Block(Readme, "csharp file");
        Directory.Delete(App, recursive: true);
        string feed = Directory.CreateDirectory(Path.Combine(App, "feed")).FullName;
        File.Copy(sandbox.Package, Path.Combine(feed, Path.GetFileName(sandbox.Package)));
        File.WriteAllText(Path.Combine(App, "app.cs"), source);

        Assert.Equal(Printed(source), RunIn(App, Regex.Match(Readme, "`(dotnet run .*?)`").Groups[1].Value));

        // With an empty cache, only the right feed can supply the package.
        string project = Path.Combine(App, "app"), file = Path.Combine(project, "app.csproj");
        RunIn(App, "dotnet project convert app.cs --output app");
        Directory.Delete(Path.Combine(home, "cache", "powersumgen"), recursive: true);
        string moved = Regex.Match(Readme, "project convert`.*?`(.*?feed)`", RegexOptions.Singleline).Groups[1].Value;
        File.WriteAllText(file, File.ReadAllText(file).Replace(">feed<", $">{moved}<", StringComparison.Ordinal));
        Assert.Equal(Printed(source), RunIn(project, "dotnet run"));
    }

    // The attributes reach the second project only while the first one's reference has no PrivateAssets.
    [Fact]
    public void An_upgrade_leaves_a_reference_that_passes_the_package_on()
    {
        string library = Path.Combine(App, "Library"), consumer = Path.Combine(App, "Consumer");
        string reference = Block(Repository.Read("docs/installing.md"), "xml", after: "## Upgrading");
        Directory.Delete(App, recursive: true);
        sandbox.Dotnet(home, "new", "classlib", "-o", library);
        sandbox.Dotnet(home, "new", "console", "-o", consumer);
        sandbox.Dotnet(consumer, "add", "reference", library);
        File.WriteAllText(Path.Combine(consumer, "Program.cs"), Block(Readme, "csharp"));
        File.WriteAllText(Path.Combine(App, "Directory.Build.props"), """
            <Project><PropertyGroup>
              <RestoreAdditionalProjectSources>$(MSBuildThisFileDirectory)feed</RestoreAdditionalProjectSources>
            </PropertyGroup></Project>
            """);
        string file = Path.Combine(library, "Library.csproj");
        var project = XElement.Load(file);
        project.Add(XElement.Parse("""<ItemGroup><PackageReference Include="PowerSumGen" Version="0.0.1" /></ItemGroup>"""));
        project.Save(file);
        RunIn(Clone, Block(Readme, "sh", after: "in the clone").Trim() + " -p:PackageVersion=0.0.1");
        RunIn(consumer, "dotnet build");

        Pack();
        project.Descendants("PackageReference").Single().ReplaceWith(XElement.Parse(reference));
        project.Save(file);

        Assert.Equal(Printed(Block(Readme, "csharp")), RunIn(consumer, "dotnet run"));
        Assert.Equal(2, Directory.GetDirectories(Path.Combine(home, "cache", "powersumgen")).Length);
    }

    public void Dispose() => Directory.Delete(home, recursive: true);

    private static string Block(string page, string language, string after = "") =>
        Regex.Match(page, $"{after}.*?```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

    private static string Printed(string program) =>
        string.Concat(Regex.Matches(program, "; +// (.*\n)").Select(match => match.Groups[1].Value));

    // With no shell, so a step that needs one fails.
    private string RunIn(string folder, string command)
    {
        string[] words = command.Trim().Split(' ');
        return Command.Run(folder, words[0], words[1..], new(sandbox.AsAUser) { ["NUGET_PACKAGES"] = Path.Combine(home, "cache") });
    }

    private void FollowTheSteps()
    {
        Pack();
        AddThePackage();
    }

    private void Pack() => RunIn(Clone, Block(Readme, "sh", after: "in the clone"));

    private void AddThePackage()
    {
        string file = Path.Combine(App, "App.csproj");
        var project = XElement.Load(file);
        project.Element("PropertyGroup").Add(XElement.Parse(Block(Readme, "xml", after: "For a project")));
        project.Save(file);
        RunIn(App, Block(Readme, "sh", after: "For a project"));
    }

    // The teammate has only what git has, and an empty cache.
    private void AssertRunsForATeammate()
    {
        string teammate = Path.Combine(home, "Teammate");
        RunIn(App, "git init");
        RunIn(App, "git add .");
        RunIn(App, Regex.Match(Readme, "`(git add .*?)`").Groups[1].Value);
        Command.Run(App, "git", ["checkout-index", "--all", $"--prefix={teammate}/"]);
        Directory.Delete(Clone, recursive: true);

        Dictionary<string, string> variables = new(sandbox.Variables) { ["NUGET_PACKAGES"] = Path.Combine(home, "empty") };
        Assert.Equal(Printed(Block(Readme, "csharp")), Command.Run(teammate, "dotnet", ["run"], variables));
    }
}
