using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PowerSumGen.Tests.Terms;

/// <summary>One build for all the rows of a theory. Each row's class C gets a file and a namespace of its own.</summary>
internal sealed class TheoryBuild
{
    private static readonly ConcurrentDictionary<MethodInfo, Lazy<TheoryBuild>> Builds = new();

    private readonly object[][] rows;
    private readonly Consumer[] projects;
    private readonly Built built;
    private readonly Assembly assembly;

    private TheoryBuild(MethodInfo theory, Func<object[], Consumer> projectOf)
    {
        rows = [.. theory.GetCustomAttributes<InlineDataAttribute>().SelectMany(data => data.GetData(theory))];
        projects = [.. rows.Select(projectOf)];
        string[] files = [.. projects.Select((project, i) => $"namespace Row{i} {{ {project.Sources.Single()} }}")];
        built = (projects[0] with { Sources = files }).Build();
        assembly = built.Load();
    }

    /// <summary>The part of the calling theory's build that belongs to the row with this first argument.</summary>
    public static Row RowOf(object tests, string first, Func<object[], Consumer> projectOf, [CallerMemberName] string theory = null) =>
        Builds.GetOrAdd(tests.GetType().GetMethod(theory), method => new(() => new(method, projectOf))).Value.Find(first);

    private Row Find(string first)
    {
        int i = Array.FindIndex(rows, row => row[0].Equals(first));
        var suggestions = built.Suggestions.Where(suggestion => suggestion.Location.SourceTree.FilePath == $"Source{i}.cs");
        return new(projects[i], new Compiled(assembly.GetType($"Row{i}.C")), [.. suggestions]);
    }

    public sealed record Row(Consumer Project, Compiled Sums, Diagnostic[] Suggestions);
}
