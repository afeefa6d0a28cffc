using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Model;

/// <summary>All that the body of one [SumOf] or [InverseSumOf] depends on. It holds no symbol and no location.</summary>
/// <param name="Sum">The partial method.</param>
/// <param name="Term">The method that it sums.</param>
/// <param name="Body">What the term computes. Null if it could not be read.</param>
/// <param name="Obstacle">Why it could not be read.</param>
internal sealed record SumModel(SumMethod Sum, TermMethod Term, TermBody? Body, Obstacle? Obstacle);

/// <summary>The signature of a partial method, by what each parameter is for.</summary>
/// <param name="Name">As messages write it.</param>
/// <param name="Index">The type of first.</param>
/// <param name="Total">The type of the sum, or of the budget.</param>
/// <param name="First">The name of the first k.</param>
/// <param name="Last">The name of the last k, or of an inverse's cap. Null for an inverse without one.</param>
/// <param name="Budget">The name of an inverse's budget. Null for a total.</param>
/// <param name="Left">The name of the out parameter for what is left of it, if there is one.</param>
/// <param name="Repeated">The parameters that go on to the term.</param>
internal sealed record SumMethod(
    string Name,
    NumberType Index,
    NumberType Total,
    string First,
    string? Last,
    string? Budget,
    string? Left,
    Sequence<RepeatedParameter> Repeated)
{
    public bool IsInverse => Budget is not null;

    /// <summary>
    /// The k that can be reached; null for all. Without a cap, an inverse looks one past its largest answer.
    /// </summary>
    public IntegerRange? Range => Index.Range is { } range ? range with { Max = range.Max + (Last is null ? 1 : 0) } : null;

    public IEnumerable<string> ParameterNames =>
        new[] { First, Last, Budget, Left }.OfType<string>().Concat(Repeated.Select(parameter => parameter.Name));
}

/// <summary>A parameter that the term has too.</summary>
/// <param name="Name">Its name in the partial method.</param>
/// <param name="Argument">Passes it to the term.</param>
/// <param name="IsNumber">Whether exceptions show its value.</param>
internal sealed record RepeatedParameter(string Name, string Argument, bool IsNumber);

/// <summary>How to call a term.</summary>
/// <param name="Name">As messages write it.</param>
/// <param name="Code">Names it inside the partial method.</param>
/// <param name="Index">The type of its first parameter.</param>
/// <param name="Result">The type that it returns.</param>
/// <param name="Addition">How its results are added.</param>
internal sealed record TermMethod(string Name, string Code, NumberType Index, NumberType Result, Addition Addition);

internal enum Addition
{
    /// <summary>Integers and floating values, which are added exactly.</summary>
    Exact,

    /// <summary>By the type's own operators.</summary>
    Operators,

    /// <summary>The same in a language version that has checked operators, which then come first.</summary>
    CheckedOperators,
}
