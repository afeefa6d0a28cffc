namespace PowerSumGen.Generator.Emit;

internal sealed record GeneratedFile(string HintName, string Text);
