using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PowerSumGen.Tests.Harness;

/// <summary>What building a consumer came to. Problems are its warnings and errors.</summary>
internal sealed record Built(Consumer Consumer, Compilation Compilation, Diagnostic[] Problems, byte[] Image)
{
    private MetadataReference reference;

    // Kept, so that Roslyn reads a library once.
    public MetadataReference Reference => reference ??= MetadataReference.CreateFromImage(Image);

    /// <summary>The library of support code, if that was prebuilt.</summary>
    public Built[] Support { get; init; } = [];

    /// <summary>What the generator reports without failing a build, such as that a sum loops.</summary>
    public Diagnostic[] Suggestions { get; init; } = [];

    public IEnumerable<string> Marks => Problems.Select(Mark);

    /// <summary>A diagnostic's id, and the source text that it points at.</summary>
    public static string Mark(Diagnostic problem) => $"{problem.Id} {problem.Location.SourceTree?.GetText().ToString(problem.Location.SourceSpan)}";

    /// <summary>The program as an analyzer sees it when another generator has added a file.</summary>
    public Built With(string generated) => this with { Compilation = Compilation.AddSyntaxTrees(Consumer.Parse(generated, "Other.cs")) };

    /// <summary>The same build, with all that the package's analyzers report among its problems.</summary>
    public async Task<Built> AnalyzedAsync()
    {
        var analyzers = typeof(PowerSumGenerator).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer)) && !type.IsAbstract);
        var found = await Compilation.WithAnalyzers([.. analyzers.Select(Activator.CreateInstance).Cast<DiagnosticAnalyzer>()]).GetAnalyzerDiagnosticsAsync();
        return this with { Problems = [.. Problems, .. found.OrderBy(problem => problem.Location.SourceSpan.Start)] };
    }

    public Assembly Load()
    {
        Assert.True(Problems.Length == 0, string.Join('\n', Problems.Take(10).Select(problem => problem.ToString())));
        var context = new AssemblyLoadContext(Consumer.Name);
        foreach (Built library in Consumer.Libraries.Concat(Support).Concat(Consumer.Aliased.Select(aliased => aliased.Library)))
        {
            context.LoadFromStream(new MemoryStream(library.Image));
        }

        return context.LoadFromStream(new MemoryStream(Image));
    }

    /// <summary>Calls the static method Probe.Run, which the consumer declares.</summary>
    public object Run() => Load().GetType("Probe").GetMethod("Run").Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null);

    /// <summary>Calls the function that Probe.Run returns twice, and gives the second result with the bytes that it allocated.</summary>
    public (long Value, long Allocated) SecondRead()
    {
        var read = (Func<long>)Run();
        read();
        long before = GC.GetAllocatedBytesForCurrentThread();
        long value = read();
        return (value, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    /// <summary>Checks that the build was clean, that it has this many tables, and that each gives the oracle's values.</summary>
    public Assembly AssertWorks(int tables = 1)
    {
        Assembly assembly = Load();
        var found = assembly.GetTypes().Where(type => type.GetField("MaxN") is { IsLiteral: true }).ToList();
        Assert.Equal(tables, found.Count);
        foreach (Type type in found)
        {
            TableCheck.AssertRight(type.IsGenericTypeDefinition ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(int))]) : type);
        }

        return assembly;
    }
}
