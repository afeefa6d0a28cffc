using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>All that the body of one [SumOf] or [InverseSumOf] depends on. It holds no symbol and no location.</summary>
/// <param name="IsInverse">Whether the second parameter is a budget, and not the last k.</param>
/// <param name="Term">The name of the term.</param>
/// <param name="Index">The type of first.</param>
/// <param name="Total">The type of the sum, or of the budget.</param>
/// <param name="Parameters">The names of all the method's parameters.</param>
/// <param name="Values">The run-time values, by number.</param>
/// <param name="Steps">The term.</param>
/// <param name="Result">The position of the step that it returns.</param>
internal sealed record SumModel(
    bool IsInverse, string Term, NumberType Index, NumberType Total, Sequence<string> Parameters, Sequence<RunTimeValue> Values, Sequence<Step> Steps, int Result)
{
    /// <summary>The k that can be asked for; null for all. An inverse also looks one past its largest answer.</summary>
    public IntegerRange? Range => Index.Range is { } range ? range with { Max = range.Max + (IsInverse ? 1 : 0) } : null;

    public bool IsInteger(int value) => !Values[value].Type.IsFloating;
}

/// <summary>A numeric parameter, field or property.</summary>
/// <param name="Type">Its type.</param>
/// <param name="Code">Reads it, inside the partial method.</param>
/// <param name="Label">As people write it, such as config.Price.</param>
/// <param name="IsParameter">Whether Code is just a parameter's name.</param>
internal sealed record RunTimeValue(NumberType Type, string Code, string Label, bool IsParameter);
