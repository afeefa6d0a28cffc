using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>The public members of a table. The emitters write these signatures, and the collision check reads them.</summary>
internal static class Surface
{
    private static readonly string Big = NumberType.BigInteger.Code;
    private static readonly Target Richest = new("", HasSpan: true, HasInt128: true, false, false, false);
    private static readonly Lazy<HashSet<string>> UnnumberedNames =
        new(() => [.. Unnumbered(MemberLevel.All, Richest).Select(member => member.Name)]);

    public static Parameter N { get; } = new("int", "n", "From 0 to <see cref=\"MaxN\"/>.");

    public static Signature MaxN { get; } = new("int", "MaxN");

    public static Signature Denominator { get; } = new(Big, nameof(Denominator), [N]);

    public static Signature Quotient { get; } = new(Big, nameof(Quotient), [N]);

    public static Signature BernoulliDenominator { get; } = new(Big, nameof(BernoulliDenominator), [N]);

    public static Signature BernoulliPolynomialDenominator { get; } = new(Big, nameof(BernoulliPolynomialDenominator), [N]);

    public static Signature QuotientPrimes { get; } = new("int[]", nameof(QuotientPrimes), [N]);

    public static Signature PrimeBound { get; } = new("int", nameof(PrimeBound), [N]);

    public static Signature DigitSum { get; } = new("long", nameof(DigitSum), [new("long", "value", "At least 0."), new("int", "radix", "At least 2.")]);

    public static Signature BernoulliNumerator { get; } = new(Big, nameof(BernoulliNumerator), [N]);

    public static Signature BernoulliNumber { get; } = new("double", nameof(BernoulliNumber), [N]);

    public static Signature Coefficients { get; } = new(Big + "[]", nameof(Coefficients), [N]);

    public static Signature BernoulliPolynomialCoefficients { get; } = new(Big + "[]", nameof(BernoulliPolynomialCoefficients), [N]);

    public static Signature BernoulliPolynomial { get; } = new("double", nameof(BernoulliPolynomial), [N, new("double", "x", "Where to evaluate it.")]);

    /// <summary>The span property that goes with a method of n: Denominators for Denominator.</summary>
    public static Signature SpanOf(Signature method) => new(ReadOnlySpan(method.ReturnType == Big ? "long" : method.ReturnType), method.Name + "s");

    public static Signature NumberedSum(int n, NumberType type) => new(type.Code, SumNames.For(n), [X(type)]);

    public static Signature Sum(NumberType type) => new(type.Code, nameof(Sum), [N, X(type)]);

    public static Signature SpanSum(NumberType type) => new("void", nameof(Sum), [
        N,
        new(ReadOnlySpan(type.Code), "x", "The upper ends of the sums."),
        new($"global::System.Span<{type.Code}>", "destination", "Receives the sums. It may be x itself.")]);

    public static Signature TrySum(NumberType type) =>
        new("bool", nameof(TrySum), [N, X(type), new(type.Code, "sum", "The sum, or 0 if it does not fit.", IsOut: true)]);

    public static Signature SumRange(NumberType type) =>
        new(type.Code, nameof(SumRange), [N, new(type.Code, "first", "The first base."), new(type.Code, "last", "The last base, included.")]);

    public static Signature InverseSum(NumberType type) => new(type.Code, nameof(InverseSum), [N, new(type.Code, "total", "At least 0.")]);

    public static Signature SumMod(NumberType type) =>
        new(type.Code, nameof(SumMod), [N, X(type), new(type.Code, "modulus", "At least 1, prime or not.")]);

    /// <summary>The types for which a level has Sum and the numbered sums.</summary>
    public static IReadOnlyList<NumberType> SumTypes(MemberLevel level, Target target) => level switch
    {
        MemberLevel.All => NumberType.All(target),
        MemberLevel.Int64Sums => [NumberType.Int64],
        _ => [],
    };

    /// <summary>Whether this method of n needs only the paper's formulas.</summary>
    public static bool IsDenominatorMethod(string name) =>
        name is nameof(Denominator) or nameof(Quotient) or nameof(BernoulliDenominator) or nameof(BernoulliPolynomialDenominator)
            or nameof(QuotientPrimes) or nameof(PrimeBound);

    /// <summary>The members of this table that have this name.</summary>
    public static IEnumerable<Signature> Named(string name, TableModel table) => Named(name, table.Level, table.MaxN, table.Target);

    /// <summary>Whether any table could have a member of this name.</summary>
    public static bool HasMember(string name) => SumNames.Exponent(name) is not null || UnnumberedNames.Value.Contains(name);

    /// <summary>Whether any table could have this method. Another attribute may generate one of like name in the same type.</summary>
    public static bool HasMethod(string name, IEnumerable<string> parameters) =>
        Named(name, MemberLevel.All, int.MaxValue, Richest)
            .Any(member => member.Parameters?.Select(parameter => parameter.Name).SequenceEqual(parameters) == true);

    private static IEnumerable<Signature> Named(string name, MemberLevel level, int maxN, Target target) => SumNames.Exponent(name) is { } n
        ? SumTypes(level, target).Where(_ => n <= maxN).Select(type => NumberedSum(n, type))
        : Unnumbered(level, target).Where(member => member.Name == name);

    private static List<Signature> Unnumbered(MemberLevel level, Target target)
    {
        if (level == MemberLevel.Int64Sums)
        {
            return [MaxN, Sum(NumberType.Int64), TrySum(NumberType.Int64)];
        }

        List<Signature> withSpans = [Denominator, Quotient, BernoulliDenominator, BernoulliPolynomialDenominator];
        List<Signature> members = [MaxN, QuotientPrimes, PrimeBound, DigitSum];
        if (level >= MemberLevel.Tables)
        {
            withSpans.AddRange([BernoulliNumerator, BernoulliNumber]);
            members.AddRange([Coefficients, BernoulliPolynomialCoefficients, BernoulliPolynomial]);
        }

        if (level == MemberLevel.All)
        {
            members.AddRange(NumberType.All(target).Select(Sum));
            members.AddRange(NumberType.InSpans(target).Select(SpanSum));
            members.AddRange(NumberType.FixedWidth(target).Select(TrySum));
            members.AddRange(NumberType.Integers(target).Select(SumRange));
            members.AddRange(NumberType.Integers(target).Select(InverseSum));
            members.AddRange(NumberType.Modular.Select(SumMod));
        }

        return [.. members, .. withSpans, .. target.HasSpan ? withSpans.Select(SpanOf) : []];
    }

    private static Parameter X(NumberType type) => new(type.Code, "x", "The upper end of the sum.");

    private static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";
}
