using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Constants;

/// <summary>What a [BernoulliTable] makes of its entries.</summary>
internal enum ConstantForm
{
    Array,
    Span,
    Polynomial,
}

/// <summary>All that the body of one [BernoulliTable] depends on. Variable is the parameter of a polynomial.</summary>
internal sealed record ConstantModel(
    string Formula, int First, int Count, bool IsLowPart, bool IsSingle, ConstantForm Form, string? Variable)
{
    public Precision Precision => IsSingle ? Precision.Single : Precision.Double;

    public string Element => IsSingle ? "float" : "double";
}
