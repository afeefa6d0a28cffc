namespace PowerSumGen.PortableTable
{
    [PowerSumTable(130)]
    public static partial class Portable
    {
    }

    [PowerSumTable(5, AnyExponent = true)]
    public static partial class PortableEndless
    {
    }

    [PowerSumTable(40, Members = PowerSumMembers.Residues, AnyExponent = true)]
    public static partial class PortableMod
    {
    }
}
