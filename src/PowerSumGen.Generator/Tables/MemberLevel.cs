namespace PowerSumGen.Generator.Tables;

/// <summary>The values of PowerSumMembers, in order of size.</summary>
internal enum MemberLevel
{
    Denominators,
    Tables,
    All,
}
