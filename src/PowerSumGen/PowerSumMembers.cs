namespace PowerSumGen;

/// <summary>Which members a table has. <see cref="All"/> has the members of every other level but <see cref="Residues"/>.</summary>
public enum PowerSumMembers
{
    /// <summary>The sums, and all of <see cref="Tables"/>. The largest <c>maxN</c> is 1,000.</summary>
    All = 0,

    /// <summary>Bernoulli numbers and polynomials, and all of <see cref="Denominators"/>. The largest <c>maxN</c> is 1,000.</summary>
    Tables = 1,

    /// <summary>Denominators only, with no Bernoulli number computed. The largest <c>maxN</c> is 10,000.</summary>
    Denominators = 2,

    /// <summary>
    /// The sums on <c>long</c> only: <c>Sum0</c> and its like, <c>Sum</c> and <c>TrySum</c>. It needs no <c>BigInteger</c>.
    /// The largest <c>maxN</c> is 1,000.
    /// </summary>
    Int64Sums = 3,

    /// <summary>
    /// Work modulo a number only: <c>SumMod</c> at one x or many, <c>BernoulliMod</c>, <c>BernoulliNumbersMod</c> and
    /// <c>SumCoefficientsMod</c>. The largest <c>maxN</c> is 1,000.
    /// </summary>
    Residues = 4,
}
