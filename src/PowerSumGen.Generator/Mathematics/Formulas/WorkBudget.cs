namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>
/// Bounds the work of one table. It counts steps and never reads a clock, so a formula builds on every machine or on none.
/// A unit is about a nanosecond.
/// </summary>
internal sealed class WorkBudget(Place whole, CancellationToken cancellation)
{
    /// <summary>The least that any step of a formula costs.</summary>
    public const int OneStep = 300;

    private const double Most = 4e9;

    private double spent;

    /// <summary>For a product, a quotient or a greatest common divisor of two numbers of these lengths.</summary>
    public void SpendOnProduct(int bits, int otherBits) => Spend(OneStep + ((bits + 256.0) * (otherBits + 256.0) / 400));

    public void Spend(double units)
    {
        Expect(units);
        spent += units;
    }

    /// <summary>Refuses at once what is sure to cost too much.</summary>
    public void Expect(double units)
    {
        cancellation.ThrowIfCancellationRequested();
        if (spent + units > Most)
        {
            throw new FormulaException(whole, "is more work than a build should do", "use fewer entries, or shorter sums");
        }
    }
}
