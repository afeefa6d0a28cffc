using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Tests.Docs;

namespace PowerSumGen.Tests.Output;

/// <summary>The generator's folders use each other just as the architecture page says.</summary>
public class LayerTests
{
    private const string Project = "src/PowerSumGen.Generator";

    private static readonly Page Architecture = Page.Read("docs/architecture.md");

    // With the namespaces that the project imports everywhere.
    private static readonly Lazy<Compilation> Generator = new(() => CSharpCompilation.Create(
        "Generator",
        Directory.GetFiles(Repository.PathOf(Project), "*.cs", SearchOption.AllDirectories)
            .Where(file => Folders(file) is not ["obj" or "bin", ..])
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file))
            .Append(CSharpSyntaxTree.ParseText(
                "global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading;")),
        [
            .. Framework.References("net10.0"),
            MetadataReference.CreateFromFile(typeof(Compilation).Assembly.Location),
            MetadataReference.CreateFromFile(typeof(CSharpCompilation).Assembly.Location),
        ]));

    // For each name of a type or member of the generator: the folders of the file that uses it, and of the one that declares it.
    private static readonly Lazy<(string[] User, string[] Used)[]> Uses = new(() =>
    [
        .. from tree in Generator.Value.SyntaxTrees.Where(tree => tree.FilePath.Length > 0)
           let model = Generator.Value.GetSemanticModel(tree)
           from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
           let symbol = model.GetSymbolInfo(name).Symbol
           where symbol is not (null or INamespaceSymbol)
           from location in symbol.Locations.Where(location => location.IsInSource)
           select (Folders(tree.FilePath), Folders(location.SourceTree.FilePath)),
    ]);

    [FullRunFact]
    public void Each_folder_uses_those_that_the_manual_lists_and_the_order_runs_one_way() =>
        AssertLayers([.. Architecture.Rows("folder", "job", "uses")], folders => folders.FirstOrDefault());

    [FullRunFact]
    public void So_does_each_stage_of_terms() => AssertLayers(
        [.. Architecture.Rows("stage", "takes", "gives", "uses")],
        folders => folders is ["Terms", var stage] ? stage : null);

    [FullRunFact]
    public void No_folder_uses_the_files_above_it_that_run_the_pipeline() =>
        Assert.DoesNotContain(Uses.Value, use => use is ([_, ..], []) or (["Terms", _], ["Terms"]));

    [FullRunFact]
    public void Each_stage_of_terms_has_its_own_namespace() =>
        Assert.All(Generator.Value.SyntaxTrees.Where(tree => tree.FilePath.Length > 0 && Folders(tree.FilePath) is ["Terms", ..]), tree => Assert.Equal(
            "PowerSumGen.Generator." + string.Join('.', Folders(tree.FilePath)),
            tree.GetRoot().ChildNodes().OfType<FileScopedNamespaceDeclarationSyntax>().Single().Name.ToString()));

    // A row may name several folders, which then form one layer.
    private static void AssertLayers(string[][] rows, Func<string[], string> layerOf)
    {
        static string[] Names(string cell) => cell.Split(", ", StringSplitOptions.RemoveEmptyEntries);
        var uses = Uses.Value.Select(use => (User: layerOf(use.User), Used: layerOf(use.Used))).Where(use => use is (not null, not null)).ToHashSet();

        Assert.Equal(uses.Select(use => use.User).Distinct().Order(), rows.SelectMany(row => Names(row[0])).Order());
        Assert.All(rows, (row, i) =>
        {
            string[] own = Names(row[0]), listed = Names(row[^1]);
            Assert.Equal(listed.Order(), uses.Where(use => own.Contains(use.User)).Select(use => use.Used).Except(own).Order());
            Assert.Empty(listed.Except(rows[..i].SelectMany(above => Names(above[0]))));
        });
    }

    private static string[] Folders(string file) => Path.GetRelativePath(Repository.PathOf(Project), file).Split('/', '\\')[..^1];
}
