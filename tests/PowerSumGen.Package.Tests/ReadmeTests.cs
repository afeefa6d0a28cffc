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

    [Fact]
    public void Another_clone_packs_the_same_bytes()
    {
        FollowTheSteps();
        Assert.Equal(File.ReadAllBytes(sandbox.Package), File.ReadAllBytes(Directory.GetFiles(Path.Combine(App, "feed")).Single()));
    }

    public void Dispose() => Directory.Delete(home, recursive: true);

    private static string Block(string page, string language, string after = "") =>
        Regex.Match(page, $"{after}.*?```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

    // With no shell, so a step that needs one fails.
    private void RunInApp(string command)
    {
        string[] words = command.Split(' ');
        Command.Run(App, words[0], words[1..], new(sandbox.Variables) { ["NUGET_PACKAGES"] = Path.Combine(home, "cache") });
    }

    private void FollowTheSteps()
    {
        string file = Path.Combine(App, "App.csproj");
        var project = XElement.Load(file);
        project.Element("PropertyGroup").Add(XElement.Parse(Block(Readme, "xml", after: "## Installing")));
        project.Save(file);
        Array.ForEach(Block(Readme, "sh", after: "## Installing").Split('\n', StringSplitOptions.RemoveEmptyEntries), RunInApp);
    }

    // The teammate has only what git has, and an empty cache.
    private void AssertRunsForATeammate()
    {
        string teammate = Path.Combine(home, "Teammate");
        RunInApp("git init");
        RunInApp("git add .");
        RunInApp(Regex.Match(Readme, "`(git add .*?)`").Groups[1].Value);
        Command.Run(App, "git", ["checkout-index", "--all", $"--prefix={teammate}/"]);
        Directory.Delete(Clone, recursive: true);

        var comments = Regex.Matches(Block(Readme, "csharp"), "; +// (.*\n)").Select(match => match.Groups[1].Value);
        Dictionary<string, string> variables = new(sandbox.Variables) { ["NUGET_PACKAGES"] = Path.Combine(home, "empty") };
        Assert.Equal(string.Concat(comments), Command.Run(teammate, "dotnet", ["run"], variables));
    }
}
