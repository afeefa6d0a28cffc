namespace PowerSumGen.Generator.Tables;

/// <summary>The values of PowerSumMembers. From Denominators on, each has the members of the one before.</summary>
internal enum MemberLevel
{
    Int64Sums,
    Residues,
    Denominators,
    Tables,
    All,
}
