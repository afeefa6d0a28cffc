using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>Sum, TrySum, SumRange and InverseSum for each type of number, and the numbered sums.</summary>
internal static class SumMembers
{
    private const string PastMaxN = "PastMaxN";

    public static IEnumerable<Member> For(Target target) =>
    [
        .. NumberType.All(target).Select(Sum),
        .. NumberType.InSpans(target).Select(SpanSum),
        .. NumberType.FixedWidth(target).Select(TrySum),
        .. NumberType.Integers(target).Select(SumRange),
        .. NumberType.Integers(target).Select(InverseSum),
    ];

    public static IEnumerable<Member> Numbered(int n, Target target) => NumberType.All(target).Select(type => Numbered(n, type));

    /// <summary>The emitter adds the formula to its doc comment.</summary>
    public static Member Numbered(int n, NumberType type) =>
        new(FamilyOf(type), type.Code, SumNames.For(n), [Parameter.X(type)], new(Accuracy(type)));

    /// <summary>The Sum of the support code that serves any n of the table.</summary>
    public static string GeneralSum(NumberType type) => InClass(ClassOf(type), nameof(Sum));

    public static Member Sum(NumberType type)
    {
        var doc = new Doc($"1^n + ... + x^n, {Accuracy(type)}.")
        {
            Remarks = "Where x is not a positive whole number, this is the value of the same polynomial in x.",
            Overflow = DoesNotFit(type),
        };
        Member sum = OfN(ClassOf(type), type.Code, nameof(Sum), [Parameter.X(type)], doc);
        return WithFewTerms(sum, type) with
        {
            Family = FamilyOf(type),
            Call = type == NumberType.Double ? Member.InKernels(nameof(Sum)) : sum.Call,
            IsInlined = type != NumberType.BigInteger,
        };
    }

    public static Member SumRange(NumberType type)
    {
        Parameter[] ends = [new(type.Code, "first", "The first base."), new(type.Code, "last", "The last base, included.")];
        var doc = new Doc("first^n + ... + last^n, exactly.")
        {
            Remarks = "It is 0 if last is below first, and 0^0 counts as 1.",
            Overflow = DoesNotFit(type),
        };
        return WithFewTerms(OfN(ClassOfRanges(type), type.Code, nameof(SumRange), ends, doc), type) with { IsInlined = IsWord(type) };
    }

    /// <summary>A table of only the sums on long has no other overload for its message to point to.</summary>
    public static string ThrowOverflow(TableModel table) =>
        $"{nameof(Overflow)}.{(table.IsSmall ? nameof(Overflow.ThrowInSmallTable) : nameof(Overflow.Throw))}";

    private static Member SpanSum(NumberType type)
    {
        var doc = new Doc($"1^n + ... + x^n for each x of a span, {Accuracy(type)}.")
        {
            Remarks = "If this throws, it has written nothing.",
            BadArgument = "destination is shorter than x, or partly overlaps it.",
            Overflow = type.Range is null ? null : $"One of the sums does not fit in <c>{type.Name}</c>.",
        };
        string runtimeClass = type == NumberType.Int64 ? ConditionalNames.Int64Spans : ConditionalNames.DoubleSpans;
        return OfN(runtimeClass, "void", nameof(Sum), [Parameter.SpanOfX(type), Parameter.Destination(type)], doc);
    }

    private static Member TrySum(NumberType type)
    {
        Parameter[] parameters = [Parameter.X(type), new(type.Code, "sum", "The sum, or 0 if it does not fit.", IsOut: true)];
        var doc = new Doc($"Works out 1^n + ... + x^n, and says whether it fits in <c>{type.Name}</c>.");
        return OfN(ClassOf(type), "bool", nameof(TrySum), parameters, doc) with { Family = FamilyOf(type), IsInlined = true };
    }

    private static Member InverseSum(NumberType type)
    {
        var doc = new Doc("The largest x of at least 0 for which 1^n + ... + x^n is at most total.")
        {
            OutOfRange = type == NumberType.UInt64 ? null : "total is negative.",
        };
        Member inverse = OfN(ClassOfRanges(type), type.Code, nameof(InverseSum), [new(type.Code, "total", "At least 0.")], doc);
        return inverse with { IsInlined = IsWord(type) };
    }

    // An exact sum goes on past the last polynomial, by adding up its terms.
    private static Member WithFewTerms(Member sum, NumberType type) => type != NumberType.BigInteger ? sum : sum with
    {
        LargestN = Reach.OfSingleNumbers,
        Doc = sum.Doc with
        {
            OutOfRange = $"n times the bits of the largest base is above {Literals.Integer(SumLimit.MostBits)}.",
            TooMuchWork = $"n is above {Literals.Integer(Reach.OfPolynomials)}, while that product times the number of terms "
                + $"is above {Literals.Integer(SumLimit.MostBitsOfTerms)}.",
        },
    };

    private static Member OfN(string runtimeClass, string type, string name, Parameter[] afterN, Doc doc) =>
        new(Family.OtherSums, type, name, [Parameter.N, .. afterN], doc)
        {
            Call = InClass(runtimeClass, name),
            LaterCall = runtimeClass == nameof(BigIntegerSums)
                ? $"{runtimeClass}.{name}{PastMaxN}"
                : InClass(runtimeClass, name + PastMaxN),
            LargestN = Reach.OfPolynomials,
        };

    // The generator itself sums on BigInteger without a table, so that class is not generic.
    private static string InClass(string runtimeClass, string method) =>
        runtimeClass == nameof(BigIntegerSums) ? $"{runtimeClass}.{method}<{Member.Table}>" : Member.OnTable(runtimeClass, method);

    private static string ClassOf(NumberType type) =>
        type == NumberType.Int64 ? nameof(Int64Sums<>)
        : type == NumberType.UInt64 ? nameof(UInt64Sums<>)
        : type == NumberType.Int128 ? ConditionalNames.Int128Sums
        : type == NumberType.BigInteger ? nameof(BigIntegerSums)
        : nameof(DoubleSums<>);

    private static string ClassOfRanges(NumberType type) => type == NumberType.Int64 ? nameof(Int64Ranges<>) : ClassOf(type);

    private static Family FamilyOf(NumberType type) => type == NumberType.Int64 ? Family.Int64Sums : Family.OtherSums;

    private static bool IsWord(NumberType type) => type == NumberType.Int64 || type == NumberType.UInt64;

    private static string Accuracy(NumberType type) => type == NumberType.Double ? "correctly rounded" : "exactly";

    private static string? DoesNotFit(NumberType type) => type.Range is null ? null : $"The sum does not fit in <c>{type.Name}</c>.";
}
