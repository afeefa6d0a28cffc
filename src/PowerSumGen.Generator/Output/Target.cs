using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PowerSumGen.Generator.Output;

/// <summary>What a project offers generated code. It is read from the references, as preprocessor symbols can be absent.</summary>
/// <param name="RuntimeNamespace">Holds the support code. Each assembly has its own, so friend assemblies do not clash.</param>
/// <param name="HasSpan">ReadOnlySpan and Span, from the framework or System.Memory.</param>
/// <param name="HasInt128">The framework's Int128.</param>
/// <param name="HasIntrinsics">The API of .NET 8: vectors, wide multiplication and BigInteger on spans.</param>
/// <param name="ReadsTablesInPlace">Whether a span over an array literal is free. Otherwise tables are arrays, made once.</param>
/// <param name="HasNullable">C# 8 or later.</param>
internal sealed record Target(string RuntimeNamespace, bool HasSpan, bool HasInt128, bool HasIntrinsics, bool ReadsTablesInPlace, bool HasNullable)
{
    /// <summary>Whether, on x64, UInt128 divides by a word in one instruction, as it does in .NET 10.</summary>
    public bool HasWideDivision { get; init; }

    /// <summary>Whether the framework's MemoryExtensions.Overlaps can be named.</summary>
    public bool HasOverlaps { get; init; }

    /// <summary>
    /// Whether the code must be fast on Mono too, where a span is slow and inlining folds no constant.
    /// Unity runs assemblies there that were built for any target before .NET 8.
    /// </summary>
    public bool MayRunOnMono { get; init; }

    /// <summary>Whether the JIT optimises the build. In Debug it inlines nothing, which makes lanes slower than integers.</summary>
    public bool IsOptimized { get; init; }

    /// <summary>Goes before a name in the support code. From "global::" on, no name of the user's can hide it.</summary>
    public string Support => $"global::{RuntimeNamespace}.";

    public static Target From(CSharpCompilation compilation)
    {
        IAssemblySymbol core = compilation.GetSpecialType(SpecialType.System_Object).ContainingAssembly;
        bool IsFramework(INamedTypeSymbol? type) =>
            type is not null && (SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, core) || type.ContainingAssembly.Name == "System.Memory");

        bool hasSpan = IsFramework(Find(compilation, "System.ReadOnlySpan`1")) && IsFramework(Find(compilation, "System.Span`1"));
        bool hasInt128 = IsFramework(Find(compilation, "System.Int128"));
        bool hasIntrinsics = hasSpan && hasInt128 && core.Identity.Version.Major >= 8 && Find(compilation, "System.Runtime.Intrinsics.Vector512") is not null;

        // Older compilers copy the literal on every access. Older runtimes, and unoptimised code, allocate a handle for it.
        bool isOptimized = compilation.Options.OptimizationLevel == OptimizationLevel.Release;
        bool readsTablesInPlace = hasIntrinsics
            && core.Identity.Version.Major >= 10
            && isOptimized
            && typeof(Compilation).Assembly.GetName().Version >= new Version(4, 8);

        string space = "PowerSumGen." + Identifiers.Unique("Generated", compilation.AssemblyName ?? "");
        return new Target(space, hasSpan, hasInt128, hasIntrinsics, readsTablesInPlace, compilation.LanguageVersion >= LanguageVersion.CSharp8)
        {
            IsOptimized = isOptimized,
            MayRunOnMono = !hasIntrinsics,
            HasWideDivision = hasIntrinsics && core.Identity.Version.Major >= 10,
            HasOverlaps = hasSpan && IsFramework(Find(compilation, "System.MemoryExtensions")),
        };
    }

    public static bool HasBigInteger(Compilation compilation) => Find(compilation, "System.Numerics.BigInteger") is not null;

    // The public type that this name binds to. A polyfill that the project can see hides the real one.
    private static INamedTypeSymbol? Find(Compilation compilation, string metadataName)
    {
        string[] parts = metadataName.Split('.');
        IEnumerable<INamespaceSymbol> spaces = [compilation.GlobalNamespace];
        foreach (string part in parts.Take(parts.Length - 1))
        {
            spaces = spaces.SelectMany(space => space.GetMembers(part).OfType<INamespaceSymbol>());
        }

        string name = parts[parts.Length - 1];
        var visible = spaces.SelectMany(space => space.GetTypeMembers(name.Split('`')[0]))
            .Where(type => type.MetadataName == name && compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))
            .ToList();
        return visible is [{ DeclaredAccessibility: Accessibility.Public } only] ? only : null;
    }
}
