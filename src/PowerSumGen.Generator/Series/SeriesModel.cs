using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Series;

/// <summary>All that the body of one [BernoulliTable] depends on.</summary>
internal sealed record SeriesModel(SeriesKind Series, int Count, bool IsLowPart, bool IsSingle, bool IsSpan);
