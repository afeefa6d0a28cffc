namespace PowerSumGen.Generator.Mathematics;

/// <summary>A product of run-time values, each by its number, and as often as its exponent says.</summary>
internal sealed class Monomial(IEnumerable<int> factors)
{
    public static Monomial One { get; } = new([]);

    /// <summary>Longer products come first, as in a written polynomial.</summary>
    public static IComparer<Monomial> Order { get; } = Comparer<Monomial>.Create((a, b) => a.Factors.Count != b.Factors.Count
        ? b.Factors.Count - a.Factors.Count
        : a.Factors.Zip(b.Factors, (x, y) => x - y).FirstOrDefault(difference => difference != 0));

    public IReadOnlyList<int> Factors { get; } = [.. factors.OrderBy(value => value)];

    public int Exponent(int value) => Factors.Count(factor => factor == value);

    public Monomial WithExponent(int value, int exponent) => new([.. Factors.Where(factor => factor != value), .. Enumerable.Repeat(value, exponent)]);

    public Monomial Times(Monomial other)
    {
        var product = new Monomial([.. Factors, .. other.Factors]);
        Limits.Require(!product.Factors.Where((factor, i) => i >= Limits.Degree && product.Factors[i - Limits.Degree] == factor).Any(), Fault.Degree);
        return product;
    }
}
