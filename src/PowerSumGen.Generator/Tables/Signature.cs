namespace PowerSumGen.Generator.Tables;

/// <summary>A generated public member. Types are fully qualified C#, and Parameters is null for all but a method.</summary>
internal sealed record Signature(string ReturnType, string Name, IReadOnlyList<Parameter>? Parameters = null);

/// <summary>A parameter of a generated method, with the sentence that documents it.</summary>
internal sealed record Parameter(string Type, string Name, string Description, bool IsOut = false);
