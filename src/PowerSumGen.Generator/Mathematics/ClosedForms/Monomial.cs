namespace PowerSumGen.Generator.Mathematics;

/// <summary>A condition that is known only at run time, or its opposite. As a factor it is 1 or 0.</summary>
/// <param name="Condition">The number of the condition.</param>
/// <param name="Holds">False for the opposite.</param>
internal readonly record struct Outcome(int Condition, bool Holds)
{
    public Outcome Opposite => this with { Holds = !Holds };

    public int Rank => (2 * Condition) + (Holds ? 0 : 1);
}

/// <summary>A product of run-time values, each by its number and as often as its exponent says, and of outcomes.</summary>
internal sealed class Monomial(IEnumerable<int> factors, IEnumerable<Outcome> outcomes)
{
    public static Monomial One { get; } = new([], []);

    /// <summary>Longer products of values come first, as in a written polynomial.</summary>
    public static IComparer<Monomial> Order { get; } = Comparer<Monomial>.Create((a, b) =>
        Compare(a.Factors, b.Factors, value => value) is not 0 and var byValues
            ? byValues
            : Compare(a.Outcomes, b.Outcomes, outcome => outcome.Rank));

    public IReadOnlyList<int> Factors { get; } = [.. factors.OrderBy(value => value)];

    public IReadOnlyList<Outcome> Outcomes { get; } = [.. outcomes.Distinct().OrderBy(outcome => outcome.Rank)];

    public bool IsOne => Factors.Count + Outcomes.Count == 0;

    public int Exponent(int value) => Factors.Count(factor => factor == value);

    public Monomial WithExponent(int value, int exponent) =>
        new([.. Factors.Where(factor => factor != value), .. Enumerable.Repeat(value, exponent)], Outcomes);

    public Monomial Without(Outcome outcome) => new(Factors, Outcomes.Where(other => other != outcome));

    public Monomial With(Outcome outcome) => new(Factors, Outcomes.Append(outcome));

    /// <summary>Whether their product is 0, as one has an outcome and the other its opposite.</summary>
    public bool Excludes(Monomial other)
    {
        // Both lists are in the order of their conditions.
        for (int i = 0, j = 0; i < Outcomes.Count && j < other.Outcomes.Count;)
        {
            Outcome own = Outcomes[i], theirs = other.Outcomes[j];
            if (own == theirs.Opposite)
            {
                return true;
            }

            i += own.Condition <= theirs.Condition ? 1 : 0;
            j += theirs.Condition <= own.Condition ? 1 : 0;
        }

        return false;
    }

    /// <summary>The one outcome of which another has the opposite, if they are alike in all else.</summary>
    public Outcome? OnlyDifference(Monomial other)
    {
        Outcome? found = null;
        for (int i = Outcomes.Count - 1; i >= 0 && Outcomes.Count == other.Outcomes.Count; i--)
        {
            if (Outcomes[i] != other.Outcomes[i])
            {
                if (found is not null || Outcomes[i] != other.Outcomes[i].Opposite)
                {
                    return null;
                }

                found = Outcomes[i];
            }
        }

        return found is not null && Factors.SequenceEqual(other.Factors) ? found : null;
    }

    public Monomial Times(Monomial other)
    {
        var product = new Monomial([.. Factors, .. other.Factors], [.. Outcomes, .. other.Outcomes]);
        bool isTooHigh = product.Factors.Where((factor, i) => i >= Limits.Degree && product.Factors[i - Limits.Degree] == factor).Any();
        Limits.Require(!isTooHigh, Limit.Degree);
        return product;
    }

    private static int Compare<T>(IReadOnlyList<T> a, IReadOnlyList<T> b, Func<T, int> rank)
    {
        int difference = b.Count - a.Count;
        for (int i = 0; difference == 0 && i < a.Count; i++)
        {
            difference = rank(a[i]) - rank(b[i]);
        }

        return difference;
    }
}
