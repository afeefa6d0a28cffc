using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>
/// Where a condition holds and where it fails, each as an expansion that is 1 there and 0 elsewhere.
/// With both at hand, nothing is ever subtracted, so each addend stands for a set of k of its own.
/// </summary>
internal sealed record Predicate(Expansion Holds, Expansion Fails)
{
    public Predicate Not => new(Fails, Holds);

    /// <summary>The k at which it can hold, whatever the run-time values.</summary>
    public QuasiPolynomial Possible => Holds.Addends.Select(addend => addend.Coefficient)
        .Aggregate((Holds * 0).InKAlone!, (some, others) => some + others)
        .Support();

    public static Predicate Of(QuasiPolynomial set) => new(Expansion.Of(set), Expansion.Of(set.Complement()));

    /// <summary>A run-time condition on a set of k. Elsewhere it neither holds nor fails.</summary>
    public static Predicate Of(int condition, QuasiPolynomial set) =>
        new(
            Expansion.Of(new([], [new(condition, Holds: true)]), set),
            Expansion.Of(new([], [new(condition, Holds: false)]), set));

    /// <summary>Joins two that are about different k, or different outcomes.</summary>
    public static Predicate operator +(Predicate a, Predicate b) => new(a.Holds + b.Holds, a.Fails + b.Fails);

    public Predicate And(Predicate other) => new(Holds * other.Holds, Fails + (Holds * other.Fails));

    public Predicate Times(Outcome outcome) => new(Holds.Times(outcome), Fails.Times(outcome));

    /// <summary>The operator ?:, in whichever of two equal forms has fewer addends.</summary>
    public Expansion Choose(Expansion then, Expansion otherwise)
    {
        if (Holds.InKAlone is not null && Fails.InKAlone is not null)
        {
            return (Holds * then) + (Fails * otherwise);
        }

        // After 'if (c) cost += fee', the old cost should not come to depend on c.
        Expansion change = then - otherwise;
        int Count(Expansion expansion) => expansion.Addends.Count();
        int apart = (Count(Holds) * Count(then)) + (Count(Fails) * Count(otherwise));
        return Count(otherwise) + (Count(Holds) * Count(change)) < apart ? otherwise + (Holds * change)
            : Count(then) + (Count(Fails) * Count(change)) < apart ? then - (Fails * change)
            : (Holds * then) + (Fails * otherwise);
    }
}
