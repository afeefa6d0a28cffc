using System.Text.RegularExpressions;

namespace PowerSumGen.Tests.Docs;

/// <summary>What one page says of another, or of the tree.</summary>
public class CrossReferenceTests
{
    private static readonly string Version = Regex.Match(Repository.Read("Directory.Build.props"), "<Version>(.*)</Version>").Groups[1].Value;

    [Fact]
    public void Links_lead_somewhere() => Assert.All(Page.All, page => Assert.All(page.Links, link =>
    {
        string[] parts = link.Split('#');
        string target = parts[0].Length == 0 ? page.Name : Path.Combine(Path.GetDirectoryName(page.Name), parts[0]);

        Assert.True(Path.Exists(Repository.PathOf(target)), target);
        Assert.All(parts[1..], anchor => Assert.Contains(anchor, Page.Read(target).Anchors));
    }));

    [Fact]
    public void Paths_exist()
    {
        string[] paths = [.. Page.All.SelectMany(page => Regex.Matches(Repository.Read(page.Name), @"\b(src|tests|samples)/[\w./]*\w")).Select(match => match.Value)];

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.True(Path.Exists(Repository.PathOf(path)), path));
    }

    [Fact]
    public void Every_step_that_adds_the_package_names_the_version_that_is_built()
    {
        var steps = Page.All.SelectMany(page => Regex.Matches(Repository.Read(page.Name), "(?m)^(dotnet add |#:)package PowerSumGen.*"));

        Assert.Equal(
            [$"#:package PowerSumGen@{Version}", $"dotnet add package PowerSumGen --version {Version}"],
            steps.Select(step => step.Value).Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void So_does_the_step_that_upgrades_it() =>
        Assert.Contains($"""Include="PowerSumGen" Version="{Version}" """, Repository.Read("docs/installing.md"), StringComparison.Ordinal);

    [Fact]
    public void The_README_links_to_every_page() =>
        Assert.Empty(Page.All.Select(page => page.Name).Except([.. Page.Read("README.md").Links, "README.md", Page.InPackage]));

    [Fact]
    public void The_packages_README_has_no_link_into_the_repository() =>
        Assert.DoesNotContain(Page.Read(Page.InPackage).Links, link => !link.StartsWith("https://", StringComparison.Ordinal));

    [Fact]
    public void The_READMEs_figures_are_those_of_the_performance_page()
    {
        static string[] Figures(string page) => [.. Page.Read(page).Rows("operation", "baseline", "JIT").Select(row => string.Join(" | ", row[..5]))];

        Assert.NotEmpty(Figures("README.md"));
        Assert.Empty(Figures("README.md").Except(Figures("docs/performance.md")));
    }
}
