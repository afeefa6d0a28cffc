namespace PowerSumGen.Generator.Output;

/// <summary>A file for the consumer, and the names in the support code that it uses.</summary>
internal sealed record GeneratedFile(string HintName, string Text, Sequence<string> Uses)
{
    /// <summary>The values of its string literals that hold numbers.</summary>
    public Sequence<string> Tables { get; init; } = new([]);
}
