using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>All that the text of one table depends on. It holds no symbol, so the compiler can cache on it.</summary>
internal sealed record TableModel(AnnotatedType Type, int MaxN, MemberLevel Level, Target Target, string SupportAlias)
{
    /// <summary>Whether the methods that take n go on past MaxN.</summary>
    public bool AnyExponent { get; init; }

    /// <summary>Whether it has the sums on long and nothing else.</summary>
    public bool IsSmall => Level == MemberLevel.Int64Sums;

    /// <summary>Its members of this name.</summary>
    public IEnumerable<Member> Named(string name) => Levels.Named(name).Where(member =>
        Level.Has(member.Family) && !(SumNames.Exponent(name) > MaxN) && member.IsPossibleOn(Target));
}
