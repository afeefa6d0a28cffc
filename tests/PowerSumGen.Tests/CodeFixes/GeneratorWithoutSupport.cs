namespace PowerSumGen.Tests.CodeFixes;

/// <summary>The generator, less the support code. The harness compiles a project many times over, so it gets that as a library.</summary>
internal sealed class GeneratorWithoutSupport : IIncrementalGenerator
{
    // The name that the harness gives its project.
    private static readonly Consumer Project = new("") { Name = "TestProject" };

    public static MetadataReference Support => PrebuiltSupport.For(Project).Reference;

    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(context.CompilationProvider, (output, compilation) =>
        {
            GeneratorDriver driver = CSharpGeneratorDriver.Create(
                [new PowerSumGenerator().AsSourceGenerator()], parseOptions: (CSharpParseOptions)compilation.SyntaxTrees.First().Options);
            GeneratorRunResult result = driver.RunGenerators(compilation, output.CancellationToken).GetRunResult().Results[0];
            foreach (var file in result.GeneratedSources.Where(file => !PrebuiltSupport.IsSupportFile(file.HintName)))
            {
                output.AddSource(file.HintName, file.SourceText);
            }

            result.Diagnostics.ToList().ForEach(output.ReportDiagnostic);
        });
}
