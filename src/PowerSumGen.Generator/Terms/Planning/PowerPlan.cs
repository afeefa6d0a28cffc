using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>
/// The formula that takes over from a loop on a long range, for a term that is a polynomial plus some real powers.
/// </summary>
/// <param name="Polynomial">The rest of the term, with the prologue and the inputs of the whole.</param>
/// <param name="Powers">Each with the k that have it.</param>
/// <param name="Doubts">The k at which only the term knows its value.</param>
/// <param name="Range">The k that both the term and the formula can take.</param>
/// <param name="Watch">What shows that no integer step overflows, plain or not. Null if none can.</param>
/// <param name="Rising">For an inverse, where the polynomial is certainly not negative. Null for a total.</param>
/// <param name="Coefficients">Those of the Euler-Maclaurin formula, as IPowerFormula defines them.</param>
internal sealed record PowerPlan(
    ClosedFormPlan Polynomial,
    IReadOnlyList<PowerPart> Powers,
    IReadOnlyCollection<BigInteger> Doubts,
    IntegerRange Range,
    Watch? Watch,
    RisingRange? Rising,
    IReadOnlyList<double> Coefficients);

/// <summary>A product for the k of a clause that leave a residue modulo a period.</summary>
internal sealed record PowerPart(Product Product, Clause Where, int Period, int Residue);

/// <summary>Some factors without k, times powers of one base or times one power with k in its exponent.</summary>
/// <param name="Factors">Each multiplies, or else divides.</param>
/// <param name="Base">Null for a power of e, or where there is no power.</param>
/// <param name="Exponents">They add up to the exponent of the base.</param>
internal sealed record Product(IReadOnlyList<(Linear Value, bool Divides)> Factors, Linear? Base, IReadOnlyList<Linear> Exponents)
{
    public bool IsGeometric { get; init; }

    public IEnumerable<NodeId> Nodes =>
        Factors.Select(factor => factor.Value).Append(Base).Concat(Exponents).SelectMany(linear => linear?.Nodes ?? []);
}

/// <summary>A linear function of k, or a number without k, as the term writes it.</summary>
internal abstract record Linear
{
    public virtual IEnumerable<NodeId> Nodes => [];

    public sealed record Index : Linear;

    public sealed record Constant(Fraction Value) : Linear;

    /// <summary>What C# gives for a node without k.</summary>
    public sealed record Evaluated(NodeId Node) : Linear
    {
        public override IEnumerable<NodeId> Nodes => [Node];
    }

    public sealed record Negated(Linear Operand) : Linear
    {
        public override IEnumerable<NodeId> Nodes => Operand.Nodes;
    }

    public sealed record Binary(Operator Operator, Linear Left, Linear Right) : Linear
    {
        public override IEnumerable<NodeId> Nodes => Left.Nodes.Concat(Right.Nodes);
    }
}
