namespace PowerSumGen.Package.Tests;

/// <summary>A test that needs a Mono with spans of its own. Without one it is skipped, and says why.</summary>
public sealed class MonoFactAttribute : FactAttribute
{
    public MonoFactAttribute() => Skip = Mono.WithSpans is null ? Mono.WhyMissing : null;
}
