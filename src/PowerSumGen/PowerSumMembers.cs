namespace PowerSumGen;

/// <summary>Which members a table has. The levels nest: each has all the members of the smaller ones.</summary>
public enum PowerSumMembers
{
    /// <summary>The sums, and all of <see cref="Tables"/>. The largest <c>maxN</c> is 1,000.</summary>
    All = 0,

    /// <summary>Bernoulli numbers and polynomials, and all of <see cref="Denominators"/>. The largest <c>maxN</c> is 1,000.</summary>
    Tables = 1,

    /// <summary>Denominators only, with no Bernoulli number computed. The largest <c>maxN</c> is 10,000.</summary>
    Denominators = 2,
}
