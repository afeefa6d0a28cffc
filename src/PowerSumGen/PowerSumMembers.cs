namespace PowerSumGen;

/// <summary>Which members a table has. <see cref="All"/> has every one, and the other levels are ways to be smaller.</summary>
/// <remarks>Joining two levels with <c>|</c> gives the one that holds the other. If neither does, the build fails.</remarks>
#pragma warning disable CA1008, CA1027 // The levels are not flags to be mixed, and no table is without members.
public enum PowerSumMembers
{
    /// <summary>Denominators only, with no Bernoulli number computed. The largest <c>maxN</c> is 10,000.</summary>
    Denominators = 8,

    /// <summary>Bernoulli numbers and polynomials, and all of <see cref="Denominators"/>. The largest <c>maxN</c> is 1,000.</summary>
    Tables = Denominators | 16,

    /// <summary>
    /// The sums on <c>long</c> only: <c>Sum0</c> and its like, <c>Sum</c> and <c>TrySum</c>. It needs no <c>BigInteger</c>.
    /// The largest <c>maxN</c> is 1,000.
    /// </summary>
    Int64Sums = 32,

    /// <summary>
    /// Work modulo a number only: <c>SumMod</c> at one x or many, <c>BernoulliMod</c>, <c>BernoulliNumbersMod</c> and
    /// <c>SumCoefficientsMod</c>. The largest <c>maxN</c> is 1,000.
    /// </summary>
    Residues = 64,

    /// <summary>Every member. The largest <c>maxN</c> is 1,000.</summary>
    All = Tables | Int64Sums | Residues | 128,
}
