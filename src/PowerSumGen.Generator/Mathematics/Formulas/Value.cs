namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>The value of a part of a formula: an exact fraction, or else an interval that holds it.</summary>
internal readonly record struct Value(Fraction? Exact, Interval? Bounds)
{
    public static implicit operator Value(Fraction exact) => new(exact, null);

    public static implicit operator Value(Interval bounds) => new(null, bounds);

    public Interval ToInterval(int bits) => Bounds ?? Interval.Of(Exact!, bits);
}
