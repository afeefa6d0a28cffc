using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>Members that a table has or lacks together.</summary>
[Flags]
internal enum Family
{
    None = 0,
    Denominators = 1,
    Bernoulli = 2,
    Int64Sums = 4,
    OtherSums = 8,
    Residues = 16,
}

/// <summary>The values of PowerSumMembers. Each is the families that it has.</summary>
internal enum MemberLevel
{
    Denominators = Family.Denominators,
    Tables = Family.Denominators | Family.Bernoulli,
    Int64Sums = Family.Int64Sums,
    Residues = Family.Residues,
    All = Tables | Int64Sums | Family.OtherSums | Residues,
}

/// <summary>What each level has.</summary>
internal static class Levels
{
    private static readonly Target Richest = new("", HasSpan: true, HasInt128: true, false, false, false);
    private static readonly Target Poorest = Richest with { HasSpan = false, HasInt128 = false };

    private static readonly Lazy<ILookup<string, Member>> Every =
        new(() => MembersOf(MemberLevel.All, Richest).ToLookup(member => member.Name));

    public static bool Has(this MemberLevel level, Family families) => ((Family)level & families) == families;

    public static int LargestMaxN(this MemberLevel level) => level == MemberLevel.Denominators ? 10_000 : 1_000;

    /// <summary>The family whose files also hold what every table has once, such as MaxN.</summary>
    public static Family FirstFamily(this MemberLevel level) => (Family)((int)level & -(int)level);

    public static MemberLevel SmallestWith(Family families) =>
        Enum.GetValues(typeof(MemberLevel)).Cast<MemberLevel>().First(level => level.Has(families));

    /// <summary>All but the numbered sums.</summary>
    public static IEnumerable<Member> MembersOf(MemberLevel level, Target target)
    {
        Member[] all =
        [
            Member.MaxN,
            .. DenominatorMembers.For(target),
            .. BernoulliMembers.For(target),
            .. SumMembers.For(target),
            .. ResidueMembers.For(target),
        ];
        return all.Where(member => level.Has(member.Family));
    }

    /// <summary>The members of this name that the largest table has, on a target with every type.</summary>
    public static IEnumerable<Member> Named(string name) =>
        SumNames.Exponent(name) is { } n ? SumMembers.Numbered(n, Richest) : Every.Value[name];

    /// <summary>The record of a generated method. Another attribute may generate one of like name in the same type.</summary>
    public static Member? MemberOf(IMethodSymbol method) => method.IsStatic && GeneratedMarker.IsOn(method)
        ? Named(method.Name).FirstOrDefault(member => member.HasParametersOf(method))
        : null;

    /// <summary>The level of a table that has been generated, here or in a library.</summary>
    public static MemberLevel LevelOf(INamedTypeSymbol table) => SmallestWith(
        MembersOf(MemberLevel.All, Poorest)
            .Where(member => table.GetMembers(member.Name).OfType<IMethodSymbol>().Any(method => MemberOf(method)?.Family == member.Family))
            .Aggregate(Family.None, (families, member) => families | member.Family));

    /// <summary>Whether the table in this type could have a member of this name, or any table if the type is null.</summary>
    public static bool CouldHave(string name, INamedTypeSymbol? type)
    {
        MemberLevel level = (type is null ? null : TableArguments.Of(type)?.Level) ?? MemberLevel.All;
        return Named(name).Any(member => level.Has(member.Family));
    }
}
