using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>The members that work modulo a number.</summary>
internal static class ResidueMembers
{
    public const string SumMod = nameof(ModularSums.SumMod);
    public const string BernoulliMod = nameof(ModularBernoulli.BernoulliMod);
    public const string BernoulliNumbersMod = nameof(ModularBernoulli.BernoulliNumbersMod);
    public const string SumCoefficientsMod = nameof(ModularBernoulli.SumCoefficientsMod);

    private const string BelowOne = "modulus is below 1.";
    private const string OfFractions = "A fraction a/b modulo modulus is a times the inverse of b, from 0 to modulus - 1.";

    private static readonly string LargestOfAny = Literals.Integer(WorkLimit.LastOfAny);
    private static readonly string MostBases = Literals.Integer(WorkLimit.MostBases);

    private static readonly Doc OfSums = new("1^n + ... + x^n modulo modulus, from 0 to modulus - 1.")
    {
        OutOfRange = BelowOne,
        TooMuchWork = $"n is above {LargestOfAny}, while both the size of x and a prime of the modulus are above {MostBases}.",
    };

    public static IEnumerable<Member> For(Target target, string exactRoute = nameof(WithoutRows)) =>
    [
        OneSum(NumberType.Int64),
        OneSum(NumberType.UInt64) with { Call = Member.InKernels(SumMod) },
        OneSum(NumberType.BigInteger) with
        {
            Doc = OfSums with { TooMuchWork = OfSums.TooMuchWork + " Or the modulus is so long that the call would take minutes." },
            LaterCall = $"{nameof(ModularSums)}.{nameof(ModularSums.ComputeSumMod)}<{exactRoute}>",
            IsInlined = false,
        },
        .. target.HasSpan ? [SpanOfSums()] : Array.Empty<Member>(),
        OneNumber(),
        InArray(BernoulliNumbersMod, "A new array of the Bernoulli numbers B_0 to B_n modulo modulus. B_1 is -1/2."),
        InArray(
            SumCoefficientsMod,
            "A new array of the n + 2 coefficients of 1^n + ... + x^n modulo modulus: entry k goes with x^k."),
    ];

    /// <summary>The IExactRoute that a table has the code for.</summary>
    public static string ExactRouteOf(TableModel table) => !table.Level.Has(Family.Bernoulli)
        ? nameof(WithoutRows)
        : $"{(table.AnyExponent ? nameof(ByAnyRow<>) : nameof(ByStoredRow<>))}<{Member.Table}>";

    private static Member OneSum(NumberType type) =>
        OfN(nameof(ModularSums), type.Code, SumMod, [Parameter.X(type), AnyModulus(type)], OfSums) with { IsInlined = true };

    private static Member SpanOfSums()
    {
        NumberType type = NumberType.Int64;
        Parameter[] parameters = [Parameter.SpanOfX(type), AnyModulus(type), Parameter.Destination(type)];
        Doc doc = OfSums with
        {
            Summary = "1^n + ... + x^n modulo modulus for each x of a span, from 0 to modulus - 1.",
            Remarks = "If this throws, it has written nothing.",
            BadArgument = "destination is shorter than x, or partly overlaps it.",
        };
        return OfN(ConditionalNames.ModularSpans, "void", SumMod, parameters, doc) with { IsInlined = true };
    }

    private static Member OneNumber()
    {
        var modulus = new Parameter("long", "modulus", "At least 1, with no prime of the denominator of B_n.");
        var doc = new Doc("The Bernoulli number B_n modulo modulus. B_1 is -1/2.")
        {
            Remarks = OfFractions,
            OutOfRange = BelowOne,
            TooMuchWork = $"n is even and above {LargestOfAny}, while a prime of the modulus is above {MostBases}.",
            BadArgument = "modulus shares a prime with the denominator of B_n.",
        };
        return OfN(nameof(ModularBernoulli), "long", BernoulliMod, [modulus], doc);
    }

    private static Member InArray(string name, string summary)
    {
        var modulus = new Parameter("long", "modulus", "At least 1, with no prime up to n + 1.");
        var doc = new Doc(summary) { Remarks = OfFractions, OutOfRange = BelowOne, BadArgument = "modulus has a prime up to n + 1." };
        return OfN(nameof(ModularBernoulli), "long[]", name, [modulus], doc) with { LargestN = Reach.OfResidueArrays };
    }

    private static Parameter AnyModulus(NumberType type) => new(type.Code, "modulus", "At least 1, prime or not.");

    // Past the narrow rows, computing is faster than reading. A smaller table gets none of that code.
    private static Member OfN(string runtimeClass, string type, string name, Parameter[] afterN, Doc doc) =>
        new(Family.Residues, type, name, [Parameter.N, .. afterN], doc)
        {
            Call = $"{runtimeClass}.{name}<{Member.Table}>",
            LastStored = ModularHorner.FirstWideRow - 1,
            LaterCall = $"{runtimeClass}.Compute{name}",
            LargestN = int.MaxValue,
        };
}
