using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>The members that work modulo a number.</summary>
internal static class ResidueEmitter
{
    private const string BelowOne = "modulus is below 1.";
    private const string OfFractions = "A fraction a/b modulo modulus is a times the inverse of b, from 0 to modulus - 1.";

    private static readonly string LargestOfAny = Literals.Integer(WorkLimit.LastOfAny);
    private static readonly string MostBases = Literals.Integer(WorkLimit.MostBases);

    private static readonly Doc OfSums = new("1^n + ... + x^n modulo modulus, from 0 to modulus - 1.")
    {
        OutOfRange = BelowOne,
        TooMuchWork = $"n is above {LargestOfAny}, while both the size of x and a prime of the modulus are above {MostBases}.",
    };

    /// <summary>All the members of the level Residues.</summary>
    public static GeneratedFile Emit(TableModel table)
    {
        var members = new MemberFile(table, "Residues");
        members.MaxN();
        WriteSums(members, table);
        if (table.Target.HasSpan)
        {
            Doc doc = OfSums with
            {
                Summary = "1^n + ... + x^n modulo modulus for each x of a span, from 0 to modulus - 1.",
                Remarks = "If this throws, it has written nothing.",
                BadArgument = "destination is shorter than x, or partly overlaps it.",
            };
            members.Forward(Surface.SpanSumMod, doc, ConditionalNames.ResidueSpans, inline: true);
        }

        WriteBernoulli(members);
        return members.Finish();
    }

    /// <summary>The overloads of SumMod for one x, which the level All has too.</summary>
    public static void WriteSums(MemberFile members, TableModel table)
    {
        foreach (NumberType type in NumberType.Modular)
        {
            if (type == NumberType.UInt64)
            {
                members.ForwardToKernels(Surface.SumMod(type), OfSums);
            }
            else if (type == NumberType.BigInteger)
            {
                members.Forward(Surface.SumMod(type), OfSums, ClassForWideModuli(table));
            }
            else
            {
                members.Forward(Surface.SumMod(type), OfSums, nameof(Residues<>), inline: true);
            }
        }
    }

    // A table gets the code that interpolates only if one of its rows needs that.
    private static string ClassForWideModuli(TableModel table) =>
        table.Level == MemberLevel.Residues && table.MaxN >= ModularHorner.FirstWideRow ? nameof(NarrowRows<>)
        : table.MaxN >= WideResidues.FirstLongRow ? nameof(LongRowResidues<>)
        : nameof(Residues<>);

    private static void WriteBernoulli(MemberFile members)
    {
        var ofNumber = new Doc("The Bernoulli number B_n modulo modulus. B_1 is -1/2.")
        {
            Remarks = OfFractions,
            OutOfRange = BelowOne,
            TooMuchWork = $"n is even and above {LargestOfAny}, while a prime of the modulus is above {MostBases}.",
            BadArgument = "modulus shares a prime with the denominator of B_n.",
        };
        var ofNumbers = new Doc("A new array of the Bernoulli numbers B_0 to B_n modulo modulus. B_1 is -1/2.")
        {
            Remarks = OfFractions,
            OutOfRange = BelowOne,
            BadArgument = "modulus has a prime up to n + 1.",
        };
        Doc ofCoefficients = ofNumbers with
        {
            Summary = "A new array of the n + 2 coefficients of 1^n + ... + x^n modulo modulus: entry k goes with x^k.",
        };

        members.Forward(Surface.BernoulliMod, ofNumber, nameof(BernoulliResidues<>));
        members.Forward(Surface.BernoulliNumbersMod, ofNumbers, nameof(BernoulliResidues<>));
        members.Forward(Surface.SumCoefficientsMod, ofCoefficients, nameof(BernoulliResidues<>));
    }
}
