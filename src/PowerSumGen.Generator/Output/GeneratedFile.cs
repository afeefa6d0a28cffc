namespace PowerSumGen.Generator.Output;

/// <summary>A file for the consumer, and the names in the support code that it uses.</summary>
internal sealed record GeneratedFile(string HintName, string Text, Sequence<string> Uses);
