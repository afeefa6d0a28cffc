using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;

namespace PowerSumGen.Tests.CodeFixes;

/// <summary>Microsoft's test harness, with the generator running and with references that need no download.</summary>
internal sealed class Workbench<TFix> : CSharpCodeFixTest<ConstantCallAnalyzer, TFix, DefaultVerifier>
    where TFix : CodeFixProvider, new()
{
    private const string Usings = "global using System; global using System.Numerics; global using PowerSumGen;";

    public Workbench(string before, string after = null)
    {
        ReferenceAssemblies = new ReferenceAssemblies("net10.0");
        TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck;
        TestState.AdditionalReferences.AddRange([.. Framework.References("net10.0"), Framework.Attribute, GeneratorWithoutSupport.Support]);
        TestState.Sources.Add(("Test.cs", before));
        TestState.Sources.Add(("Usings.cs", Usings));
        if (after is not null)
        {
            FixedState.Sources.Add(("Test.cs", after));
            FixedState.Sources.Add(("Usings.cs", Usings));
            FixedState.MarkupHandling = MarkupMode.Allow;
        }
    }

    /// <summary>
    /// The harness shows a fix the generator's diagnostics but not its members. A generator that the project
    /// references, as in an editor, gives it the members but not the diagnostics.
    /// </summary>
    private static bool NeedsGeneratorDiagnostics => typeof(TFix) == typeof(PowerSumGen.CodeFixes.AddPartialFix) || typeof(TFix) == typeof(PowerSumGen.CodeFixes.SignatureFix);

    protected override IEnumerable<DiagnosticAnalyzer> GetDiagnosticAnalyzers() =>
        typeof(TFix) == typeof(PowerSumGen.CodeFixes.RaiseLevelFix) ? [new LevelAnalyzer()] : base.GetDiagnosticAnalyzers();

    protected override IEnumerable<Type> GetSourceGenerators() => NeedsGeneratorDiagnostics ? [typeof(GeneratorWithoutSupport)] : [];

    protected override Project ApplyCompilationOptions(Project project) =>
        base.ApplyCompilationOptions(NeedsGeneratorDiagnostics ? project : project.AddAnalyzerReference(new GeneratorReference()));

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ISourceGenerator generator = new GeneratorWithoutSupport().AsSourceGenerator();

        public override string FullPath => typeof(PowerSumGenerator).Assembly.Location;

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => [generator];
    }
}
