namespace PowerSumGen.Tests.Harness;

/// <summary>A user's project, compiled in memory at the highest warning level with doc comments checked.</summary>
internal sealed record Consumer(params string[] Sources)
{
    // Warnings about assembly versions, which every SDK project switches off.
    private static readonly KeyValuePair<string, ReportDiagnostic>[] OffInTheSdk = [new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)];

    public string Name { get; init; } = "Consumer";

    public string Target { get; init; } = "net10.0";

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public bool Checked { get; init; }

    public bool Nullable { get; init; }

    public bool Release { get; init; } = true;

    /// <summary>Whether public members without a doc comment draw a warning.</summary>
    public bool RequiresDocs { get; init; }

    public bool ReferencesAttribute { get; init; } = true;

    public Built[] Libraries { get; init; } = [];

    /// <summary>References that are not in the global namespace, each with its extern alias.</summary>
    public (string Alias, Built Library)[] Aliased { get; init; } = [];

    public bool Unsafe { get; init; }

    /// <summary>Whether the support code comes as a library, which is quicker. No test of names or targets may set it.</summary>
    public bool HasPrebuiltSupport { get; init; }

    private CSharpParseOptions ParseOptions =>
        new CSharpParseOptions(Language, DocumentationMode.Diagnose).WithFeatures([new("InterceptorsNamespaces", "Other")]);

    public static Consumer WithTable(string arguments) => new($"using PowerSumGen; [PowerSumTable({arguments})] public static partial class Faulhaber {{ }}");

    public SyntaxTree Parse(string source, string path = "") => CSharpSyntaxTree.ParseText(source, ParseOptions, path);

    public CSharpCompilation Compilation()
    {
        SyntaxTree[] trees = [.. Sources.Select((source, i) => Parse(source, $"Source{i}.cs"))];
        var options = new CSharpCompilationOptions(
            trees.Any(tree => tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement))) ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: Release ? OptimizationLevel.Release : OptimizationLevel.Debug,
            checkOverflow: Checked,
            allowUnsafe: Unsafe,
            warningLevel: 9999,
            specificDiagnosticOptions: [new("CS1591", RequiresDocs ? ReportDiagnostic.Default : ReportDiagnostic.Suppress), .. OffInTheSdk],
            nullableContextOptions: Nullable ? NullableContextOptions.Enable : NullableContextOptions.Disable);
        IEnumerable<MetadataReference> references = [.. Framework.References(Target), .. Libraries.Select(library => library.Reference)];
        references = references.Concat(Aliased.Select(aliased => aliased.Library.Reference.WithAliases([aliased.Alias])));
        return CSharpCompilation.Create(Name, trees, ReferencesAttribute ? references.Append(Framework.Attribute) : references, options);
    }

    public GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        [new PowerSumGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    /// <summary>The generated files by name, without compiling them.</summary>
    public Dictionary<string, string> Generate() =>
        Driver().RunGenerators(Compilation()).GetRunResult().Results[0].GeneratedSources.ToDictionary(file => file.HintName, file => file.SourceText.ToString());

    public Built Build()
    {
        Driver().RunGeneratorsAndUpdateCompilation(Compilation(), out Compilation output, out var fromGenerator);
        SyntaxTree[] support = [.. output.SyntaxTrees.Where(tree => HasPrebuiltSupport && PrebuiltSupport.IsSupportFile(tree.FilePath))];
        Built[] prebuilt = support.Length == 0 ? [] : [PrebuiltSupport.For(this)];
        output = output.RemoveSyntaxTrees(support).AddReferences(prebuilt.Select(library => library.Reference));
        if (prebuilt.Length > 0)
        {
            PrebuiltSupport.AssertAskedFor(this, output, support);
        }

        using MemoryStream image = new(), docs = new();
        var fromCompiler = output.Emit(image, xmlDocumentationStream: docs).Diagnostics;
        return new Built(this, output, [.. fromGenerator.Concat(fromCompiler).Where(problem => problem.Severity >= DiagnosticSeverity.Warning)], image.ToArray())
        {
            Support = prebuilt,
            Suggestions = [.. fromGenerator.Where(problem => problem.Severity == DiagnosticSeverity.Info)],
        };
    }
}
