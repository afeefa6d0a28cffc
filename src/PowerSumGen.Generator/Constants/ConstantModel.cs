using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Constants;

/// <summary>All that the body of one [BernoulliTable] depends on.</summary>
internal sealed record ConstantModel(SeriesKind Series, int Count, bool IsLowPart, bool IsSingle, bool IsSpan);
