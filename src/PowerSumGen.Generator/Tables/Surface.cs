using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>The public members of a table. The emitters write these signatures, and the collision check reads them.</summary>
internal static class Surface
{
    private static readonly string Big = NumberType.BigInteger.Code;
    private static readonly Target Richest = new("", HasSpan: true, HasInt128: true, false, false, false);

    // Between them, they have every member.
    private static readonly MemberLevel[] WidestLevels = [MemberLevel.All, MemberLevel.Residues];
    private static readonly Lazy<HashSet<string>> NamesOfAll = new(() => NamesOf(MemberLevel.All));
    private static readonly Lazy<HashSet<string>> NamesOfResidues = new(() => NamesOf(MemberLevel.Residues));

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

    public static Signature BernoulliMod { get; } =
        new("long", nameof(BernoulliMod), [N, new("long", "modulus", "At least 1, with no prime of the denominator of B_n.")]);

    public static Signature BernoulliNumbersMod { get; } = new("long[]", nameof(BernoulliNumbersMod), [N, ModulusOfArray]);

    public static Signature SumCoefficientsMod { get; } = new("long[]", nameof(SumCoefficientsMod), [N, ModulusOfArray]);

    public static Signature SpanSumMod { get; } =
        new("void", nameof(SumMod), [N, SpanOfX(NumberType.Int64), Modulus(NumberType.Int64), Destination(NumberType.Int64)]);

    private static Parameter ModulusOfArray => new("long", "modulus", "At least 1, with no prime up to n + 1.");

    /// <summary>The span property that goes with a method of n: Denominators for Denominator.</summary>
    public static Signature SpanOf(Signature method) => new(ReadOnlySpan(method.ReturnType == Big ? "long" : method.ReturnType), method.Name + "s");

    public static Signature NumberedSum(int n, NumberType type) => new(type.Code, SumNames.For(n), [X(type)]);

    public static Signature Sum(NumberType type) => new(type.Code, nameof(Sum), [N, X(type)]);

    public static Signature SpanSum(NumberType type) => new("void", nameof(Sum), [N, SpanOfX(type), Destination(type)]);

    public static Signature TrySum(NumberType type) =>
        new("bool", nameof(TrySum), [N, X(type), new(type.Code, "sum", "The sum, or 0 if it does not fit.", IsOut: true)]);

    public static Signature SumRange(NumberType type) =>
        new(type.Code, nameof(SumRange), [N, new(type.Code, "first", "The first base."), new(type.Code, "last", "The last base, included.")]);

    public static Signature InverseSum(NumberType type) => new(type.Code, nameof(InverseSum), [N, new(type.Code, "total", "At least 0.")]);

    public static Signature SumMod(NumberType type) => new(type.Code, nameof(SumMod), [N, X(type), Modulus(type)]);

    /// <summary>The types for which a level has Sum and the numbered sums.</summary>
    public static IReadOnlyList<NumberType> SumTypes(MemberLevel level, Target target) => level switch
    {
        MemberLevel.All => NumberType.All(target),
        MemberLevel.Int64Sums => [NumberType.Int64],
        _ => [],
    };

    /// <summary>The members of this table that have this name.</summary>
    public static IEnumerable<Signature> Named(string name, TableModel table) => Named(name, table.Level, table.MaxN, table.Target);

    /// <summary>
    /// Whether the table in this type could have a member of this name, or any table if the type is null.
    /// The names that only the level Residues has are the user's own at every other level.
    /// </summary>
    public static bool HasMember(string name, INamedTypeSymbol? type)
    {
        AttributeData? attribute = type is null ? null : TableArguments.FindAttribute(type);
        bool mayBeResidues = attribute is null || TableArguments.Read(attribute)?.Level is null or MemberLevel.Residues;
        return SumNames.Exponent(name) is not null
            || NamesOfAll.Value.Contains(name)
            || (mayBeResidues && NamesOfResidues.Value.Contains(name));
    }

    /// <summary>Whether any table could have this method. Another attribute may generate one of like name in the same type.</summary>
    public static bool HasMethod(string name, IEnumerable<string> parameters) =>
        WidestLevels.SelectMany(level => Named(name, level, int.MaxValue, Richest))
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

        if (level == MemberLevel.Residues)
        {
            Signature[] onSpans = target.HasSpan ? [SpanSumMod] : [];
            return [MaxN, .. NumberType.Modular.Select(SumMod), .. onSpans, BernoulliMod, BernoulliNumbersMod, SumCoefficientsMod];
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

    private static HashSet<string> NamesOf(MemberLevel level) => [.. Unnumbered(level, Richest).Select(member => member.Name)];

    private static Parameter X(NumberType type) => new(type.Code, "x", "The upper end of the sum.");

    private static Parameter SpanOfX(NumberType type) => new(ReadOnlySpan(type.Code), "x", "The upper ends of the sums.");

    private static Parameter Destination(NumberType type) =>
        new($"global::System.Span<{type.Code}>", "destination", "Receives the sums. It may be x itself.");

    private static Parameter Modulus(NumberType type) => new(type.Code, "modulus", "At least 1, prime or not.");

    private static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";
}
